package org.halfsample.knime.weighting;

import org.halfsample.diagnostic.WeightingReport;
import org.halfsample.diagnostic.WeightingResults;
import org.halfsample.knime.NodeLogic;
import org.halfsample.knime.Run;
import org.halfsample.knime.Specs;
import org.halfsample.table.Schema;

/** Reports on a design's adjustments. */
final class WeightingReportLogic extends NodeLogic<WeightingReportParameters> {
    WeightingReportLogic() {
        super(WeightingReportParameters.class);
    }

    @Override
    protected void configure(WeightingReportParameters parameters, Specs specs) {
        Schema data = specs.columns(0).schema();
        specs.design(1).check(data);
        specs.put(WeightingReport.STEP_SCHEMA);
        specs.put(WeightingReport.RESPONSE_SCHEMA);
        specs.put(parameters.report().estimateSchema(data));
    }

    @Override
    protected void execute(WeightingReportParameters parameters, Run run) {
        WeightingResults results = run.take(parameters.report().applyTo(run.table(0), run.design(1), run.execution()));
        run.put(results.steps());
        run.put(results.response());
        run.put(results.estimates());
    }
}
