package org.halfsample.knime.table;

import org.halfsample.report.survey.Precision;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.widget.choices.Label;

/** What the dialog of Survey Table offers for its style and its cells. Most names are those of the engine's enums. */
final class Choices {
    private Choices() {}

    enum StyleChoice {
        @Label(
                value = "Paper",
                description = "A Table 1: sample counts with percentages, means with SDs, and p-values.")
        PAPER,
        @Label(value = "Release", description = "Estimates with intervals, suppressed by the NCHS standards.")
        RELEASE,
        @Label(value = "Banner", description = "Whole percentages with significance letters and effective bases.")
        BANNER
    }

    enum FigureChoice {
        @Label(value = "Column percentages", description = "Each category's share of the group.")
        COLUMN_PERCENT,
        @Label(value = "Row percentages", description = "Each group's share of the category.")
        ROW_PERCENT,
        @Label(value = "Overall percentages", description = "Each cell's share of all groups of its banner.")
        OVERALL_PERCENT,
        @Label(value = "Counts", description = "The estimated number in the population.")
        COUNT
    }

    enum PrecisionChoice {
        @Label("As in the style")
        STYLE(null),
        @Label("None")
        NONE(Precision.NONE),
        @Label("Standard error")
        SE(Precision.SE),
        @Label("Confidence interval")
        INTERVAL(Precision.INTERVAL),
        @Label(value = "Margin of error", description = "Student's t standard errors, at the confidence level.")
        MARGIN(Precision.MARGIN),
        @Label(value = "Census Bureau's margin", description = "1.645 standard errors.")
        CENSUS_MARGIN(Precision.MARGIN);

        final @Nullable Precision precision;

        PrecisionChoice(@Nullable Precision precision) {
            this.precision = precision;
        }
    }

    enum IntervalChoice {
        @Label(
                value = "As in the style",
                description = "Korn and Graubard's in a release, and otherwise the logit one.")
        STYLE,
        @Label("Logit")
        LOGIT,
        @Label("Korn-Graubard")
        KORN_GRAUBARD,
        @Label("Wilson")
        WILSON,
        @Label("Wald")
        WALD
    }
}
