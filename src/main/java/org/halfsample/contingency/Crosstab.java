package org.halfsample.contingency;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;

/**
 * A two-way table with standard errors, and tests of independence. Rows that lack either variable are left out.
 *
 * <p>The test to report is {@code rao-scott-f}. Chapman's test is given only for half-samples.
 */
public final class Crosstab {
    private static final int MOST_DRAWS = 1_000_000;

    final String rows;
    final String columns;
    List<String> by = List.of();
    double confidence = 0.95;
    int draws = 1999;
    long seed = 1;

    private Crosstab(String rows, String columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** The table of one categorical column against another. */
    public static Crosstab of(String rows, String columns) {
        return new Crosstab(rows, columns);
    }

    private Crosstab with(Consumer<Crosstab> change) {
        Crosstab copy = new Crosstab(rows, columns);
        copy.by = by;
        copy.confidence = confidence;
        copy.draws = draws;
        copy.seed = seed;
        change.accept(copy);
        return copy;
    }

    /** Makes a table for each combination of these columns' values. */
    public Crosstab withBy(List<String> groups) {
        return with(copy -> copy.by = groups.stream().distinct().toList());
    }

    /** Sets the confidence level. The default is 0.95. */
    public Crosstab withConfidence(double level) {
        return with(copy -> copy.confidence = Confidence.check(level));
    }

    /** Sets the number of draws that calibrate Chapman's p-value, 1,999 by default; 0 leaves his test out. */
    public Crosstab withDraws(int count) {
        if (count < 0 || count > MOST_DRAWS) {
            throw new InputException(
                    "The number of draws cannot be " + count + ".",
                    "Choose from 0 to " + Phrases.whole(MOST_DRAWS) + ".");
        }
        return with(copy -> copy.draws = count);
    }

    /** Sets the seed of those draws. The default is 1. */
    public Crosstab withSeed(long value) {
        return with(copy -> copy.seed = value);
    }

    /** Checks the settings against the data's columns, and gives the columns of {@link CrosstabResults#cells()}. */
    public AnalysisSchemas schemas(Schema data) {
        if (rows.equals(columns) || by.contains(rows) || by.contains(columns)) {
            throw new InputException(
                    "Column '" + (rows.equals(columns) || by.contains(rows) ? rows : columns) + "' is used twice.",
                    "Choose different columns for the rows, the columns and the groups.");
        }
        return new AnalysisSchemas(
                Stream.concat(by.stream(), Stream.of(rows, columns))
                        .map(data::column)
                        .toList(),
                Column.all(ColumnType.TEXT, "statistic"),
                Column.join(Column.all(ColumnType.LONG, "n"), Column.all(ColumnType.DOUBLE, "deff", "deft")),
                false);
    }

    /** The columns of {@link CrosstabResults#tests()}. */
    public Schema testSchema(Schema data) {
        return Schema.grouped(
                by.stream().map(data::column).toList(),
                Column.join(
                        Column.all(ColumnType.TEXT, "test"),
                        Column.all(ColumnType.DOUBLE, "statistic", "df1", "df2", "p_value")),
                List.of());
    }

    /** Tabulates these rows, which may be any subset of those that the design was made from. */
    public Outcome<CrosstabResults> applyTo(DataSource data, SurveyDesign design) {
        return applyTo(data, design, Execution.DEFAULT);
    }

    /** As {@link #applyTo(DataSource, SurveyDesign)}, with progress and cancellation. */
    public Outcome<CrosstabResults> applyTo(DataSource data, SurveyDesign design, Execution execution) {
        CrosstabReport report = new CrosstabReport(this, data.schema(), design, execution);
        return report.of(new CellCounts(data, design, by, List.of(rows, columns), execution.part(0, 0.8)));
    }
}
