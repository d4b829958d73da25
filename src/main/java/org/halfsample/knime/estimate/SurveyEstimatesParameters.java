package org.halfsample.knime.estimate;

import org.halfsample.estimate.Estimates;
import org.halfsample.knime.Guesses;
import org.halfsample.knime.InputColumns;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.message.TextMessage;

/** The settings and dialog of Survey Estimates. */
@LoadDefaultsForAbsentFields
final class SurveyEstimatesParameters extends EstimatesParameters {
    @Widget(
            title = "What to estimate",
            description = "Which list is shown. What is chosen under each of the three is estimated.")
    @ValueSwitchWidget
    @ValueReference(EstimateTabs.TabRef.class)
    @Persistor(EstimateTabs.First.class)
    EstimateTabs.Tab tab = EstimateTabs.Tab.NUMERIC;

    @TextMessage(EstimateTabs.Others.class)
    @Nullable
    Void others;

    @Persist(configKey = "numeric")
    NumericParameters numeric = new NumericParameters();

    @Persist(configKey = "categorical")
    CategoryParameters categorical = new CategoryParameters();

    @Widget(
            title = "Population count",
            description = "The number of units in the population, which is the sum of the weights.")
    @ValueReference(EstimateTabs.CountRef.class)
    @Layout(EstimateTabs.Counts.class)
    @Persist(configKey = "count")
    boolean count;

    @Widget(title = "Ratios", description = "One total over another, from the rows that have both.")
    @ArrayWidget(addButtonText = "Add ratio", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @ValueReference(EstimateTabs.RatiosRef.class)
    @Layout(EstimateTabs.Counts.class)
    @Persist(configKey = "ratios")
    RatioParameters[] ratios = {};

    SurveyEstimatesParameters() {}

    /** KNIME calls this when the node is first connected. */
    SurveyEstimatesParameters(NodeParametersInput input) {
        numeric.variables = new ColumnFilter(new Guesses(input).measurements());
    }

    @Override
    Estimates addTo(Estimates start, InputColumns data) {
        Estimates estimates = categorical.addTo(numeric.addTo(start, data), data);
        for (RatioParameters ratio : ratios) {
            estimates = ratio.addTo(estimates);
        }
        return count ? estimates.withCount() : estimates;
    }
}
