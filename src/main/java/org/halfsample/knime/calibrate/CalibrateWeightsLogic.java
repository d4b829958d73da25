package org.halfsample.knime.calibrate;

import org.halfsample.design.DesignOutline;
import org.halfsample.knime.AdjustmentLogic;
import org.halfsample.knime.Run;
import org.halfsample.knime.Specs;
import org.halfsample.table.DataSource;
import org.halfsample.table.Schema;
import org.halfsample.weighting.Adjustment;
import org.halfsample.weighting.Calibration;
import org.halfsample.weighting.ControlTotals;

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
        state(design, Calibration.DETAIL_SCHEMA, specs);
    }

    @Override
    protected Adjustment adjustment(CalibrateWeightsParameters parameters, Run run) {
        DataSource controls = run.table(CalibrateWeightsParameters.CONTROLS);
        return parameters.calibration(
                ControlTotals.read(parameters.naming(controls.schema()).applyTo(controls)));
    }
}
