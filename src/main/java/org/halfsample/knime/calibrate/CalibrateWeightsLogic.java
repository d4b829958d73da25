package org.halfsample.knime.calibrate;

import java.util.Arrays;
import java.util.Optional;
import org.halfsample.design.DesignOutline;
import org.halfsample.knime.AdjustmentLogic;
import org.halfsample.knime.Run;
import org.halfsample.knime.Specs;
import org.halfsample.table.DataSource;
import org.halfsample.table.Schema;
import org.halfsample.weighting.Adjustment;
import org.halfsample.weighting.Calibration;

/** Calibrates a design to a table of control totals. */
final class CalibrateWeightsLogic extends AdjustmentLogic<CalibrateWeightsParameters> {
    CalibrateWeightsLogic() {
        super(CalibrateWeightsParameters.class);
    }

    @Override
    protected void configure(CalibrateWeightsParameters parameters, Specs specs) {
        Schema controls = specs.columns(CalibrateWeightsParameters.CONTROLS).schema();
        DesignOutline design = Calibration.outline(
                specs.design(1),
                specs.columns(0).schema(),
                parameters.naming(controls).applyTo(controls));
        Optional.ofNullable(parameters.controlErrors()).ifPresent(errors -> errors.columns(controls));
        Arrays.stream(parameters.household).forEach(specs.columns(0).schema()::indexOf);
        state(design, Calibration.detailSchema(parameters.merging() != null), specs);
    }

    @Override
    protected Adjustment adjustment(CalibrateWeightsParameters parameters, Run run) {
        DataSource controls = run.table(CalibrateWeightsParameters.CONTROLS);
        return parameters.calibration(parameters.naming(controls.schema()).applyTo(controls));
    }
}
