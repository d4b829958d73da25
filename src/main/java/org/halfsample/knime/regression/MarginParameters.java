package org.halfsample.knime.regression;

import java.util.List;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.dialog.Entries;
import org.halfsample.model.Regression;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** One predictor's margins in the dialog of Survey Margins. */
@LoadDefaultsForAbsentFields
final class MarginParameters implements NodeParameters {
    @Widget(title = "Margins of", description = "One of the model's predictors.")
    @ChoicesProvider(InputColumns.All.class)
    @Persist(configKey = "predictor")
    String predictor = "";

    @Widget(title = "At values (optional)", description = """
            For a numeric predictor, values such as 30, 50, 70. Without any, its margins are at each of its values if \
            it has up to ten, and otherwise at its quartiles. Those of a categorical one are at all its levels.""")
    @TextInputWidget(placeholder = "For example: 30, 50, 70")
    @Persist(configKey = "values")
    String values = "";

    Regression addTo(Regression regression) {
        return regression.withMargins(
                Entries.column(predictor, "Margins of"),
                values.isBlank() ? List.of() : Entries.numbers(values, "At values (optional)"));
    }
}
