package org.halfsample.knime.regression;

import org.halfsample.knime.ColumnValues;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.dialog.Entries;
import org.halfsample.model.Regression;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/** One predictor's reference level in the dialog of Survey Regression. */
final class ReferenceParameters implements NodeParameters {
    @Widget(title = "Predictor", description = "A predictor, which then counts as categorical.")
    @ChoicesProvider(InputColumns.All.class)
    @ValueReference(PredictorRef.class)
    @Persist(configKey = "predictor")
    String predictor = "";

    @Widget(title = "Reference level", description = "The value with which its other values are compared.")
    @ChoicesProvider(Levels.class)
    @Persist(configKey = "level")
    String level = "";

    Regression addTo(Regression regression) {
        return regression.withReference(Entries.column(predictor, "Predictor"), level);
    }

    interface PredictorRef extends ParameterReference<String> {}

    static final class Levels extends ColumnValues {
        Levels() {
            super(PredictorRef.class);
        }
    }
}
