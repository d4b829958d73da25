package org.halfsample.knime.append;

import org.halfsample.design.DesignOutline;
import org.halfsample.design.SurveyDesign;
import org.halfsample.knime.NodeLogic;
import org.halfsample.knime.Run;
import org.halfsample.knime.Specs;
import org.halfsample.replicate.WeightExport;
import org.halfsample.table.DataSource;
import org.halfsample.table.Schema;

/** Writes a design's weights beside the data. */
final class AppendWeightsLogic extends NodeLogic<AppendWeightsParameters> {
    AppendWeightsLogic() {
        super(AppendWeightsParameters.class);
    }

    @Override
    protected void configure(AppendWeightsParameters parameters, Specs specs) {
        Schema data = specs.columns(0).schema();
        DesignOutline design = specs.design(1);
        design.requireReplicates();
        design.check(data);
        Schema appended = parameters.export().schema(data, design.replicates());
        if (design.replicates() == 0) {
            specs.putUnknown();
        } else {
            specs.putAppended(0, appended);
        }
        specs.put(WeightExport.COEFFICIENT_SCHEMA);
    }

    @Override
    protected void execute(AppendWeightsParameters parameters, Run run) {
        DataSource data = run.table(0);
        SurveyDesign design = run.design(1);
        WeightExport export = parameters.export();
        run.putAppended(
                0,
                export.schema(data.schema(), design.replicates()),
                rows -> export.write(data, design, run.execution(), rows));
        run.put(export.coefficients(design));
    }
}
