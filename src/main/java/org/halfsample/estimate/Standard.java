package org.halfsample.estimate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Schema;

/**
 * A standard population, for direct standardisation: an estimate becomes Σ s_a θ_a over the standard's classes a, whose
 * shares s_a sum to 1. Groups can then be compared as if they had the same composition.
 */
public final class Standard {
    private static final int MOST_CLASSES = 1000;

    private final List<String> columns;
    private final List<String> names;
    private final double[] shares;
    private final ToIntFunction<List<Label>> classes;
    private final String title;

    Standard(
            List<String> columns,
            List<String> names,
            double[] totals,
            ToIntFunction<List<Label>> classes,
            String title) {
        this.columns = List.copyOf(columns);
        this.names = List.copyOf(names);
        this.shares = sharesOf(totals);
        this.classes = classes;
        this.title = title;
    }

    /** The last share makes up the rest, so that a proportion of 1 in every class stays exactly 1. */
    private static double[] sharesOf(double[] totals) {
        double all = Arrays.stream(totals).sum();
        double[] shares = new double[totals.length];
        double sum = 0;
        for (int k = 0; k < totals.length; k++) {
            shares[k] = k == totals.length - 1 ? 1 - sum : totals[k] / all;
            sum += shares[k];
        }
        return shares;
    }

    /**
     * Reads a standard from a table. Rows of the data that lack a class are left out, and a class that the standard
     * does not have is refused.
     *
     * @param table a row for each class: its classification columns, named as in the data, and its size or share in
     *     the column {@code total}. Rows of a class whose total is 0 are left out
     * @return the standard
     * @throws InputException if a class is incomplete or repeated, or a total is missing or negative
     */
    public static Standard read(DataSource table) {
        List<String> columns = columnsOf(table.schema());
        Map<List<Label>, Double> totals = totals(table, columns);
        List<List<Label>> filled = totals.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .map(Map.Entry::getKey)
                .toList();
        if (filled.isEmpty()) {
            throw new InputException(
                    "The standard has no class with a total above 0.", "Give each class a row with its size.");
        }
        Map<List<Label>, Integer> numbers = new HashMap<>();
        totals.keySet().forEach(key -> numbers.put(key, filled.indexOf(key)));
        return new Standard(
                columns,
                filled.stream().map(key -> Phrases.classOf(columns, key)).toList(),
                filled.stream().mapToDouble(totals::get).toArray(),
                labels -> Objects.requireNonNullElseGet(numbers.get(labels), () -> unknown(columns, labels)),
                "a standard population by " + Phrases.list(columns));
    }

    private static int unknown(List<String> columns, List<Label> labels) {
        throw new InputException(
                "The data have rows with " + Phrases.classOf(columns, labels) + ", which is no class of the standard.",
                "Spell the classes alike in both, filter those rows out, or give their class a total of 0.");
    }

    /** Checks the columns of a standard's table, and gives those that classify. */
    @Internal
    public static List<String> columnsOf(Schema table) {
        table.requireNumbers(totalColumn(table));
        List<String> columns = table.names().stream()
                .filter(name -> !name.equals(totalColumn(table)))
                .toList();
        if (columns.isEmpty()) {
            throw new InputException(
                    "The standard has no column beside 'total'.", "Add the column of classes, named as in the data.");
        }
        return columns;
    }

    private static String totalColumn(Schema table) {
        return table.names().stream()
                .filter("total"::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The standard has no column 'total'; its columns are " + Phrases.list(table.names()) + ".",
                        "Name the column of counts or shares 'total'."));
    }

    private static Map<List<Label>, Double> totals(DataSource table, List<String> columns) {
        Scan scan = new Scan(table);
        NumberColumn sizes = scan.numbers(totalColumn(table.schema()));
        List<LabelColumn> labels =
                columns.stream().map(scan::labelsInAnySpelling).toList();
        Map<List<Label>, Double> totals = new TreeMap<>(Label.LIST_ORDER);
        scan.run(
                Execution.DEFAULT,
                "The standard",
                rows -> IntStream.range(0, rows).forEach(row -> {
                    List<Label> key =
                            labels.stream().map(column -> column.at(row)).toList();
                    if (key.contains(Label.MISSING) || !(sizes.values()[row] >= 0)) {
                        throw new InputException(
                                "The standard lacks a class or a total, or has a negative total, in " + scan.where(row)
                                        + ".",
                                "Fill every cell, and remove any row that sums the others.");
                    }
                    if (totals.put(key, sizes.values()[row]) != null) {
                        throw new InputException(
                                "The standard has " + Phrases.classOf(columns, key) + " a second time, in "
                                        + scan.where(row) + ".",
                                "Keep one of the two, or add them up.");
                    }
                    if (totals.size() > MOST_CLASSES) {
                        throw new InputException(
                                "The standard has more than " + Phrases.whole(MOST_CLASSES)
                                        + " classes, which is the limit.",
                                "Merge classes.");
                    }
                }));
        return totals;
    }

    /**
     * The projected population of the United States in 2000, by which NCHS adjusts for age (Klein and Schoenborn 2001).
     * Rows of other ages than the classes' are left out.
     *
     * @param age the column of ages in years
     * @param classes the classes, such as "20-39", "40-59" and "60+". Each starts at 0, 1, 2, 5, 6, 9, 10, 12, 15, 18,
     *     or a multiple of 5 from 20 to 85, and ends before one of those
     * @return the standard
     * @throws InputException if a class is not of that form, or overlaps another
     */
    public static Standard us2000(String age, List<String> classes) {
        return Us2000.standard(age, classes);
    }

    /** {@return the columns of the data that give a row's class} */
    public List<String> columns() {
        return columns;
    }

    /** The number of classes. */
    @Internal
    public int size() {
        return shares.length;
    }

    /** The class of a row with these labels in the columns; -1 if it is left out. An unknown class is refused. */
    @Internal
    public int classOf(List<Label> labels) {
        return labels.contains(Label.MISSING) ? -1 : classes.applyAsInt(labels);
    }

    /** A class's share. */
    @Internal
    public double share(int number) {
        return shares[number];
    }

    /** A class in words. */
    @Internal
    public String name(int number) {
        return names.get(number);
    }

    /** The standardised statistic, given the one in each class. */
    @Internal
    public Series combine(List<Series> byClass) {
        return Series.sum(byClass, shares);
    }

    /** {@return the standard in words, as a footnote names it} */
    @Override
    public String toString() {
        return title;
    }
}
