package org.halfsample.weighting;

import org.halfsample.design.DesignOutline;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Outcome;
import org.halfsample.table.Schema;

/**
 * A change of the weights that takes data and a design and gives a new design. Adjustments chain in any order.
 *
 * <p>By default each is repeated in every replicate (Lemeshow's multiple-set method), so that standard errors reflect
 * it. Reusing the full sample's factors (the single-set method) can overstate a domain's variance many times over.
 * A design without replicates keeps the adjustment's estimating equations instead, and linearisation follows those.
 */
public sealed interface Adjustment permits Nonresponse, Calibration, Trimming {
    /** Whether each replicate is adjusted unless that is chosen. */
    @Internal
    boolean DEFAULT_EVERY_REPLICATE = true;

    /** The columns of {@link Adjusted#summary()}. */
    Schema SUMMARY_SCHEMA = Schema.of(Column.join(
            Column.all(ColumnType.TEXT, "adjustment"),
            Column.all(ColumnType.LONG, "rows_before", "rows_after"),
            Column.all(
                    ColumnType.DOUBLE,
                    "total_before",
                    "total_after",
                    "total_wanted",
                    "min_factor",
                    "max_factor",
                    "kish_before",
                    "kish_after"),
            Column.all(ColumnType.INTEGER, "iterations", "most_iterations", "worst_replicate"),
            Column.all(ColumnType.DOUBLE, "worst_min_factor", "worst_max_factor")));

    /**
     * Checks the settings against the data's columns, and gives what is known of the adjusted design.
     *
     * @param design what is known of the design so far
     * @param data the columns of the data
     * @return the outline after this adjustment
     * @throws InputException if a column is absent or of the wrong type, or the settings contradict each other
     */
    DesignOutline outline(DesignOutline design, Schema data);

    /**
     * Gives the columns of {@link Adjusted#details()}.
     *
     * @param data the columns of the data
     * @return the table's columns
     * @throws InputException if a class column is absent
     */
    Schema detailSchema(Schema data);

    /**
     * Adjusts the weights of the whole sample.
     *
     * @param data all rows of the sample
     * @param design a design with replicates, or without them to be linearised
     * @return the new design with its report, and any warnings
     * @throws InputException if the data do not fit the design or the settings, or the adjustment is impossible in the
     *     full sample or in a replicate
     */
    default Outcome<Adjusted> applyTo(DataSource data, SurveyDesign design) {
        return applyTo(data, design, Execution.DEFAULT);
    }

    /**
     * Does the same as {@link #applyTo(DataSource, SurveyDesign)}, with progress and cancellation.
     *
     * @param data all rows of the sample
     * @param design a design with replicates, or without them to be linearised
     * @param execution takes the progress, can cancel, and limits the threads
     * @return the new design with its report, and any warnings
     * @throws InputException if the data do not fit the design or the settings, or the adjustment is impossible in the
     *     full sample or in a replicate
     * @throws java.util.concurrent.CancellationException if the execution is cancelled
     */
    Outcome<Adjusted> applyTo(DataSource data, SurveyDesign design, Execution execution);
}
