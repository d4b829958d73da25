package org.halfsample.knime.histogram;

import org.halfsample.histogram.HistogramResults;
import org.halfsample.knime.NodeLogic;
import org.halfsample.knime.Run;
import org.halfsample.knime.Specs;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.table.Schema;

/** A histogram and box plot from data and a design. A table that is not asked for stays empty. */
final class SurveyHistogramLogic extends NodeLogic<SurveyHistogramParameters> {
    SurveyHistogramLogic() {
        super(SurveyHistogramParameters.class);
    }

    @Override
    protected void configure(SurveyHistogramParameters parameters, Specs specs) {
        Schema data = specs.columns(0).schema();
        specs.design(1).check(data);
        AnalysisSchemas bins = parameters.histogram().binSchemas(data);
        specs.put(bins.estimates());
        specs.put(parameters.histogram().boxSchemas(data).estimates());
        specs.put(bins.replicates());
        specs.put(bins.covariances());
    }

    @Override
    protected void execute(SurveyHistogramParameters parameters, Run run) {
        AnalysisSchemas bins = parameters.histogram().binSchemas(run.columns(0).schema());
        HistogramResults results =
                run.take(parameters.histogram().applyTo(run.table(0), run.design(1), run.execution()));
        run.put(results.bins().estimates());
        run.put(results.boxes().estimates());
        run.putIf(parameters.wantsReplicates(), bins.replicates(), results.bins()::replicates);
        run.putIf(parameters.wantsCovariances(), bins.covariances(), results.bins()::covariances);
    }
}
