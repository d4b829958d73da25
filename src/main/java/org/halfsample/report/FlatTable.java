package org.halfsample.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Internal;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A laid-out table as an ordinary table of texts, and the way back. Users may filter, sort and edit the texts in
 * between, so the way back follows the texts, and takes from the layout only what still agrees with them.
 */
@Internal
public final class FlatTable {
    private static final String INDENT = "\u2003";

    private final LaidOutTable layout;
    private final List<String> names;

    public FlatTable(LaidOutTable layout) {
        this.layout = layout;
        HeadingGrid headings = new HeadingGrid(layout);
        Set<String> taken = new LinkedHashSet<>();
        for (int column = -1; column < layout.columnCount(); column++) {
            String text = column < 0 ? Texts.line(layout.stubHeading()).strip() : headings.path(column);
            String name = text.isEmpty() ? (column < 0 ? "Row" : "Column " + (column + 1)) : text;
            String unique = name;
            for (int copy = 2; !taken.add(unique); copy++) {
                unique = name + " (" + copy + ")";
            }
        }
        this.names = List.copyOf(taken);
    }

    /** The stubs and the printed cells, and then a row for each footnote. */
    public Table table() {
        Table.Builder table = Table.builder(Schema.of(Column.all(ColumnType.TEXT, names.toArray(String[]::new))));
        for (Row row : layout.rows()) {
            table.add(IntStream.range(-1, layout.columnCount())
                    .mapToObj(
                            column -> column < 0 ? stub(row) : row.cell(column).toString())
                    .toArray());
        }
        for (Footnote note : layout.footnotes()) {
            table.add(IntStream.range(0, names.size())
                    .mapToObj(column -> column == 0 ? note.toString() : "")
                    .toArray());
        }
        return table.build();
    }

    private static String stub(Row row) {
        return INDENT.repeat(row.indent()) + row.stub();
    }

    /**
     * Lays the texts out again. All footnotes stay, since they explain the flags.
     *
     * @param flat what has become of {@link #table}, whose rows had the keys Row0, Row1 and so on
     * @param stubColumn the present name of its first column
     */
    public Outcome<LaidOutTable> restore(DataSource flat, String stubColumn) {
        Restoration restoration = new Restoration(flat, stubColumn);
        LaidOutTable table = restoration.table();
        return new Outcome<>(
                table,
                restoration.changed == 0
                        ? List.of()
                        : List.of("In the table '" + layout.name() + "', "
                                + Phrases.count(restoration.changed, "cell differs", "cells differ")
                                + " from what was laid out, and can be written only as text. To keep the numbers,"
                                + " change no more than the labels, the order, and which rows and columns there are."));
    }

    private final class Restoration {
        private final DataSource flat;
        private final List<List<String>> texts;
        private final int stubAt;
        private final List<Integer> shown;
        private final List<Integer> origins;
        private long changed;

        Restoration(DataSource flat, String stubColumn) {
            this.flat = flat;
            this.texts = TidyLayout.texts(flat);
            List<String> present = flat.schema().names();
            this.stubAt = present.indexOf(stubColumn);
            this.shown = IntStream.range(0, present.size())
                    .filter(column -> column != stubAt)
                    .boxed()
                    .toList();
            this.origins = shown.stream()
                    .map(column -> Math.max(0, names.indexOf(present.get(column))) - 1)
                    .toList();
        }

        LaidOutTable table() {
            Map<String, Row> byKey = new HashMap<>();
            layout.rows().forEach(row -> byKey.put("Row" + byKey.size(), row));
            List<String> notes =
                    layout.footnotes().stream().map(Footnote::toString).toList();
            List<Row> rows = new ArrayList<>();
            try (RowCursor keys = flat.open(new int[0])) {
                for (int row = 0; keys.next(); row++) {
                    if (!notes.contains(texts.get(stubAt).get(row))) {
                        rows.add(row(row, byKey.get(flat.hasRowKeys() ? keys.key() : "Row" + row)));
                    }
                }
            }
            String stubName = flat.schema().names().get(stubAt);
            return new LaidOutTable(
                    layout.name(),
                    layout.title(),
                    layout.subtitle(),
                    stubName.equals(names.get(0)) ? layout.stubHeading() : stubName,
                    IntStream.range(0, layout.headings().size())
                            .mapToObj(this::headings)
                            .toList(),
                    rows,
                    layout.footnotes());
        }

        private Row row(int position, @Nullable Row keyed) {
            String stub = texts.get(stubAt).get(position);
            // Keys can be made anew, so a row is the same only if its label or all its figures are.
            Row known = keyed != null && (stub(keyed).equals(stub) || agrees(keyed, position)) ? keyed : null;
            List<Cell> cells = new ArrayList<>();
            for (int column = 0; column < shown.size(); column++) {
                String text = texts.get(shown.get(column)).get(position);
                Cell cell = known == null || origins.get(column) < 0 ? Cell.EMPTY : known.cell(origins.get(column));
                boolean same = cell.toString().equals(text);
                changed += same ? 0 : 1;
                cells.add(same ? cell : Cell.of(text));
            }
            if (known == null) {
                return Row.of(stub, cells);
            }
            boolean bare = known.cells().isEmpty() && cells.stream().allMatch(Cell.EMPTY::equals);
            return new Row(
                    known.kind(), stub.replaceFirst("^" + INDENT + "+", ""), known.indent(), bare ? List.of() : cells);
        }

        private boolean agrees(Row row, int position) {
            return IntStream.range(0, shown.size())
                    .filter(column -> origins.get(column) >= 0)
                    .allMatch(column -> row.cell(origins.get(column))
                            .toString()
                            .equals(texts.get(shown.get(column)).get(position)));
        }

        /** Neighbours that shared a heading still do. A new column has its name in the last line. */
        private List<Heading> headings(int line) {
            List<Heading> old = layout.headings().get(line);
            int[] owners = IntStream.range(0, old.size())
                    .flatMap(heading ->
                            IntStream.range(0, old.get(heading).span()).map(column -> heading))
                    .toArray();
            List<Heading> made = new ArrayList<>();
            int last = -1;
            for (int column = 0; column < shown.size(); column++) {
                int owner = origins.get(column) < 0 ? -1 : owners[origins.get(column)];
                if (owner < 0) {
                    boolean lowest = line == layout.headings().size() - 1;
                    made.add(Heading.of(lowest ? flat.schema().names().get(shown.get(column)) : ""));
                } else {
                    int span = owner == last ? made.remove(made.size() - 1).span() + 1 : 1;
                    made.add(new Heading(old.get(owner).text(), span));
                }
                last = owner;
            }
            return made;
        }
    }
}
