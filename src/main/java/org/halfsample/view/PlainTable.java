package org.halfsample.view;

import java.util.List;
import java.util.function.Predicate;
import org.halfsample.report.Footnote;
import org.halfsample.report.Heading;
import org.halfsample.report.LaidOutTable;
import org.halfsample.report.Row;
import org.halfsample.report.TidyLayout;

/** Lays out a result that is no table of estimates: its columns that hold anything, under headings in words. */
final class PlainTable {
    private PlainTable() {}

    static LaidOutTable of(String name, Records records, Predicate<String> wanted) {
        List<String> columns = records.schema().names().stream()
                .filter(wanted)
                .filter(column -> records.rows().isEmpty()
                        || records.rows().stream()
                                .anyMatch(row -> !row.text(column).isEmpty()))
                .toList();
        List<Row> rows = TidyLayout.rows(
                columns.stream().map(records.schema()::column).toList(),
                columns.stream()
                        .map(column -> records.rows().stream()
                                .map(row -> row.text(column))
                                .toList())
                        .toList());
        // The engine's names are in small letters. Any other is the user's, and stays as it is.
        List<Heading> headings = columns.stream()
                .map(column -> Heading.of(column.matches("[a-z][a-z_12]*") ? Words.of(column) : column))
                .toList();
        return LaidOutTable.of(name, List.of(headings), rows)
                .withFootnotes(records.notes().stream().map(Footnote::of).toList());
    }
}
