package org.halfsample.contingency;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.halfsample.analysis.Extent;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.Label;

/** The weighted size of each combination of some columns, in every replicate, for one domain of one imputation. */
final class CellCounts {
    private final int replicates;
    private final Map<List<Label>, Series> totals = new HashMap<>();
    private final Map<List<Label>, Long> rows = new HashMap<>();
    private final Map<List<Label>, Extent> extents = new HashMap<>();

    /** Starts with every cell empty. */
    CellCounts(int replicates) {
        this.replicates = replicates;
    }

    /** Each domain's counts in every imputation, in the order of the labels. They are empty where it has no rows. */
    static SortedMap<List<Label>, List<CellCounts>> byDomain(
            List<Map<List<Label>, CellCounts>> imputations, int replicates) {
        CellCounts empty = new CellCounts(replicates);
        SortedMap<List<Label>, List<CellCounts>> domains = new TreeMap<>(Label.LIST_ORDER);
        imputations.stream()
                .flatMap(found -> found.keySet().stream())
                .forEach(labels -> domains.computeIfAbsent(
                        labels,
                        key -> imputations.stream()
                                .map(found -> found.getOrDefault(key, empty))
                                .toList()));
        return domains;
    }

    /** The levels that a column has in any imputation, in order, so that all imputations get the same table. */
    static List<Label> levels(List<CellCounts> imputations, int column) {
        return imputations.stream()
                .flatMap(counts -> counts.totals.keySet().stream())
                .map(labels -> labels.get(column))
                .distinct()
                .sorted()
                .toList();
    }

    /** The mean over the imputations of some count of rows, to the nearest row. */
    static <T> long meanRows(List<T> imputations, ToLongFunction<T> rows) {
        return Math.round(imputations.stream().mapToLong(rows).average().orElseThrow());
    }

    void put(List<Label> cell, Series sizes, long count, Extent extent) {
        extents.put(cell, extent);
        totals.put(cell, sizes);
        rows.put(cell, count);
    }

    boolean hasRows() {
        return rows.values().stream().anyMatch(count -> count > 0);
    }

    /** A cell's size. */
    Series total(List<Label> cell) {
        return Objects.requireNonNullElseGet(totals.get(cell), () -> Series.constant(0, replicates));
    }

    Extent extent(List<Label> cell) {
        return extents.getOrDefault(cell, Extent.NOWHERE);
    }

    /** A cell's rows that have a full-sample weight. */
    long rows(List<Label> cell) {
        return rows.getOrDefault(cell, 0L);
    }
}
