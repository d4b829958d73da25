package org.halfsample.knime.estimate;

import org.halfsample.estimate.EstimateResults;
import org.halfsample.estimate.EstimateSchemas;
import org.halfsample.knime.Run;
import org.halfsample.knime.Specs;

/** Estimates inequality and poverty, and adds the Lorenz curve to the usual tables. */
final class SurveyInequalityLogic extends EstimatesLogic<SurveyInequalityParameters> {
    SurveyInequalityLogic() {
        super(SurveyInequalityParameters.class);
    }

    @Override
    void specifyMore(EstimateSchemas schemas, Specs specs) {
        specs.put(schemas.lorenzCurve());
    }

    @Override
    void putMore(SurveyInequalityParameters parameters, EstimateSchemas schemas, EstimateResults results, Run run) {
        run.putIf(parameters.indices.lorenz, schemas.lorenzCurve(), results::lorenzCurve);
    }
}
