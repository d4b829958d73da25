package org.halfsample.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Finds labels that differ only in letter case or spaces, and so are probably one value typed in several ways. A space
 * between two digits counts, since '1 11' and '11 1' are different codes.
 */
@Internal
public final class NearLabels {
    private static final int MOST_NAMED = 3;

    private NearLabels() {}

    /**
     * Finds the labels that resemble each other.
     *
     * @param labels any labels, which may repeat
     * @return each set of two or more, in the order of labels
     */
    public static List<List<Label>> find(Collection<Label> labels) {
        Map<Label, Label> firsts = new HashMap<>();
        Map<Label, NavigableSet<Label>> sets = new HashMap<>();
        for (Label label : labels) {
            String folded = fold(label.text());
            Label key = folded.equals(label.text()) ? label : Label.of(folded);
            Label first = firsts.putIfAbsent(key, label);
            if (first != null && !first.equals(label)) {
                sets.computeIfAbsent(key, own -> new TreeSet<>(List.of(first))).add(label);
            }
        }
        return sets.values().stream()
                .sorted(Comparator.comparing(NavigableSet::first))
                .map(List::copyOf)
                .toList();
    }

    /**
     * Words the warning on a column's labels.
     *
     * @param column the column's name
     * @param labels its labels, which may repeat
     * @param things what the labels make, in the plural, such as "groups" or "PSUs"
     * @return the warning; nothing if no labels resemble each other
     */
    public static Optional<String> warning(String column, Collection<Label> labels, String things) {
        List<List<Label>> sets = find(labels);
        if (sets.isEmpty()) {
            return Optional.empty();
        }
        List<String> named = new ArrayList<>();
        sets.stream()
                .limit(MOST_NAMED)
                .forEach(set -> named.add(Phrases.list(
                        set.stream().map(label -> "'" + label + "'").toList())));
        if (sets.size() > MOST_NAMED) {
            named.add(Phrases.count(sets.size() - MOST_NAMED, "more such set", "more such sets"));
        }
        return Optional.of("Column '" + column + "' has labels that differ only in case or spaces: "
                + String.join("; ", named) + ". They count as different " + things
                + ". If they mean the same, spell them one way.");
    }

    /**
     * Words the warning on all the labels that a scan has met in a column.
     *
     * @param column the column, after the scan
     * @param things what the labels make, in the plural, such as "groups" or "PSUs"
     * @return the warning; nothing if no labels resemble each other
     */
    public static Optional<String> warning(LabelColumn column, String things) {
        if (column.column().type().fitsDouble()) {
            return Optional.empty();
        }
        return warning(
                column.column().name(),
                IntStream.range(0, column.size()).mapToObj(column::label).toList(),
                things);
    }

    private static String fold(String text) {
        StringBuilder folded = new StringBuilder(text.length());
        boolean afterSpace = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean space = Character.isWhitespace(c) || Character.isSpaceChar(c);
            if (!space) {
                if (afterSpace && Character.isDigit(c) && endsInDigit(folded)) {
                    folded.append(' ');
                }
                folded.append(c);
            }
            afterSpace = space;
        }
        return folded.toString().toLowerCase(Locale.ROOT);
    }

    private static boolean endsInDigit(StringBuilder text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
    }
}
