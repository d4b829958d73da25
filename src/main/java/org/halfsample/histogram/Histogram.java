package org.halfsample.histogram;

import java.util.List;
import java.util.Map;
import org.halfsample.analysis.Analysis;
import org.halfsample.analysis.Plan;
import org.halfsample.analysis.Scope;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.Breaks;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Schema;

/**
 * The weighted distribution of a numeric variable: its share in each bin, and the figures of a box plot.
 *
 * <p>A bin holds its lower limit but not its upper one, and all groups and imputations have the same bins. A share's
 * interval is symmetric on the logit scale. The quartiles and the median's interval are those of {@link
 * org.halfsample.estimate.Estimates} by default. The whiskers reach the furthest values within 1.5 times the distance
 * between the quartiles. Under imputations each figure of a box is the mean of theirs.
 */
public final class Histogram implements Analysis<HistogramResults> {
    /** About how many bins there are unless that is chosen. */
    @Internal
    public static final int DEFAULT_BINS = 30;

    private final String variable;
    private final Binning binning;
    private final Scope scope;

    private Histogram(String variable, Binning binning, Scope scope) {
        this.variable = variable;
        this.binning = binning;
        this.scope = scope;
    }

    /**
     * The distribution of a variable, in about 30 bins.
     *
     * @param variable a numeric column
     * @return the analysis
     */
    public static Histogram of(String variable) {
        return new Histogram(variable, Binning.about(DEFAULT_BINS), Scope.DEFAULT);
    }

    /**
     * Asks for about so many bins, whose width is then 1, 2 or 5 times a power of ten. It replaces any width or limits.
     *
     * @param count from 1 to 500
     * @return a copy with this setting
     * @throws InputException if the number is outside that range
     */
    public Histogram withBins(int count) {
        if (count < 1 || count > Breaks.MOST) {
            throw new InputException(
                    "A histogram cannot have " + count + " bins.", "Ask for 1 to " + Breaks.MOST + ".");
        }
        return new Histogram(variable, Binning.about(count), scope);
    }

    /**
     * Puts the limits at the multiples of a width. It replaces any number of bins or limits.
     *
     * @param width above 0
     * @return a copy with this setting
     * @throws InputException if the width is not a positive number
     */
    public Histogram withWidth(double width) {
        if (!(width > 0 && Double.isFinite(width))) {
            throw new InputException("The bins cannot have the width " + width + ".", "Give a number above 0.");
        }
        return new Histogram(variable, Binning.ofWidth(width), scope);
    }

    /**
     * Sets the limits of the bins, in place of any number or width. Rows outside them still count in the base.
     *
     * @param limits from 2 to 501 rising numbers
     * @return a copy with this setting
     * @throws InputException if they are not
     */
    public Histogram withBreaks(List<Double> limits) {
        return new Histogram(variable, Binning.at(Breaks.of(limits)), scope);
    }

    /**
     * Describes each combination of these columns' values.
     *
     * @param columns the grouping columns; a missing value makes a group of its own
     * @return a copy with this setting
     */
    public Histogram withBy(List<String> columns) {
        return new Histogram(variable, binning, scope.withBy(columns));
    }

    /**
     * Sets the confidence level. The default is 0.95.
     *
     * @param level the level, above 0 and below 1
     * @return a copy with this setting
     * @throws InputException if the level is not between 0 and 1
     */
    public Histogram withConfidence(double level) {
        return new Histogram(variable, binning, scope.withConfidence(level));
    }

    /**
     * Sets the plausible values or multiple imputations.
     *
     * @param value where the imputations are; {@link Imputations#NONE} by default
     * @return a copy with this setting
     */
    public Histogram withImputations(Imputations value) {
        return new Histogram(variable, binning, scope.withImputations(value));
    }

    /**
     * Checks the settings against the data's columns, and gives the columns of {@link HistogramResults#bins()}.
     *
     * @param data the columns of the data
     * @return the columns of those tables
     * @throws InputException if a column is absent or of the wrong type
     */
    public AnalysisSchemas binSchemas(Schema data) {
        return scope.schemas(
                one(data),
                Column.join(
                        Column.all(ColumnType.TEXT, "variable"), Column.all(ColumnType.DOUBLE, "bin_low", "bin_high")),
                Column.join(
                        Column.all(ColumnType.LONG, "n", "n_bin"), Column.all(ColumnType.DOUBLE, "weighted_count")));
    }

    /**
     * Does the same for {@link HistogramResults#boxes()}.
     *
     * @param data the columns of the data
     * @return the columns of those tables
     * @throws InputException if a column is absent or of the wrong type
     */
    public AnalysisSchemas boxSchemas(Schema data) {
        return scope.schemas(
                one(data),
                Column.all(ColumnType.TEXT, "variable", "statistic"),
                Column.join(Column.all(ColumnType.LONG, "n"), Box.COLUMNS));
    }

    private Schema one(Schema data) {
        Schema one = scope.schema(data, List.of(column()));
        one.requireNumbers(column());
        return one;
    }

    private String column() {
        return scope.imputations().resolve(List.of(variable)).get(0);
    }

    @Internal
    @Override
    public Plan<?, HistogramResults> plan(Schema data) {
        Range range = new Range(binning);
        HistogramReport results = new HistogramReport(
                column(), binSchemas(data), boxSchemas(data), scope.by().size());
        return new Plan<Map<List<Label>, Group>, HistogramResults>(
                        scope,
                        pass -> range.isOpen()
                                ? range.search(pass, column())
                                : new HistogramPass(pass, column(), scope, range.breaks()),
                        (groups, report) -> results.of(groups, range.breaks(), report))
                .repeatedWhile(range::settle);
    }
}
