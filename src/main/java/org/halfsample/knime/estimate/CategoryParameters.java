package org.halfsample.knime.estimate;

import java.util.List;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.ProportionInterval;
import org.halfsample.estimate.Statistic;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.dialog.Entries;
import org.halfsample.table.InputException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The categorical variables and their statistics in the dialog of Survey Estimates. */
@LoadDefaultsForAbsentFields
final class CategoryParameters implements NodeParameters {
    @Widget(title = "Categorical variables", description = "Columns of any type. Each distinct value is a category.")
    @ColumnFilterWidget(choicesProvider = InputColumns.All.class)
    @ValueReference(EstimateTabs.CategoricalRef.class)
    @Layout(EstimateTabs.Categorical.class)
    @Persist(configKey = "variables")
    ColumnFilter variables = new ColumnFilter();

    @Widget(title = "Proportions", description = "Each category's share of the rows that have a value.")
    @ValueReference(ProportionsRef.class)
    @Layout(EstimateTabs.Categorical.class)
    @Persist(configKey = "proportions")
    boolean proportions = true;

    @Widget(title = "Interval for proportions", description = "How their confidence interval is found.")
    @ValueSwitchWidget
    @Effect(predicate = ProportionsRef.class, type = Effect.EffectType.SHOW)
    @Layout(EstimateTabs.Categorical.class)
    @Persist(configKey = "interval")
    IntervalChoice interval = IntervalChoice.valueOf(Estimates.DEFAULT_PROPORTION_INTERVAL.name());

    @Widget(title = "Category totals", description = "The number of units that the population has in each category.")
    @Layout(EstimateTabs.Categorical.class)
    @Persist(configKey = "totals")
    boolean totals;

    @Widget(
            title = "Only these categories",
            advanced = true,
            description = "Values with commas between them, such as 1 or yes. The others still count in the"
                    + " base. Empty for all.")
    @Layout(EstimateTabs.Categorical.class)
    @TextInputWidget(placeholder = "For example: 1, yes")
    @Persist(configKey = "levels")
    String levels = "";

    Estimates addTo(Estimates start, InputColumns data) {
        List<String> chosen = data.any(variables);
        if (!chosen.isEmpty() && !proportions && !totals) {
            throw new InputException(
                    "The categorical variables have no statistic.",
                    "Tick one, such as the proportions (option \"Proportions\").");
        }
        return start.with(Statistic.PROPORTION, proportions ? chosen : List.of())
                .with(Statistic.CATEGORY_TOTAL, totals ? chosen : List.of())
                .withLevels(Entries.texts(levels))
                .withProportionInterval(interval.interval);
    }

    enum IntervalChoice {
        @Label(
                value = "Wald",
                description = "The estimate plus and minus t standard errors, or Korn and Graubard's interval where"
                        + " that would pass 0 or 1 for a reliable proportion.")
        WALD(ProportionInterval.WALD),
        @Label(value = "Logit", description = "That interval on the logit scale.")
        LOGIT(ProportionInterval.LOGIT),
        @Label(value = "Korn-Graubard", description = "The exact binomial interval for the effective sample size.")
        KORN_GRAUBARD(ProportionInterval.KORN_GRAUBARD),
        @Label(value = "Wilson", description = "The score interval for the effective sample size.")
        WILSON(ProportionInterval.WILSON);

        final ProportionInterval interval;

        IntervalChoice(ProportionInterval interval) {
            this.interval = interval;
        }
    }

    static final class ProportionsRef implements BooleanReference {}
}
