package org.halfsample.knime.table;

import org.halfsample.knime.dialog.Limits;
import org.halfsample.tabulation.SurveyTable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;

/** The tests in the dialog of Survey Table. */
@LoadDefaultsForAbsentFields
final class TestParameters implements NodeParameters {
    private static final double PERCENT = 100;

    @Widget(
            title = "P-values",
            description = "Tests each variable against each banner, as all styles but a release do.")
    @ValueSwitchWidget
    @Persist(configKey = "pValues")
    Styled pValues = Styled.STYLE;

    @Widget(title = "Significance letters", description = """
            Each cell names the columns of its banner that are significantly lower, as in the style of a banner.""")
    @ValueSwitchWidget
    @Persist(configKey = "letters")
    Styled letters = Styled.STYLE;

    @Widget(title = "Level of the letters in percent", description = "The two-sided significance level, such as 5.")
    @NumberInputWidget(minValidation = Limits.Positive.class, maxValidation = BelowHalf.class)
    @Persist(configKey = "significancePercent")
    double significancePercent = PERCENT * SurveyTable.DEFAULT_SIGNIFICANCE;

    @Widget(title = "Adjust the letters by Holm's method", description = """
            Allows for the number of comparisons that one row makes within one banner.""")
    @Persist(configKey = "holm")
    boolean holm;

    SurveyTable addTo(SurveyTable table) {
        return letters.applyTo(pValues.applyTo(table, SurveyTable::withPValues), SurveyTable::withLetters)
                .withSignificance(significancePercent / PERCENT)
                .withHolm(holm);
    }

    static final class BelowHalf extends Limits.Most {
        BelowHalf() {
            super(PERCENT / 2, "Give a percentage below 50, such as 5.");
        }
    }
}
