package org.halfsample.knime.predictor;

import org.halfsample.knime.NodeLogic;
import org.halfsample.knime.Run;
import org.halfsample.knime.Specs;
import org.halfsample.model.ModelOutline;
import org.halfsample.predict.Predictor;
import org.halfsample.predict.SurveyModel;
import org.halfsample.table.DataSource;
import org.halfsample.table.Schema;

/** Writes a model's predictions beside the data. */
final class SurveyPredictorLogic extends NodeLogic<SurveyPredictorParameters> {
    SurveyPredictorLogic() {
        super(SurveyPredictorParameters.class);
    }

    @Override
    protected void configure(SurveyPredictorParameters parameters, Specs specs) {
        ModelOutline model = specs.model(0);
        Schema appended = parameters.predictor().schema(specs.columns(1).schema(), model);
        if (model.hasLevels() && model.outcomes().isEmpty()) {
            specs.putUnknown();
        } else {
            specs.putAppended(1, appended);
        }
    }

    @Override
    protected int dataPort() {
        return 1;
    }

    @Override
    protected void execute(SurveyPredictorParameters parameters, Run run) {
        SurveyModel model = run.model(0);
        DataSource data = run.table(1);
        Predictor predictor = parameters.predictor();
        run.putAppended(
                1,
                predictor.schema(data.schema(), model.outline()),
                Predictor.texts(model),
                rows -> predictor.write(data, model, run.execution(), rows));
    }
}
