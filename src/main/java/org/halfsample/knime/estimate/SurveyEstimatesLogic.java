package org.halfsample.knime.estimate;

import org.halfsample.estimate.EstimateResults;
import org.halfsample.estimate.EstimateSchemas;
import org.halfsample.estimate.Estimates;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.NodeLogic;
import org.halfsample.knime.Run;
import org.halfsample.knime.Specs;
import org.halfsample.table.DataSource;

/** Estimates from data and a design. A table that is not asked for stays empty. */
final class SurveyEstimatesLogic extends NodeLogic<SurveyEstimatesParameters> {
    SurveyEstimatesLogic() {
        super(SurveyEstimatesParameters.class);
    }

    @Override
    protected void configure(SurveyEstimatesParameters parameters, Specs specs) {
        InputColumns data = specs.columns(0);
        specs.design(1).check(data.schema());
        EstimateSchemas schemas = parameters
                .estimates(data, parameters.standard.standard(specs, 2))
                .schemas(data.schema());
        specs.put(schemas.estimates());
        specs.put(schemas.replicates());
        specs.put(parameters.wantsTrends() ? schemas.trends() : schemas.differences());
        specs.put(schemas.covariances());
    }

    @Override
    protected void execute(SurveyEstimatesParameters parameters, Run run) {
        DataSource data = run.table(0);
        Estimates estimates = parameters.estimates(run.columns(0), parameters.standard.standard(run, 2));
        EstimateSchemas schemas = estimates.schemas(data.schema());
        EstimateResults results = run.take(estimates.applyTo(data, run.design(1), run.execution()));
        run.put(results.estimates());
        run.putIf(parameters.wantsReplicates(), schemas.replicates(), results::replicates);
        run.putIf(
                parameters.differences,
                schemas.differences(),
                parameters.wantsTrends() ? results::trends : results::differences);
        run.putIf(parameters.wantsCovariances(), schemas.covariances(), results::covariances);
    }
}
