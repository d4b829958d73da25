package org.halfsample.knime.estimate;

import java.util.List;
import java.util.stream.Collectors;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.QuantileRule;
import org.halfsample.estimate.QuantileVariance;
import org.halfsample.estimate.Statistic;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.dialog.Entries;
import org.halfsample.table.InputException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The numeric variables and their statistics in the dialog of Survey Estimates. */
@LoadDefaultsForAbsentFields
final class NumericParameters implements NodeParameters {
    @Widget(
            title = "Numeric variables",
            description = "Each gets every statistic that is ticked below. True and false count as 1 and 0.")
    @ColumnFilterWidget(choicesProvider = InputColumns.Numeric.class)
    @ValueReference(EstimateTabs.NumericRef.class)
    @Layout(EstimateTabs.Numeric.class)
    @Persist(configKey = "variables")
    ColumnFilter variables = new ColumnFilter();

    @Widget(title = "Mean", description = "The weighted mean.")
    @Layout(EstimateTabs.Numeric.Statistics.class)
    @Persist(configKey = "mean")
    boolean mean = true;

    @Widget(title = "Total", description = "The population total.")
    @Layout(EstimateTabs.Numeric.Statistics.class)
    @Persist(configKey = "total")
    boolean total;

    @Widget(title = "Standard deviation", description = "The spread of the variable in the population.")
    @Layout(EstimateTabs.Numeric.MoreStatistics.class)
    @Persist(configKey = "sd")
    boolean standardDeviation;

    @Widget(
            title = "Geometric mean",
            description = "The exponential of the mean logarithm. All values must be positive.")
    @Layout(EstimateTabs.Numeric.MoreStatistics.class)
    @Persist(configKey = "geometricMean")
    boolean geometricMean;

    @Widget(title = "Quantiles", description = "The median or other quantiles of the weighted distribution.")
    @ValueReference(QuantilesRef.class)
    @Layout(EstimateTabs.Numeric.Statistics.class)
    @Persist(configKey = "quantiles")
    boolean quantiles;

    @Widget(title = "Probabilities", description = "Numbers from 0 to 1 with commas between them; 0.5 is the median.")
    @Layout(EstimateTabs.Numeric.Quantiles.class)
    @TextInputWidget(placeholder = "For example: 0.1, 0.5, 0.9")
    @Persist(configKey = "probabilities")
    String probabilities =
            Estimates.DEFAULT_PROBABILITIES.stream().map(String::valueOf).collect(Collectors.joining(", "));

    @Widget(title = "Quantile rule", advanced = true, description = "How a quantile is read from the distribution.")
    @ValueSwitchWidget
    @Layout(EstimateTabs.Numeric.Quantiles.class)
    @Persist(configKey = "quantileRule")
    Rule quantileRule = Rule.valueOf(Estimates.DEFAULT_QUANTILE_RULE.name());

    @Widget(
            title = "Quantile variance",
            advanced = true,
            description = "Where a quantile's standard error and interval come from.")
    @ValueSwitchWidget
    @Layout(EstimateTabs.Numeric.Quantiles.class)
    @Persist(configKey = "quantileVariance")
    Spread quantileVariance = Spread.valueOf(Estimates.DEFAULT_QUANTILE_VARIANCE.name());

    Estimates addTo(Estimates start, InputColumns data) {
        List<String> chosen = data.numeric(variables);
        if (!chosen.isEmpty() && !(mean || total || standardDeviation || geometricMean || quantiles)) {
            throw new InputException(
                    "The numeric variables have no statistic.", "Tick one, such as the mean (option \"Mean\").");
        }
        Estimates estimates = start.with(Statistic.MEAN, mean ? chosen : List.of())
                .with(Statistic.TOTAL, total ? chosen : List.of())
                .with(Statistic.SD, standardDeviation ? chosen : List.of())
                .with(Statistic.GEOMETRIC_MEAN, geometricMean ? chosen : List.of());
        return quantiles ? withQuantiles(estimates, chosen) : estimates;
    }

    private Estimates withQuantiles(Estimates estimates, List<String> chosen) {
        return estimates
                .with(Statistic.QUANTILE, chosen)
                .withProbabilities(Entries.numbers(probabilities, "Probabilities"))
                .withQuantileRule(quantileRule == Rule.STEP ? QuantileRule.STEP : QuantileRule.INTERPOLATED)
                .withQuantileVariance(
                        quantileVariance == Spread.WOODRUFF ? QuantileVariance.WOODRUFF : QuantileVariance.REPLICATE);
    }

    enum Rule {
        @Label(value = "Step", description = "The smallest value whose cumulative weight reaches the probability.")
        STEP,
        @Label(value = "Interpolated", description = "Straight lines between neighbouring values.")
        INTERPOLATED
    }

    enum Spread {
        @Label(value = "Woodruff", description = "The interval of the share below the quantile, mapped back to values.")
        WOODRUFF,
        @Label(value = "Replicates", description = "The spread of the replicates' quantiles. Not for the jackknife.")
        REPLICATE
    }

    static final class QuantilesRef implements BooleanReference {}
}
