package org.halfsample.design;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.halfsample.table.InputException;
import org.halfsample.table.Schema;

/** Finds the columns that hold replicate weights. */
final class ReplicateColumns {
    private ReplicateColumns() {}

    /** The columns named by the prefix and digits alone, by their number. Letter case counts only between two sets. */
    static SortedMap<Integer, String> numbered(Schema data, String prefix, String weight) {
        Pattern anyCase =
                Pattern.compile(Pattern.quote(prefix) + "(\\d{1,9})", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        Map<Boolean, List<String>> spelt = data.names().stream()
                .filter(name -> !name.equals(weight) && anyCase.matcher(name).matches())
                .collect(Collectors.partitioningBy(name -> name.startsWith(prefix)));
        List<String> others = spelt.getOrDefault(false, List.of());
        SortedMap<Integer, String> found = byNumber(spelt.getOrDefault(true, List.of()), prefix);
        if (others.stream().noneMatch(name -> found.containsKey(number(name, prefix)))) {
            found.putAll(byNumber(others, prefix));
        }
        return found;
    }

    private static int number(String name, String prefix) {
        return Integer.parseInt(name.substring(prefix.length()));
    }

    private static SortedMap<Integer, String> byNumber(List<String> names, String prefix) {
        SortedMap<Integer, String> found = new TreeMap<>();
        for (String name : names) {
            String other = found.put(number(name, prefix), name);
            if (other != null) {
                throw new InputException(
                        "Columns '" + other + "' and '" + name + "' have the same replicate number.",
                        "Remove one, or select the replicate columns one by one.");
            }
        }
        return found;
    }

    /** Refuses no columns, and numbers with a gap. */
    static void requireRun(SortedMap<Integer, String> found, List<String> prefixes, Schema data) {
        if (found.isEmpty()) {
            throw new InputException(
                    "There is no column named "
                            + prefixes.stream()
                                    .map(prefix -> "'" + prefix + "'")
                                    .collect(Collectors.joining(" or ")) + " followed by digits.",
                    suggestion(data));
        }
        int expected = Math.min(1, found.firstKey());
        for (Map.Entry<Integer, String> column : found.entrySet()) {
            if (column.getKey() != expected) {
                throw new InputException(
                        "Replicate " + expected + " is missing: the next column is '" + column.getValue() + "'.",
                        "Restore the column, or select the replicate columns one by one if the gap is meant.");
            }
            expected++;
        }
    }

    private static String suggestion(Schema data) {
        Map<String, Long> runs = data.names().stream()
                .filter(name -> name.matches(".*\\D\\d+"))
                .collect(Collectors.groupingBy(
                        name -> name.replaceFirst("\\d+$", ""), TreeMap::new, Collectors.counting()));
        return runs.entrySet().stream()
                .filter(run -> run.getValue() > 3)
                .max(Map.Entry.comparingByValue())
                .map(run -> "Did you mean the prefix '" + run.getKey() + "', which has " + run.getValue() + " columns?")
                .orElse("Check the prefix. If the file has strata and PSUs instead, generate the replicates"
                        + " from those.");
    }
}
