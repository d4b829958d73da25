package org.halfsample.contingency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;

/**
 * A user's design or contrast matrix.
 *
 * @param columns the numbers of each column, by its name
 * @param names each row's value in the column 'contrast', if there is one
 */
record NumberTable(Map<String, List<Double>> columns, List<String> names) {
    private static final int MOST_ROWS = 1000;

    static NumberTable read(DataSource table, String what) {
        Scan scan = new Scan(table);
        List<NumberColumn> numbers = table.schema().names().stream()
                .filter(name -> !"contrast".equals(name))
                .map(scan::numbers)
                .toList();
        LabelColumn labels = table.schema().has("contrast") ? scan.labels("contrast") : null;
        NumberTable found = new NumberTable(new LinkedHashMap<>(), new ArrayList<>());
        scan.run(Execution.DEFAULT, what, rows -> {
            if (rows > MOST_ROWS || numbers.isEmpty()) {
                throw new InputException(
                        what + " has no numeric column, or more than " + Phrases.whole(MOST_ROWS) + " rows.",
                        "Check that it is the right table.");
            }
            for (NumberColumn column : numbers) {
                if (column.firstMissing(rows) >= 0) {
                    throw new InputException(
                            what + " lacks a value in column '" + column.name() + "', "
                                    + scan.where(column.firstMissing(rows)) + ".",
                            "Write 0 there.");
                }
                found.columns()
                        .put(
                                column.name(),
                                Arrays.stream(column.values(), 0, rows).boxed().toList());
            }
            IntStream.range(0, rows)
                    .forEach(i -> found.names()
                            .add(labels == null ? "contrast" : labels.at(i).toString()));
        });
        return new NumberTable(Collections.unmodifiableMap(found.columns()), List.copyOf(found.names()));
    }

    int rows() {
        return names.size();
    }
}
