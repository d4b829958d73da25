package org.halfsample.replicate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.kernel.Memory;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.Grouping;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Setting;

/** One pass over a table of replicate estimates, which names any replicate that is absent or repeated. */
final class ReplicateReader {
    private static final String KEYS = Setting.KEYS.hint();

    private final Scan scan;
    private final List<String> keys;
    private final List<String> columns;
    private final Grouping groups;
    private final NumberColumn numbers;
    private final List<NumberColumn> values;
    private final int replicates;
    private final List<Rows> found = new ArrayList<>();

    ReplicateReader(DataSource table, List<String> keys, List<String> values, int replicates) {
        this.scan = new Scan(table);
        this.keys = keys;
        this.columns = table.schema().has("imputation")
                ? Stream.concat(keys.stream(), Stream.of("imputation")).toList()
                : keys;
        this.groups = Grouping.of(scan, columns);
        this.numbers = scan.numbers("replicate");
        this.values = values.stream().map(scan::numbers).toList();
        this.replicates = replicates;
    }

    Map<List<Label>, List<Series>> read(boolean absentFails, Execution execution) {
        scan.run(execution, this::add);
        Map<List<Label>, SortedMap<Label, Rows>> byKey = new LinkedHashMap<>();
        Set<Label> imputations = new TreeSet<>();
        for (int group = 0; group < found.size(); group++) {
            requireComplete(group, absentFails);
            List<Label> labels = groups.labels(group);
            Label imputation = labels.size() > keys.size() ? labels.get(keys.size()) : Label.MISSING;
            imputations.add(imputation);
            byKey.computeIfAbsent(labels.subList(0, keys.size()), key -> new TreeMap<>())
                    .put(imputation, found.get(group));
        }
        Map<List<Label>, List<Series>> series = new LinkedHashMap<>();
        byKey.forEach((key, own) -> {
            if (own.size() < imputations.size()) {
                throw new InputException(
                        "The estimate " + name(keys, key) + "has only " + own.size() + " of the " + imputations.size()
                                + " imputations.",
                        "Check any filter or join before this step.");
            }
            for (int v = 0; v < values.size(); v++) {
                int column = v;
                Stream<Label> name =
                        values.size() > 1 ? Stream.of(Label.of(values.get(v).name())) : Stream.empty();
                series.put(
                        Stream.concat(key.stream(), name).toList(),
                        own.values().stream()
                                .map(rows -> Series.of(rows.values[column]))
                                .toList());
            }
        });
        return series;
    }

    private void add(int rows) {
        int[] groupOfRow = groups.read(rows);
        Memory.require(
                (double) groups.size() * values.size() * (replicates + 50) * Double.BYTES,
                () -> Phrases.whole(groups.size()) + " estimates in every replicate",
                "Check the key columns " + KEYS + ".");
        while (found.size() < groups.size()) {
            found.add(new Rows(values.size(), replicates));
        }
        for (int i = 0; i < rows; i++) {
            int replicate = replicate(i);
            Rows own = found.get(groupOfRow[i]);
            if (own.seen.get(replicate)) {
                throw new InputException(
                        "The estimate " + name(columns, groups.labels(groupOfRow[i])) + "has replicate " + replicate
                                + " a second time, in " + scan.where(i) + ".",
                        "Add the column that tells its rows apart to the keys " + KEYS + ", or remove the duplicate.");
            }
            own.seen.set(replicate);
            for (int v = 0; v < values.size(); v++) {
                own.values[v][replicate] = values.get(v).values()[i];
            }
        }
    }

    private int replicate(int i) {
        double number = numbers.values()[i];
        if (!(number >= 0 && number <= replicates && number == Math.rint(number))) {
            throw new InputException(
                    "The replicate is " + Label.of(number) + " in " + scan.where(i) + ", but the design's are 0 to "
                            + replicates + ".",
                    "Use the design with which the estimates were made.");
        }
        return (int) number;
    }

    private void requireComplete(int group, boolean absentFails) {
        BitSet seen = found.get(group).seen;
        if (seen.cardinality() <= replicates && !(absentFails && seen.get(0))) {
            List<Integer> absent = IntStream.rangeClosed(0, replicates)
                    .filter(r -> !seen.get(r))
                    .boxed()
                    .toList();
            throw new InputException(
                    "The estimate " + name(columns, groups.labels(group)) + "lacks replicate"
                            + (absent.size() > 1 ? "s " : " ") + Phrases.list(absent) + ".",
                    "Check that the design is the estimates' own, and that no column that varies by replicate is a key "
                            + KEYS
                            + ". If the statistic is undefined there, say so " + Setting.ABSENT_AS_FAILED.hint() + ".");
        }
    }

    private static String name(List<String> columns, List<Label> labels) {
        return columns.isEmpty() ? "" : "(" + Phrases.classOf(columns, labels) + ") ";
    }

    /** The rows of one key and imputation. */
    private static final class Rows {
        final BitSet seen = new BitSet();
        final double[][] values;

        Rows(int columns, int replicates) {
            values = new double[columns][replicates + 1];
            Arrays.stream(values).forEach(column -> Arrays.fill(column, Double.NaN));
        }
    }
}
