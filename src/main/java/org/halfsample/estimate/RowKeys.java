package org.halfsample.estimate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/** The key columns of the results, and the families of rows that are compared with each other. */
final class RowKeys {
    private final Estimates spec;
    private final List<Request> requests;
    private final List<String> by;
    private final List<List<String>> groupings;

    RowKeys(Estimates spec) {
        this.spec = spec;
        this.requests = spec.requests();
        this.by = spec.by();
        this.groupings = spec.groupings();
    }

    /** Whether a value or its label is what the user named. */
    static boolean isNamed(Label label, String name) {
        return label.equals(Label.of(name)) || label.shown().equals(name);
    }

    Statistic statistic(ResultKey key) {
        return requests.get(key.request()).statistic();
    }

    /** The groups and the other keys. */
    List<Label> all(ResultKey key) {
        return labels(key, by);
    }

    /** The keys of a family, without the column that is compared; without any groups if all are. */
    List<Label> ofFamily(ResultKey key, @Nullable String compared) {
        return labels(
                key,
                by.stream()
                        .filter(column -> compared != null && !column.equals(compared))
                        .toList());
    }

    private List<Label> labels(ResultKey key, List<String> columns) {
        List<String> used = groupings.get(key.grouping());
        List<Label> keys = new ArrayList<>();
        columns.forEach(
                column -> keys.add(used.contains(column) ? key.domain().get(used.indexOf(column)) : Label.MISSING));
        if (spec.subtotals()) {
            keys.add(Label.of(
                    by.stream().filter(column -> !used.contains(column)).collect(Collectors.joining(", "))));
        }
        String statistic =
                Phrases.keyword(statistic(key)) + (factor(key) == 1 ? "" : " per " + Phrases.number(factor(key)));
        keys.addAll(List.of(Label.of(requests.get(key.request()).variable()), Label.of(statistic), key.level()));
        return keys;
    }

    /** What a statistic is multiplied by to give a rate. */
    double factor(ResultKey key) {
        return statistic(key).isQuotient() ? spec.ratePer() : 1;
    }

    /** A row's estimate as it is shown. */
    Estimate shown(ResultRow row) {
        return row.estimate().times(factor(row.key()));
    }

    /** A row's group in one of the columns that it is grouped by. */
    Label group(ResultKey key, String column) {
        return key.domain().get(groupings.get(key.grouping()).indexOf(column));
    }

    /** The rows that differ only in one column, or in any of the grouping columns if none is named. */
    Collection<List<ResultRow>> families(List<ResultRow> rows, @Nullable String compared) {
        Map<ResultKey, List<ResultRow>> families = new LinkedHashMap<>();
        for (ResultRow row : rows) {
            int position =
                    compared == null ? 0 : groupings.get(row.key().grouping()).indexOf(compared);
            if (position >= 0) {
                ResultKey family =
                        compared == null ? row.key().acrossDomains() : row.key().across(position);
                families.computeIfAbsent(family, key -> new ArrayList<>()).add(row);
            }
        }
        return families.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(ResultKey.ORDER))
                .map(Map.Entry::getValue)
                .toList();
    }
}
