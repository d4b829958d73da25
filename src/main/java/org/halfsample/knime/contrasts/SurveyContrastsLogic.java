package org.halfsample.knime.contrasts;

import org.halfsample.compare.ContrastResults;
import org.halfsample.compare.Contrasts;
import org.halfsample.knime.NodeLogic;
import org.halfsample.knime.Run;
import org.halfsample.knime.Specs;
import org.halfsample.table.InputException;

/** Contrasts from a table of estimates with its replicate estimates or its covariances. */
final class SurveyContrastsLogic extends NodeLogic<SurveyContrastsParameters> {
    private static final String COVARIANCES =
            "Tick \"Covariances\" in the analysis, and connect that output to the second input.";

    SurveyContrastsLogic() {
        super(SurveyContrastsParameters.class);
    }

    private static boolean hasCovariances(Specs specs) {
        return specs.columns(1).schema().has("first_row");
    }

    @Override
    protected void configure(SurveyContrastsParameters parameters, Specs specs) {
        Contrasts.check(specs.columns(0).schema());
        if (!hasCovariances(specs)) {
            if (!specs.columns(1).schema().has("replicate")) {
                throw new InputException(
                        "The second input holds neither replicate estimates nor covariances.",
                        "Connect one of those outputs of the analysis.");
            }
            if (!specs.has(2)) {
                throw new InputException("Replicate estimates need their design.", "Connect it to the third input.");
            }
            if (!specs.design(2).replicated()) {
                throw new InputException("The design is linearised, so there are no replicate estimates.", COVARIANCES);
            }
        }
        parameters.contrasts();
        specs.put(Contrasts.SCHEMA);
        specs.put(Contrasts.TEST_SCHEMA);
    }

    @Override
    protected void execute(SurveyContrastsParameters parameters, Run run) {
        Contrasts contrasts = parameters.contrasts();
        run.holdConfidence(parameters.confidence.fraction());
        ContrastResults results = run.take(
                hasCovariances(run.specs())
                        ? contrasts.applyTo(run.table(0), run.table(1))
                        : contrasts.applyTo(run.table(0), run.table(1), run.design(2)));
        run.put(results.contrasts());
        run.put(results.tests());
    }
}
