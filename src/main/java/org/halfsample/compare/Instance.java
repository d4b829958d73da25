package org.halfsample.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.expression.Definition;
import org.halfsample.table.expression.Expression;
import org.halfsample.table.expression.Node;
import org.jspecify.annotations.Nullable;

/**
 * A contrast within one combination of the keys that its references leave open.
 *
 * @param name the contrast's name
 * @param expression its formula
 * @param within those keys in words; empty if none is open
 * @param rows the row of the estimate that each reference means there; a reference that means none is absent
 */
record Instance(String name, Expression expression, String within, Map<String, Integer> rows) {
    private static final int MOST = 100_000;

    /** All of a contrast's, in the order of the estimates. */
    static List<Instance> of(Definition contrast, Keys keys) {
        Map<String, List<Integer>> found = new LinkedHashMap<>();
        for (Node leaf : contrast.expression().leaves()) {
            if (leaf instanceof Node.Reference reference) {
                found.computeIfAbsent(reference.text(), text -> rows(contrast.expression(), reference, keys));
            }
        }
        List<Integer> widest = found.values().stream()
                .max(Comparator.<List<Integer>>comparingInt(
                                rows -> keys.varying(rows).size())
                        .thenComparingInt(List::size))
                .orElseThrow();
        List<Integer> open = keys.varying(widest);
        if (widest.size() > MOST) {
            throw new InputException(
                    "The contrast '" + contrast.name() + "' would have more than " + Phrases.whole(MOST)
                            + " rows, which is the limit.",
                    "Name more keys in its references.");
        }
        Map<String, IntFunction<@Nullable Integer>> partners = new LinkedHashMap<>();
        found.forEach((text, rows) -> partners.put(text, partners(contrast, text, rows, open, keys)));
        List<Instance> instances = new ArrayList<>();
        for (int row : widest) {
            Map<String, Integer> own = new LinkedHashMap<>();
            partners.forEach((text, partner) -> own.computeIfAbsent(text, absent -> partner.apply(row)));
            instances.add(new Instance(contrast.name(), contrast.expression(), keys.name(row, open), own));
        }
        return instances;
    }

    private static List<Integer> rows(Expression expression, Node.Reference reference, Keys keys) {
        List<Integer> rows = keys.find(reference.text());
        if (rows.isEmpty()) {
            throw expression.refusal(
                    reference,
                    "No estimate has the keys [" + reference.text() + "].",
                    "Write them as the table of estimates shows them"
                            + (keys.rows().isEmpty() ? "." : ", as in " + keys.example() + "."));
        }
        return rows;
    }

    /** Finds, for a row of the widest reference, the row of another that has the same open keys. */
    private static IntFunction<@Nullable Integer> partners(
            Definition contrast, String text, List<Integer> rows, List<Integer> open, Keys keys) {
        List<Integer> own = keys.varying(rows);
        Map<List<Label>, Integer> byKeys = new HashMap<>();
        rows.forEach(row -> byKeys.put(keys.labels(row, own), row));
        if (!open.containsAll(own) || byKeys.size() < rows.size()) {
            throw new InputException(
                    "In the contrast '" + contrast.name() + "', [" + text + "] fits " + Phrases.whole(rows.size())
                            + " estimates, which cannot be paired with those of its other references.",
                    "Name more of its keys, as in " + keys.example() + ".");
        }
        List<Integer> shared = open.stream()
                .filter(column -> own.contains(column) || !keys.isNamed(text, rows.get(0), column))
                .toList();
        Map<List<Label>, Integer> partners = new HashMap<>();
        rows.forEach(row -> partners.put(keys.labels(row, shared), row));
        return row -> partners.get(keys.labels(row, shared));
    }
}
