package org.halfsample.contingency;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.halfsample.analysis.Analysis;
import org.halfsample.analysis.Plan;
import org.halfsample.analysis.Scope;
import org.halfsample.matrix.Draws;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Options;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A two-way table with standard errors, and tests of independence. Rows that lack either variable are left out.
 *
 * <p>The test to report is {@code rao-scott-f}. Chapman's test depends on how the strata are numbered, and is given
 * only for half-samples without imputations. The other tests are pooled over imputations, as the manual's page
 * docs/methods.md describes.
 */
public final class Crosstab implements Analysis<CrosstabResults> {
    /** The draws behind Chapman's p-value unless their number is chosen. */
    @Internal
    public static final int DEFAULT_DRAWS = 1999;

    private static final int MOST_DRAWS = 1_000_000;
    // The share of the progress that the tests take, most of it for Chapman's.
    private static final double TESTING = 0.2;
    private static final Options.Key<Scope> SCOPE = Options.Key.of(Scope.DEFAULT);
    private static final Options.Key<Integer> DRAWS = Options.Key.of(DEFAULT_DRAWS);
    private static final Options.Key<Long> SEED = Options.Key.of(Draws.DEFAULT_SEED);

    private static final Options.Key<Boolean> WITHOUT_REPLACEMENT = Options.Key.of(false);

    private final String rows;
    private final String columns;
    private final Options options;

    private Crosstab(String rows, String columns, Options options) {
        this.rows = rows;
        this.columns = columns;
        this.options = options;
    }

    /**
     * The table of one categorical column against another.
     *
     * @param rows the column whose categories are the table's rows
     * @param columns the one whose categories are its columns
     * @return the analysis
     */
    public static Crosstab of(String rows, String columns) {
        return new Crosstab(rows, columns, Options.DEFAULTS);
    }

    private <T> Crosstab with(Options.Key<T> key, @Nullable T value) {
        return new Crosstab(rows, columns, options.with(key, value));
    }

    /**
     * Makes a table for each combination of these columns' values.
     *
     * @param groups the grouping columns; a missing value makes a group of its own
     * @return a copy with this setting
     */
    public Crosstab withBy(List<String> groups) {
        return with(SCOPE, scope().withBy(groups));
    }

    /**
     * Sets the confidence level. The default is 0.95.
     *
     * @param level the level, above 0 and below 1
     * @return a copy with this setting
     * @throws InputException if the level is not between 0 and 1
     */
    public Crosstab withConfidence(double level) {
        return with(SCOPE, scope().withConfidence(level));
    }

    /**
     * Sets the plausible values or multiple imputations.
     *
     * @param value where the imputations are; {@link Imputations#NONE} by default
     * @return a copy with this setting
     */
    public Crosstab withImputations(Imputations value) {
        return with(SCOPE, scope().withImputations(value));
    }

    /**
     * Sets the number of draws that calibrate Chapman's p-value, 1,999 by default; 0 leaves his test out.
     *
     * @param count from 0 to 1,000,000
     * @return a copy with this setting
     * @throws InputException if the count is out of range
     */
    public Crosstab withDraws(int count) {
        if (count < 0 || count > MOST_DRAWS) {
            throw new InputException(
                    "The number of draws cannot be " + count + ".",
                    "Choose from 0 to " + Phrases.whole(MOST_DRAWS) + ".");
        }
        return with(DRAWS, count);
    }

    /**
     * Sets the seed of those draws. The default is 1.
     *
     * @param value any number; the same seed gives the same results
     * @return a copy with this setting
     */
    public Crosstab withSeed(long value) {
        return with(SEED, value);
    }

    /**
     * Chooses what the cells' design effects compare with.
     *
     * @param value true for simple random sampling without replacement, from as many units as the weights of an
     *     estimate's base sum to; by default it is with replacement
     * @return the new crosstab
     */
    public Crosstab withDesignEffectsWithoutReplacement(boolean value) {
        return with(WITHOUT_REPLACEMENT, value);
    }

    /**
     * Checks the settings against the data's columns, and gives the columns of {@link CrosstabResults#cells()}.
     *
     * @param data the columns of the data
     * @return the columns of the cells' tables
     * @throws InputException if a column is absent or used twice
     */
    public AnalysisSchemas schemas(Schema data) {
        List<String> keys =
                Stream.concat(scope().by().stream(), variables().stream()).toList();
        Optional<String> twice = variables().stream()
                .filter(name -> Collections.frequency(keys, name) > 1)
                .findFirst();
        if (twice.isPresent()) {
            throw new InputException(
                    "Column '" + twice.get() + "' is used twice.",
                    "Choose different columns for the rows, the columns and the groups.");
        }
        Schema one = scope().schema(data, variables());
        return new AnalysisSchemas(
                keys.stream().map(one::column).toList(),
                Column.all(ColumnType.TEXT, "statistic"),
                Column.join(Column.all(ColumnType.LONG, "n"), Column.all(ColumnType.DOUBLE, "deff", "deft")),
                scope().imputations().isPresent());
    }

    /**
     * Gives the columns of {@link CrosstabResults#tests()}.
     *
     * @param data the columns of the data
     * @return the groups, and then each test's figures and its note
     * @throws InputException if a grouping column is absent
     */
    public Schema testSchema(Schema data) {
        return AnalysisSchemas.withNote(Schema.grouped(
                        scope().groupColumns(scope().schema(data, variables())),
                        Column.join(
                                Column.all(ColumnType.TEXT, "test"),
                                Column.all(ColumnType.DOUBLE, "statistic", "df1", "df2", "p_value")),
                        List.of())
                .columns());
    }

    @Internal
    @Override
    public Plan<?, CrosstabResults> plan(Schema data) {
        schemas(data);
        return new Plan<Map<List<Label>, CellCounts>, CrosstabResults>(
                scope(),
                pass -> new CellCounter(pass, scope().by(), variables()),
                (counts, report) -> new CrosstabReport(this, data, report).of(counts),
                TESTING);
    }

    /** The rows and then the columns, with plausible values under their patterns. */
    private List<String> variables() {
        return Stream.of(rows, columns).map(scope().imputations()::resolve).toList();
    }

    Scope scope() {
        return options.get(SCOPE);
    }

    boolean isWithoutReplacement() {
        return options.get(WITHOUT_REPLACEMENT);
    }

    int draws() {
        return options.get(DRAWS);
    }

    long seed() {
        return options.get(SEED);
    }
}
