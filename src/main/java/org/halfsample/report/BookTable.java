package org.halfsample.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;

/**
 * Writes a table's headings and rows into a sheet. A sheet's cell holds one number, so a table's column becomes several
 * under one heading: the number, its flag, each number of its companions, and the letters.
 */
final class BookTable {
    private static final String SHADE = "FFE8EDF3";
    private static final String WHITE = "FFFFFFFF";
    private static final String LEFT = "left";
    private static final String RIGHT = "right";
    private static final int WIDEST_TEXT = 50;
    private static final int NARROWEST_STUB = 16;
    private static final int UNWRAPPED_HEADING = 14;
    private static final int LONGEST_WORD = 30;
    private static final double PADDING = 2;
    private static final double CAPITAL = 1.3;

    private final LaidOutTable table;
    private final Worksheet sheet;
    private final BookCells cells;
    private final List<ColumnShape> shapes;
    private final List<HeadingGrid.Box> boxes;
    // Where each of the table's columns starts in the sheet, and where the last one ends.
    private final int[] starts;
    private final double[] widths;

    BookTable(LaidOutTable table, Worksheet sheet) {
        this.table = table;
        this.sheet = sheet;
        this.cells = new BookCells(sheet);
        this.shapes = ColumnShape.of(table);
        this.boxes = new HeadingGrid(table).boxes();
        this.starts = new int[shapes.size() + 1];
        List<Double> all = new ArrayList<>(table.hasStubs() ? List.of(stubWidth(table)) : List.of());
        for (int column = 0; column < shapes.size(); column++) {
            starts[column] = all.size();
            addWidths(shapes.get(column), all);
        }
        starts[shapes.size()] = all.size();
        if (all.size() >= Worksheet.MAX_COLS) {
            throw new InputException(
                    "The table '" + table.name() + "' needs " + Phrases.whole(all.size())
                            + " columns, which is more than a workbook holds.",
                    "Make several tables of it, or write it as CSV.");
        }
        this.widths = all.stream().mapToDouble(Double::doubleValue).toArray();
        for (int box = boxes.size() - 1; box >= 0; box--) {
            widen(boxes.get(box));
        }
    }

    private static double stubWidth(LaidOutTable table) {
        int widest = table.rows().stream()
                .filter(row -> !row.cells().isEmpty())
                .mapToInt(row -> Texts.width(row.stub()) + 2 * row.indent())
                .max()
                .orElse(0);
        return Math.min(WIDEST_TEXT, Math.max(NARROWEST_STUB, widest)) + PADDING;
    }

    private static void addWidths(ColumnShape shape, List<Double> widths) {
        widths.add(Math.min(WIDEST_TEXT, shape.mainWidth()) + PADDING + (shape.isText() ? 2 : 0));
        if (shape.flagWidth() > 0) {
            widths.add(shape.flagWidth() + 1.0);
        }
        shape.slotWidths().forEach(width -> widths.add(width + 1.0));
        if (shape.lettersWidth() > 0) {
            widths.add(Math.ceil(shape.lettersWidth() * CAPITAL) + 1);
        }
    }

    /** A heading wraps, but between words, and not if it is short. */
    private void widen(HeadingGrid.Box box) {
        int from = starts[box.column()];
        int to = starts[box.column() + box.columns()];
        int longest = Texts.wrap(box.text(), Math.max(UNWRAPPED_HEADING, Texts.width(box.text()) / 3)).stream()
                .mapToInt(Texts::width)
                .max()
                .orElse(0);
        double lacking = Math.min(LONGEST_WORD, longest) * 1.1
                + PADDING
                - IntStream.range(from, to).mapToDouble(c -> widths[c]).sum();
        for (int column = 0; lacking > 0 && column < box.columns(); column++) {
            widths[starts[box.column() + column]] += lacking / box.columns() / 2;
            widths[starts[box.column() + column + 1] - 1] += lacking / box.columns() / 2;
        }
    }

    /** The widths that the table asks for. */
    double[] widths() {
        return widths;
    }

    /** Writes from a row down, given the last column of the sheet's running text, and its columns' widths. */
    void write(int top, int lastProseColumn, List<Double> given) {
        int lines = table.headings().size();
        int[] heights = new int[lines];
        if (starts[0] > 0) {
            heading(top, new HeadingGrid.Box(table.stubHeading(), 0, lines, 0, 1), 0, 1, LEFT);
            heights[lines - 1] = BookCells.lines(table.stubHeading(), given.get(0)) - lines + 1;
        }
        for (HeadingGrid.Box box : boxes) {
            int from = starts[box.column()];
            int to = starts[box.column() + box.columns()];
            String side = shapes.get(box.column()).isText() ? LEFT : RIGHT;
            heading(top, box, from, to, to - from > 1 ? "center" : side);
            int last = box.row() + box.rows() - 1;
            int needed = BookCells.lines(box.text(), (sum(given, from, to) - 1) / 1.1);
            heights[last] = Math.max(heights[last], needed - box.rows() + 1);
        }
        for (int line = 0; line < lines; line++) {
            cells.height(top + line, heights[line], BookCells.BODY);
        }
        int joined = Math.min(lastProseColumn, widths.length - 1);
        for (int at = 0; at < table.rows().size(); at++) {
            Line line = new Line(
                    table.rows().get(at), top + lines + at, at == table.rows().size() - 1);
            line.write(joined, sum(given, 0, joined + 1));
        }
    }

    private static double sum(List<Double> widths, int from, int to) {
        return widths.subList(from, to).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    private void heading(int top, HeadingGrid.Box box, int from, int to, String alignment) {
        int first = top + box.row();
        cells.text(first, from, box.text());
        StyleSetter style = sheet.range(first, from, first + box.rows() - 1, to - 1)
                .style()
                .fontName(BookCells.FONT)
                .fontSize(BookCells.BODY)
                .bold()
                .fontColor(WHITE)
                .fillColor(BookCells.INK)
                .borderStyle(BorderStyle.THIN)
                .borderColor(WHITE)
                .horizontalAlignment(alignment)
                .indent(LEFT.equals(alignment) && from > 0 ? 1 : 0)
                .verticalAlignment("bottom")
                .wrapText(true);
        (box.rows() > 1 || to - from > 1 ? style.merge() : style).set();
    }

    /** One row of the body. Every cell of it is styled, so that its shade and rule have no gaps. */
    private final class Line {
        private final Row row;
        private final int at;
        private final boolean last;

        Line(Row row, int at, boolean last) {
            this.row = row;
            this.at = at;
            this.last = last;
        }

        void write(int lastJoined, double joinedWidth) {
            if (starts[0] > 0) {
                cells.text(at, 0, row.stub());
                if (row.cells().isEmpty()) {
                    cells.across(at, lastJoined, BookCells.lines(row.stub(), joinedWidth / 1.1), BookCells.BODY);
                }
                style(0, LEFT).indent(row.indent()).wrapText(true).set();
            }
            for (int column = 0; column < shapes.size(); column++) {
                write(row.cell(column), shapes.get(column), starts[column]);
            }
        }

        private void write(Cell cell, ColumnShape shape, int start) {
            int column = start;
            if (Double.isFinite(cell.value())) {
                style(column, RIGHT)
                        .format(cells.number(at, column, cell.value(), cell.notation(), "", ""))
                        .set();
            } else {
                text(column, ColumnShape.lead(cell), shape.isText() ? LEFT : RIGHT)
                        .indent(shape.isText() && column > 0 ? 1 : 0)
                        .wrapText(shape.mainWidth() > WIDEST_TEXT)
                        .set();
            }
            if (shape.flagWidth() > 0) {
                text(++column, ColumnShape.flag(cell), LEFT).set();
            }
            int end = column + shape.slotWidths().size();
            for (Companion companion : cell.companions()) {
                for (int position = 0; position < companion.values().size(); position++) {
                    write(companion, position, ++column);
                }
            }
            while (column < end) {
                style(++column, LEFT).set();
            }
            if (shape.lettersWidth() > 0) {
                text(column + 1, cell.letters(), LEFT)
                        .bold()
                        .fontColor(BookCells.LINK)
                        .set();
            }
        }

        private void write(Companion companion, int position, int column) {
            double value = companion.values().get(position);
            StyleSetter style = style(column, position == 0 ? RIGHT : LEFT).fontColor(BookCells.MUTED);
            if (Double.isFinite(value)) {
                style.format(cells.number(
                        at,
                        column,
                        value,
                        companion.notation(),
                        companion.before(position),
                        companion.after(position)));
            } else {
                cells.text(at, column, companion.text(position));
            }
            style.set();
        }

        private StyleSetter text(int column, String text, String alignment) {
            cells.text(at, column, text);
            return style(column, alignment);
        }

        private StyleSetter style(int column, String alignment) {
            StyleSetter style =
                    cells.style(at, column).horizontalAlignment(alignment).verticalAlignment("top");
            if (last) {
                style.borderStyle(BorderSide.BOTTOM, BorderStyle.THIN).borderColor(BorderSide.BOTTOM, BookCells.INK);
            }
            return switch (row.kind()) {
                case DATA -> style;
                case SECTION -> style.bold().fillColor(SHADE);
                case TOTAL -> style.bold();
                case BASE -> style.italic().fontColor(BookCells.MUTED);
            };
        }
    }
}
