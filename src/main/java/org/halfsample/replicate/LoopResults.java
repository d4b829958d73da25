package org.halfsample.replicate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.kernel.Memory;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.Grouping;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Scan;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Gives standard errors to the table that an analysis makes once for each replicate. A row that is absent in some
 * replicate counts as failed there. Only the keys and values are kept, never the tables.
 */
public final class LoopResults {
    private static final String ROW_KEYS = "RowID";
    private static final String KEYS = Setting.KEYS.hint();

    private final List<String> keys;
    private final List<String> values;
    private final boolean rowKeys;
    private final double confidence;

    private LoopResults(List<String> keys, List<String> values, boolean rowKeys, double confidence) {
        this.keys = keys;
        this.values = values;
        this.rowKeys = rowKeys;
        this.confidence = confidence;
    }

    /**
     * Rows are told apart by the keys. A column that is a key is no value, and one named 'replicate' is neither.
     *
     * @param keys the columns that tell a result's rows apart
     * @param values the numeric columns that get standard errors
     * @return the operation
     */
    public static LoopResults of(List<String> keys, List<String> values) {
        Predicate<String> usable = name -> !"replicate".equals(name);
        return new LoopResults(
                keys.stream().filter(usable).distinct().toList(),
                values.stream()
                        .filter(usable)
                        .filter(name -> !keys.contains(name))
                        .distinct()
                        .toList(),
                false,
                Confidence.DEFAULT_LEVEL);
    }

    /**
     * Makes the rows' own keys the first key, named 'RowID'.
     *
     * @param value whether they count, which by default they do not
     * @return a copy with this setting
     */
    public LoopResults withRowKeys(boolean value) {
        return new LoopResults(keys, values, value, confidence);
    }

    /**
     * Sets the confidence level. The default is 0.95.
     *
     * @param level the level, above 0 and below 1
     * @return a copy with this setting
     * @throws InputException if the level is not between 0 and 1
     */
    public LoopResults withConfidence(double level) {
        return new LoopResults(keys, values, rowKeys, Confidence.check(level));
    }

    /**
     * Checks the settings against the columns of one replicate's table, and gives the columns of the results.
     *
     * @param table the columns of one replicate's table
     * @return the columns of the result tables
     * @throws InputException if a column is absent, or no column of values is numeric
     */
    public AnalysisSchemas schemas(Schema table) {
        return variance().schemas(stacked(table));
    }

    /**
     * Starts with the full sample's table, whose rows are the estimates.
     *
     * @param full the full sample's table
     * @param design the design whose replicates will follow
     * @param execution takes the progress, can cancel, and limits the threads
     * @return a collector that waits for replicate 1
     * @throws InputException if the table is empty, lacks a column, or has a key twice
     * @throws java.util.concurrent.CancellationException if the execution is cancelled
     */
    public Collector start(DataSource full, SurveyDesign design, Execution execution) {
        design.requireReplicates();
        Collector collector = new Collector(this, stacked(full.schema()), design);
        collector.add(full, execution);
        return collector;
    }

    private ReplicateVariance variance() {
        return ReplicateVariance.of(ReplicateTable.standard().withValues(values).withAbsentAsFailed(true))
                .withConfidence(confidence);
    }

    private Schema stacked(Schema table) {
        values.forEach(table::requireNumbers);
        return Schema.of(Column.join(
                rowKeys ? Column.all(ColumnType.TEXT, ROW_KEYS) : List.of(),
                keys.stream().map(table::column).toList(),
                Column.all(ColumnType.INTEGER, "replicate"),
                Column.all(ColumnType.DOUBLE, values.toArray(String[]::new))));
    }

    /** The results of the replicates so far. It is for one thread at a time. */
    public static final class Collector {
        private final LoopResults spec;
        private final Schema stacked;
        private final SurveyDesign design;
        private final Table.Builder rows;
        private final Map<List<Label>, double[]> full = new HashMap<>();
        private @Nullable String stranger;
        private boolean varies;
        private int replicate;

        private Collector(LoopResults spec, Schema stacked, SurveyDesign design) {
            this.spec = spec;
            this.stacked = stacked;
            this.design = design;
            this.rows = Table.builder(stacked);
        }

        /** {@return the columns of the results} */
        public AnalysisSchemas schemas() {
            return spec.variance().schemas(stacked);
        }

        /** {@return the replicate whose table is to be added next} */
        public int nextReplicate() {
            return replicate;
        }

        /**
         * Adds the next replicate's table, which may be empty.
         *
         * @param table that replicate's results
         * @param execution takes the progress, can cancel, and limits the threads
         * @throws InputException if the table lacks a column or has a key twice, or the results would not fit in memory
         * @throws java.util.concurrent.CancellationException if the execution is cancelled
         */
        public void add(DataSource table, Execution execution) {
            if (replicate == 0 || hasRows(table)) {
                read(table, execution);
            }
            replicate++;
        }

        private static boolean hasRows(DataSource table) {
            try (RowCursor cursor = table.open(new int[0])) {
                return cursor.next();
            }
        }

        private void read(DataSource table, Execution execution) {
            Scan scan = new Scan(table);
            List<LabelColumn> keyColumns = new ArrayList<>(spec.rowKeys ? List.of(scan.rowKeys()) : List.of());
            spec.keys.forEach(name -> keyColumns.add(scan.labels(name)));
            Grouping groups = new Grouping(keyColumns);
            List<NumberColumn> columns = spec.values.stream().map(scan::numbers).toList();
            scan.run(execution, "The full sample's result", count -> {
                int[] group = groups.read(count);
                for (int i = 0; i < count; i++) {
                    List<Label> key = groups.labels(group[i]);
                    // Groups are numbered as they appear, so a row with a key of its own has its position as number.
                    if (group[i] != scan.position(i)) {
                        throw repeated(key, scan.where(i));
                    }
                    int row = i;
                    keep(
                            key,
                            columns.stream()
                                    .mapToDouble(column -> column.values()[row])
                                    .toArray());
                }
                Memory.require(
                        (double) full.size()
                                * (design.replicates() + 1)
                                * (stacked.columns().size() + columns.size())
                                * Double.BYTES,
                        () -> Phrases.whole(full.size()) + " rows of results in every replicate",
                        "Reduce the data to its results before the end of the loop.");
            });
        }

        private void keep(List<Label> key, double[] numbers) {
            double[] estimate = replicate == 0 ? full.computeIfAbsent(key, absent -> numbers) : full.get(key);
            if (estimate == null) {
                stranger = stranger == null ? name(key) : stranger;
                return;
            }
            varies |= !Arrays.equals(estimate, numbers);
            rows.add(
                    key,
                    Stream.concat(Stream.of(replicate), Arrays.stream(numbers).boxed())
                            .toArray());
        }

        private InputException repeated(List<Label> key, String where) {
            return new InputException(
                    "In " + (replicate == 0 ? "the full sample" : "replicate " + replicate) + ", " + where
                            + (key.isEmpty()
                                    ? " is a second row, and there are no keys."
                                    : " has the key (" + name(key) + ") a second time."),
                    "Choose the columns that tell the rows apart " + KEYS + ".");
        }

        private String name(List<Label> key) {
            return Phrases.classOf(stacked.names().subList(0, key.size()), key);
        }

        /**
         * The estimates, after the last replicate.
         *
         * @param execution takes the progress, can cancel, and limits the threads
         * @return the estimates with their standard errors, and any warnings
         * @throws IllegalStateException if not all replicates were added
         * @throws java.util.concurrent.CancellationException if the execution is cancelled
         */
        public Outcome<AnalysisResults> finish(Execution execution) {
            if (replicate != design.replicates() + 1) {
                throw new IllegalStateException(
                        "Got " + (replicate - 1) + " of " + design.replicates() + " replicates.");
            }
            Outcome<AnalysisResults> results = spec.variance().applyTo(rows.build(), design, execution);
            List<String> warnings = new ArrayList<>(results.warnings());
            if (stranger != null) {
                warnings.add("Rows that the full sample lacks, such as (" + stranger
                        + "), were left out. Check that no key changes from one replicate to the next " + KEYS + ".");
            }
            if (!varies) {
                warnings.add("No value changes from one replicate to the next."
                        + " Check that the analysis uses the replicate's weight.");
            }
            return new Outcome<>(results.value(), warnings);
        }
    }
}
