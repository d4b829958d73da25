package org.halfsample.knime.predictor;

import org.halfsample.knime.VersionedParameters;
import org.halfsample.knime.dialog.ConfidenceLevel;
import org.halfsample.predict.Predictor;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The settings and dialog of Survey Predictor. */
@LoadDefaultsForAbsentFields
final class SurveyPredictorParameters extends VersionedParameters {
    @Widget(title = "Prediction name", description = "The prediction's column. The other new names start with it.")
    @TextInputWidget(placeholder = "For example: prediction")
    @Persist(configKey = "name")
    String name = Predictor.DEFAULT_NAME;

    @Widget(title = "Residuals", description = """
            The response less the prediction, if the table has the response. A Cox model has none.""")
    @Persist(configKey = "residuals")
    boolean residuals = true;

    @Widget(title = "Linear predictor", description = """
            The sum of the terms and any offset, with its standard error. A Cox model always gives it, and a \
            multinomial model has none.""")
    @Persist(configKey = "linearPredictor")
    boolean linearPredictor;

    @Widget(title = "Confidence intervals", description = """
            The limits of each expected response. They do not say how far one person may lie from it.""")
    @ValueReference(WantsIntervals.class)
    @Persist(configKey = "intervals")
    boolean intervals;

    @Effect(predicate = WantsIntervals.class, type = Effect.EffectType.SHOW)
    @Persistor(ConfidenceLevel.Stored.class)
    ConfidenceLevel confidence = new ConfidenceLevel();

    /** The engine's settings. KNIME drops the spaces around a column's name, so the engine must not see them. */
    Predictor predictor() {
        Predictor predictor = Predictor.DEFAULT
                .withName(name.strip())
                .withResiduals(residuals)
                .withLinearPredictor(linearPredictor);
        return intervals ? predictor.withIntervals(confidence.fraction()) : predictor;
    }

    static final class WantsIntervals implements BooleanReference {}
}
