package org.halfsample.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;

/**
 * The keys of a table of estimates, and the rows that a reference in square brackets means. A reference lists, with
 * commas between them, values of keys, each with its column's name or without.
 *
 * @param columns the key columns
 * @param rows each estimate's labels in them
 */
record Keys(List<String> columns, List<List<Label>> rows) {
    private static final Pattern PART = Pattern.compile("(?:'[^']*+'|[^,])++");

    /** Reads some columns of a table. */
    static Keys read(DataSource table, List<String> columns) {
        Scan scan = new Scan(table);
        List<LabelColumn> labels =
                columns.stream().map(scan::labelsInAnySpelling).toList();
        List<List<Label>> rows = new ArrayList<>();
        scan.run(
                Execution.DEFAULT,
                "The table of estimates",
                count -> IntStream.range(0, count)
                        .forEach(row -> rows.add(
                                labels.stream().map(column -> column.at(row)).toList())));
        return new Keys(columns, rows);
    }

    /** The rows that a reference fits. A key whose value holds commas or equals signs is tried whole first. */
    List<Integer> find(String reference) {
        List<Integer> whole = find(List.of(reference));
        return whole.isEmpty()
                ? find(PART.matcher(reference).results().map(MatchResult::group).toList())
                : whole;
    }

    private List<Integer> find(List<String> parts) {
        List<Predicate<List<Label>>> tests =
                parts.stream().map(String::strip).map(this::test).toList();
        return IntStream.range(0, rows.size())
                .filter(row -> tests.stream().allMatch(test -> test.test(rows.get(row))))
                .boxed()
                .toList();
    }

    private Predicate<List<Label>> test(String part) {
        Label bare = value(part);
        Predicate<List<Label>> test = row -> !bare.isMissing() && row.contains(bare);
        for (int sign = part.indexOf('='); sign >= 0; sign = part.indexOf('=', sign + 1)) {
            int column = columns.indexOf(part.substring(0, sign).strip());
            Label value = value(part.substring(sign + 1).strip());
            test = column < 0 ? test : test.or(row -> row.get(column).equals(value));
        }
        return test;
    }

    private static Label value(String text) {
        boolean quoted = text.length() > 1 && text.startsWith("'") && text.endsWith("'");
        return Label.of(quoted ? text.substring(1, text.length() - 1) : text);
    }

    /** Whether a reference names the value that one of its rows has in a column, and does not merely find no other. */
    boolean isNamed(String reference, int row, int column) {
        List<Label> changed = new ArrayList<>(rows.get(row));
        changed.set(column, Label.of("\0"));
        return new Keys(columns, List.of(changed)).find(reference).isEmpty();
    }

    /** The positions of the columns in which some rows differ. */
    List<Integer> varying(List<Integer> some) {
        return IntStream.range(0, columns.size())
                .filter(column -> some.stream()
                                .map(row -> rows.get(row).get(column))
                                .distinct()
                                .count()
                        > 1)
                .boxed()
                .toList();
    }

    List<Label> labels(int row, List<Integer> positions) {
        return positions.stream().map(rows.get(row)::get).toList();
    }

    /** "sex = 1, race = 3". */
    String name(int row, List<Integer> positions) {
        return Phrases.classOf(positions.stream().map(columns::get).toList(), labels(row, positions));
    }

    /** A reference to the last row, to show how one is written. */
    String example() {
        List<Integer> telling = varying(IntStream.range(0, rows.size()).boxed().toList());
        List<Label> last = rows.get(rows.size() - 1);
        return (telling.isEmpty() ? IntStream.range(0, columns.size()).boxed().toList() : telling)
                .stream()
                        .filter(column -> !last.get(column).isMissing())
                        .map(column -> columns.get(column) + "="
                                + quoted(last.get(column).text()))
                        .collect(Collectors.joining(", ", "[", "]"));
    }

    private static String quoted(String text) {
        return text.chars().anyMatch(letter -> ",[]".indexOf(letter) >= 0) ? "'" + text + "'" : text;
    }
}
