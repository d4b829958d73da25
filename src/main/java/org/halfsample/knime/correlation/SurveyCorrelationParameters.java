package org.halfsample.knime.correlation;

import java.util.List;
import org.halfsample.knime.GroupedParameters;
import org.halfsample.knime.InputColumns;
import org.halfsample.model.Correlation;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

/** The settings and dialog of Survey Correlation. */
@LoadDefaultsForAbsentFields
final class SurveyCorrelationParameters extends GroupedParameters {
    @Widget(title = "Variables", description = "Every pair of these is correlated.")
    @ColumnFilterWidget(choicesProvider = InputColumns.Numeric.class)
    @Persist(configKey = "variables")
    ColumnFilter variables = new ColumnFilter();

    @Widget(
            title = "Control for",
            advanced = true,
            description = "Gives partial correlations, with the linear effect of these taken out.")
    @ChoicesProvider(InputColumns.Numeric.class)
    @TwinlistWidget
    @Persist(configKey = "controls")
    String[] controls = {};

    @Widget(
            title = "Only complete rows",
            description =
                    "Uses the rows that have all of the variables. Otherwise each pair uses those that have its two.")
    @Persist(configKey = "listwise")
    boolean listwise;

    Correlation correlation(InputColumns data) {
        return Correlation.of(data.numeric(variables))
                .withControls(List.of(controls))
                .withListwiseDeletion(listwise)
                .withBy(by())
                .withConfidence(confidence())
                .withImputations(imputations());
    }
}
