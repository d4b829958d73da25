package org.halfsample.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.halfsample.design.SchemeTraits;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.ReplicateTable;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Options;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * McCarthy's (1969) sign test on half-sample estimates, with exact probabilities for their common correlation, and
 * intervals between their order statistics. It assumes normal estimates and strata of about equal variance.
 *
 * <p>When two statistics are compared, there is also his variant that takes one from each half-sample and the other
 * from its complement. He treats those differences as independent, but they all share the sample's own difference, and
 * the binomial test then rejects far too often. Its p-value here draws that shared term from Student's t instead.
 */
public final class SignTest {
    /** The value of the hypothesis unless another is chosen. */
    @Internal
    public static final double DEFAULT_NULL_VALUE = 0;

    private static final Options.Key<Double> NULL_VALUE = Options.Key.of(DEFAULT_NULL_VALUE);
    private static final Options.Key<Double> CORRELATION = Options.Key.of(Double.NaN);
    private static final Options.Key<Double> CONFIDENCE = Options.Key.of(Confidence.DEFAULT_LEVEL);
    private static final Options.Key<String> COMPARED = Options.Key.optional();

    final ReplicateTable table;
    private final Options options;

    private SignTest(ReplicateTable table, Options options) {
        this.table = table;
        this.options = options;
    }

    /**
     * Tests whether each statistic of a table that is read in this way is 0.
     *
     * @param table which columns hold the keys and the values
     * @return the operation
     */
    public static SignTest of(ReplicateTable table) {
        return new SignTest(table, Options.DEFAULTS);
    }

    private <T> SignTest with(Options.Key<T> key, @Nullable T value) {
        return new SignTest(table, options.with(key, value));
    }

    /**
     * Sets the value that the hypothesis gives each statistic, or each difference.
     *
     * @param value that value, which is 0 by default
     * @return a copy with this setting
     * @throws InputException if the value is not finite
     */
    public SignTest withNullValue(double value) {
        if (!Double.isFinite(value)) {
            throw new InputException("The hypothesis cannot be the value " + value + ".", "Give a number.");
        }
        return with(NULL_VALUE, value);
    }

    /**
     * Sets the correlation among the half-samples in place of (k - 2)/(2(k - 1)).
     *
     * @param value from 0 to 0.99
     * @return a copy with this setting
     * @throws InputException if the value is out of range
     */
    public SignTest withCorrelation(double value) {
        return with(CORRELATION, SignDistribution.checkCorrelation(value));
    }

    /**
     * Sets the coverage that an interval should reach. The default is 0.95.
     *
     * @param level the level, above 0 and below 1
     * @return a copy with this setting
     * @throws InputException if the level is not between 0 and 1
     */
    public SignTest withConfidence(double level) {
        return with(CONFIDENCE, Confidence.check(level));
    }

    /**
     * Tests the differences between every two statistics whose keys differ only in this column.
     *
     * @param keyColumn one of the table's keys
     * @return a copy with this setting
     */
    public SignTest withComparison(String keyColumn) {
        return with(COMPARED, keyColumn);
    }

    /** The position of the compared column among the keys; -1 without one. */
    int comparedKey(Schema replicates) {
        List<String> keys = table.keyNames(replicates);
        if (compared() != null && !keys.contains(compared())) {
            throw new InputException(
                    "Column '" + compared() + "' is no key of the replicate estimates.",
                    "Compare one of " + Phrases.list(keys) + ".");
        }
        return compared() == null ? -1 : keys.indexOf(compared());
    }

    /**
     * Checks the settings against the table's columns, and gives the columns of the result.
     *
     * @param replicates the columns of the table of replicate estimates
     * @return the keys, and then each test's figures
     * @throws InputException if a column is absent, or the compared one is no key
     */
    public Schema schema(Schema replicates) {
        List<Column> keys = new ArrayList<>(table.keyColumns(replicates));
        int at = comparedKey(replicates);
        if (at >= 0) {
            keys.remove(at);
        }
        return Statistics.schema(
                keys,
                Column.join(
                        at < 0 ? List.of() : Column.all(ColumnType.TEXT, "first", "second"),
                        Column.all(ColumnType.TEXT, "test"),
                        Column.all(ColumnType.DOUBLE, "estimate"),
                        Column.all(ColumnType.INTEGER, "positive", "halves"),
                        Column.all(ColumnType.DOUBLE, "correlation", "p_value", "ci_low", "ci_high", "coverage")));
    }

    /**
     * Tests a table of replicate estimates that were made with this design, which must have half-samples.
     *
     * @param replicates the table of replicate estimates
     * @param design the design with which they were made
     * @return a row for each test, and any warnings
     * @throws InputException if the design has no half-samples, or a replicate is absent, repeated or not the design's
     */
    public Outcome<Table> applyTo(DataSource replicates, SurveyDesign design) {
        return applyTo(replicates, design, Execution.DEFAULT);
    }

    /**
     * Does the same as {@link #applyTo(DataSource, SurveyDesign)}, with progress and cancellation.
     *
     * @param replicates the table of replicate estimates
     * @param design the design with which they were made
     * @param execution takes the progress, can cancel, and limits the threads
     * @return a row for each test, and any warnings
     * @throws InputException if the design has no half-samples, or a replicate is absent, repeated or not the design's
     * @throws java.util.concurrent.CancellationException if the execution is cancelled
     */
    public Outcome<Table> applyTo(DataSource replicates, SurveyDesign design, Execution execution) {
        Schema schema = schema(replicates.schema());
        if (SchemeTraits.hasIndependentSamples(design)) {
            throw new InputException(
                    "The sign test needs half-samples of all the data, and each replicate of this design changes only"
                            + " one of its independent samples.",
                    "Test one sample at a time, with a design of its own.");
        }
        if (!SchemeTraits.hasHalfSamples(design)) {
            throw new InputException(
                    "The sign test needs half-samples, and the design has other replicates.",
                    "Use the method BRR or Fay's.");
        }
        Outcome<Map<List<Label>, Series>> read = Statistics.read(table, replicates, design, execution);
        return new SignTestReport(this, design, schema)
                .of(read.value(), comparedKey(replicates.schema()), execution)
                .withWarnings(read.warnings());
    }

    double nullValue() {
        return options.get(NULL_VALUE);
    }

    double correlation() {
        return options.get(CORRELATION);
    }

    double confidence() {
        return options.get(CONFIDENCE);
    }

    @Nullable
    String compared() {
        return options.find(COMPARED);
    }
}
