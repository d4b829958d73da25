package org.halfsample.knime.weighting;

import java.util.List;
import org.halfsample.diagnostic.WeightingReport;
import org.halfsample.knime.DesignedDataParameters;
import org.halfsample.knime.InputColumns;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

/** The settings and dialog of Weighting Report. */
@LoadDefaultsForAbsentFields
final class WeightingReportParameters extends DesignedDataParameters {
    @Widget(title = "Means to follow", description = "These means are estimated after each step.")
    @ChoicesProvider(InputColumns.Numeric.class)
    @TwinlistWidget
    @Persist(configKey = "means")
    String[] means = {};

    @Widget(title = "Proportions to follow", description = "So are the shares of these columns' categories.")
    @ChoicesProvider(InputColumns.All.class)
    @TwinlistWidget
    @Persist(configKey = "proportions")
    String[] proportions = {};

    @Widget(title = "Totals to follow", advanced = true, description = "So are these totals.")
    @ChoicesProvider(InputColumns.Numeric.class)
    @TwinlistWidget
    @Persist(configKey = "totals")
    String[] totals = {};

    @Widget(
            title = "Group by",
            advanced = true,
            description = "Follows the estimates within each combination of these columns.")
    @ChoicesProvider(InputColumns.All.class)
    @TwinlistWidget
    @Persist(configKey = "by")
    String[] by = {};

    WeightingReport report() {
        return WeightingReport.of(List.of(means), List.of(totals), List.of(proportions), List.of(by));
    }
}
