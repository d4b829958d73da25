package org.halfsample.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.NearLabels;
import org.halfsample.table.Schema;

/** Checks the columns that one analysis reads. It speaks once for all imputations. */
final class ColumnChecks {
    private final Set<String> names = new LinkedHashSet<>();
    private final Set<String> groups = new HashSet<>();
    private final Map<String, LabelColumn> inScan = new LinkedHashMap<>();
    private final Map<String, Set<Label>> labels = new LinkedHashMap<>();

    /** Notes a column by the name that the analysis knows, which for plausible values is their pattern. */
    void add(String name) {
        names.add(name);
    }

    void addLabels(String name, LabelColumn column, boolean grouping) {
        add(name);
        if (!column.column().type().fitsDouble()) {
            inScan.put(name, column);
        }
        if (grouping) {
            groups.add(name);
        }
    }

    /** Keeps the labels of the scan that has ended, and lets go of its columns. */
    void endScan() {
        inScan.forEach((name, column) -> IntStream.range(0, column.size())
                .mapToObj(column::label)
                .forEach(labels.computeIfAbsent(name, key -> new HashSet<>())::add));
        inScan.clear();
    }

    List<String> warnings(Schema data, Imputations imputations) {
        List<String> warnings = new ArrayList<>();
        labels.forEach((name, own) -> NearLabels.warning(name, own, groups.contains(name) ? "groups" : "categories")
                .ifPresent(warnings::add));
        List<String> read = new ArrayList<>(names);
        read.addAll(imputations.resolve(data.lineage().inputs(names)));
        warnings.addAll(PlausibleNames.warnings(read, data));
        return warnings;
    }
}
