package org.halfsample.diagnostic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Outcome;
import org.halfsample.table.Schema;

/**
 * A generalised variance function: a curve through many standard errors, which is steadier than any one of them and
 * lets readers look up their own. It reads a table of estimates with the columns 'se' and, as the model needs, 'n',
 * 'estimate' or 'deft'.
 */
public final class VarianceFunction {
    /** The form that the hosts take unless another is chosen. */
    @Internal
    public static final VarianceModel DEFAULT_MODEL = VarianceModel.ROOT_N;

    final VarianceModel model;
    final List<String> by;
    final List<Double> points;

    private VarianceFunction(VarianceModel model, List<String> by, List<Double> points) {
        this.model = model;
        this.by = by;
        this.points = points;
    }

    /**
     * One function of this form for all estimates.
     *
     * @param model the form of the curve
     * @return the operation
     */
    public static VarianceFunction of(VarianceModel model) {
        return new VarianceFunction(model, List.of(), List.of());
    }

    /**
     * Fits a function to each combination of these columns' values.
     *
     * @param columns columns of the table of estimates
     * @return a copy with this setting
     */
    public VarianceFunction withBy(List<String> columns) {
        return new VarianceFunction(model, columns.stream().distinct().toList(), points);
    }

    /**
     * Sets the arguments of the look-up table. By default they are 1, 2 and 5 times the powers of ten that the data
     * span.
     *
     * @param values positive numbers, or none for the default
     * @return a copy with this setting
     * @throws InputException if a value is not positive and finite
     */
    public VarianceFunction withPoints(List<Double> values) {
        if (!values.stream().allMatch(value -> value > 0 && Double.isFinite(value))) {
            throw new InputException(
                    "The look-up table cannot have the points " + values + ".", "Give positive numbers.");
        }
        return new VarianceFunction(
                model, by, values.stream().distinct().sorted().toList());
    }

    /** The column that the model needs beside 'se'. */
    String needed() {
        return switch (model) {
            case ROOT_N -> "n";
            case REL_VARIANCE -> "estimate";
            case DESIGN_EFFECT -> "deft";
        };
    }

    /**
     * Checks the settings against the table's columns, and gives the columns of the smoothed estimates.
     *
     * @param estimates the columns of the table of estimates
     * @return those and 'smoothed_se', which stands before a last column 'note'
     * @throws InputException if a column that the model needs is absent or not numeric
     */
    public Schema smoothedSchema(Schema estimates) {
        for (String name : List.of("se", needed())) {
            if (!estimates.has(name)) {
                throw new InputException(
                        "The table of estimates has no column '" + name + "'.",
                        "Use a table from Survey Estimates, or name its columns as that does.");
            }
            estimates.requireNumbers(name);
        }
        by.forEach(estimates::indexOf);
        List<Column> columns = new ArrayList<>(
                Schema.grouped(estimates.columns(), Column.all(ColumnType.DOUBLE, "smoothed_se"), List.of())
                        .columns());
        Collections.swap(columns, smoothedAt(estimates), columns.size() - 1);
        return Schema.of(columns);
    }

    /** The position of the smoothed standard error: the last, or the last before a note. */
    static int smoothedAt(Schema estimates) {
        int last = estimates.columns().size() - 1;
        return estimates.equals(AnalysisSchemas.withNote(estimates.columns().subList(0, last))) ? last : last + 1;
    }

    /**
     * Gives the columns of {@link Smoothed#parameters()}.
     *
     * @param estimates the columns of the table of estimates
     * @return the groups, and then the function's constants
     * @throws InputException if a grouping column is absent
     */
    public Schema parameterSchema(Schema estimates) {
        return Statistics.schema(
                by.stream().map(estimates::column).toList(),
                Column.join(
                        Column.all(ColumnType.TEXT, "model"),
                        Column.all(ColumnType.INTEGER, "estimates"),
                        Column.all(ColumnType.DOUBLE, "a", "b", "mean_deft", "scatter")));
    }

    /**
     * Gives the columns of {@link Smoothed#lookUp()}.
     *
     * @param estimates the columns of the table of estimates
     * @return the groups, the argument and the standard error
     * @throws InputException if a grouping column is absent
     */
    public Schema lookUpSchema(Schema estimates) {
        return Statistics.schema(
                by.stream().map(estimates::column).toList(),
                Column.all(ColumnType.DOUBLE, model == VarianceModel.DESIGN_EFFECT ? "se_srs" : needed(), "se"));
    }

    /**
     * Fits the function to a table of estimates.
     *
     * @param estimates a row for each estimate
     * @return the fitted tables, and any warnings
     * @throws InputException if a column is absent, or no function can be fitted
     */
    public Outcome<Smoothed> applyTo(DataSource estimates) {
        return applyTo(estimates, Execution.DEFAULT);
    }

    /**
     * Does the same as {@link #applyTo(DataSource)}, with progress and cancellation.
     *
     * @param estimates a row for each estimate
     * @param execution takes the progress, can cancel, and limits the threads
     * @return the fitted tables, and any warnings
     * @throws InputException if a column is absent, or no function can be fitted
     * @throws java.util.concurrent.CancellationException if the execution is cancelled
     */
    public Outcome<Smoothed> applyTo(DataSource estimates, Execution execution) {
        smoothedSchema(estimates.schema());
        return new Smoothing(this, estimates).run(execution);
    }
}
