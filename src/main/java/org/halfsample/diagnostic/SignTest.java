package org.halfsample.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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
import org.halfsample.table.Label;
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
    final ReplicateTable table;
    double nullValue;
    double correlation = Double.NaN;
    double confidence = 0.95;

    @Nullable
    String compared;

    private SignTest(ReplicateTable table) {
        this.table = table;
    }

    /** Tests whether each statistic of a table that is read in this way is 0. */
    public static SignTest of(ReplicateTable table) {
        return new SignTest(table);
    }

    private SignTest with(Consumer<SignTest> change) {
        SignTest copy = new SignTest(table);
        copy.nullValue = nullValue;
        copy.correlation = correlation;
        copy.confidence = confidence;
        copy.compared = compared;
        change.accept(copy);
        return copy;
    }

    /** Sets the value that the hypothesis gives each statistic, or each difference. */
    public SignTest withNullValue(double value) {
        if (!Double.isFinite(value)) {
            throw new InputException("The hypothesis cannot be the value " + value + ".", "Give a number.");
        }
        return with(copy -> copy.nullValue = value);
    }

    /** Sets the correlation among the half-samples in place of (k - 2)/(2(k - 1)). */
    public SignTest withCorrelation(double value) {
        return with(copy -> copy.correlation = SignDistribution.checkCorrelation(value));
    }

    /** Sets the coverage that an interval should reach. The default is 0.95. */
    public SignTest withConfidence(double level) {
        return with(copy -> copy.confidence = Confidence.check(level));
    }

    /** Tests the differences between every two statistics whose keys differ only in this column. */
    public SignTest withComparison(String keyColumn) {
        return with(copy -> copy.compared = keyColumn);
    }

    /** The position of the compared column among the keys; -1 without one. */
    int comparedKey(Schema replicates) {
        List<String> keys = table.keyNames(replicates);
        if (compared != null && !keys.contains(compared)) {
            throw new InputException(
                    "Column '" + compared + "' is no key of the replicate estimates.",
                    "Compare one of " + Phrases.list(keys) + ".");
        }
        return compared == null ? -1 : keys.indexOf(compared);
    }

    /** Checks the settings against the table's columns, and gives the columns of the result. */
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

    /** Tests a table of replicate estimates that were made with this design, which must have half-samples. */
    public Outcome<Table> applyTo(DataSource replicates, SurveyDesign design) {
        return applyTo(replicates, design, Execution.DEFAULT);
    }

    /** As {@link #applyTo(DataSource, SurveyDesign)}, with progress and cancellation. */
    public Outcome<Table> applyTo(DataSource replicates, SurveyDesign design, Execution execution) {
        Schema schema = schema(replicates.schema());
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
}
