package org.halfsample.report;

import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/** Fills one sheet of a workbook with tables and paragraphs, one under another, and sets it up for printing. */
final class BookSheet {
    private static final int PORTRAIT = 100;
    private static final int LANDSCAPE = 300;
    private static final int NARROWEST_PROSE = 60;
    private static final int WIDEST_PROSE = 120;
    private static final int MOST_FROZEN_ROWS = 10;
    private static final float MARGIN = 0.5f;

    private final Worksheet sheet;
    private final BookCells cells;
    private final List<Double> widths = new ArrayList<>();
    private final List<Place> sections = new ArrayList<>();
    private int lastProseColumn = -1;
    private double proseWidth;
    private int row;

    /** A text that the contents sheet links to, and its row. */
    record Place(String text, int row) {}

    private BookSheet(Worksheet sheet) {
        this.sheet = sheet;
        this.cells = new BookCells(sheet);
    }

    static BookSheet write(Sheet content, Worksheet sheet) {
        BookSheet writer = new BookSheet(sheet);
        List<BookTable> tables = content.tables().stream()
                .map(table -> new BookTable(table, sheet))
                .toList();
        writer.setWidths(tables, content.blocks().size() > tables.size());
        int next = 0;
        for (Block block : content.blocks()) {
            if (block instanceof LaidOutTable table) {
                writer.add(table, tables.get(next++), tables.size() == 1);
            } else if (block instanceof Paragraph paragraph) {
                writer.add(paragraph);
            }
        }
        sheet.hideGridLines();
        return writer;
    }

    String name() {
        return sheet.getName();
    }

    List<Place> sections() {
        return sections;
    }

    /** The tables share the columns. Running text takes the first of them, and further ones if it must. */
    private void setWidths(List<BookTable> tables, boolean paragraphs) {
        for (BookTable table : tables) {
            for (int column = 0; column < table.widths().length; column++) {
                if (column == widths.size()) {
                    widths.add(0.0);
                }
                widths.set(column, Math.max(widths.get(column), table.widths()[column]));
            }
        }
        double whole = widths.stream().mapToDouble(Double::doubleValue).sum();
        int narrowest = paragraphs ? PORTRAIT : NARROWEST_PROSE;
        if (whole < narrowest) {
            // LibreOffice does not shrink a single column to fit the page.
            widths.addAll(List.of((narrowest - whole) / 2, (narrowest - whole) / 2));
        }
        for (int column = 0; column < widths.size(); column++) {
            sheet.width(column, Math.min(Worksheet.MAX_COL_WIDTH, widths.get(column)));
            if (lastProseColumn == column - 1 && (column == 0 || proseWidth + widths.get(column) <= WIDEST_PROSE)) {
                lastProseColumn = column;
                proseWidth += widths.get(column);
            }
        }
        fitToPages(sheet, whole);
    }

    /** A sheet is printed one page wide, unless that would make it too small to read. */
    static void fitToPages(Worksheet sheet, double width) {
        sheet.pageOrientation(width <= PORTRAIT ? "portrait" : "landscape");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) Math.max(1, Math.ceil(width / LANDSCAPE)));
        sheet.fitToHeight((short) 0);
        sheet.leftMargin(MARGIN);
        sheet.rightMargin(MARGIN);
        sheet.footer("page 1 of ?", Position.RIGHT, BookCells.NOTE);
    }

    private void add(LaidOutTable table, BookTable writer, boolean alone) {
        if (!table.title().isEmpty()) {
            if (!alone) {
                sections.add(new Place(table.title(), row));
            }
            prose(table.title(), BookCells.TITLE)
                    .bold()
                    .fontColor(BookCells.INK)
                    .set();
        }
        if (!table.subtitle().isEmpty()) {
            prose(table.subtitle(), BookCells.BODY).fontColor(BookCells.MUTED).set();
        }
        int body = row + table.headings().size();
        writer.write(row, lastProseColumn, widths);
        if (alone) {
            keepInSight(row, body, table.hasStubs());
        }
        for (int at = 0; at < table.rows().size(); at++) {
            Row line = table.rows().get(at);
            if (alone
                    && line.kind() == Row.Kind.SECTION
                    && line.indent() == 0
                    && !line.stub().isBlank()) {
                sections.add(new Place(line.stub(), body + at));
            }
        }
        row = body + table.rows().size();
        table.footnotes()
                .forEach(note -> prose(note.toString(), BookCells.NOTE)
                        .fontColor(BookCells.MUTED)
                        .set());
        row++;
    }

    /** The headings and the stubs stay when the sheet is scrolled, and are on every printed page. */
    private void keepInSight(int head, int body, boolean stubs) {
        if (body <= MOST_FROZEN_ROWS) {
            sheet.freezePane(stubs ? 1 : 0, body);
        }
        sheet.repeatRows(head, body - 1);
        if (stubs) {
            sheet.repeatCols(0);
        }
    }

    private void add(Paragraph paragraph) {
        switch (paragraph.kind()) {
            case TEXT -> {
                prose(paragraph.text(), BookCells.BODY).set();
                row++;
            }
            case HEADING ->
                prose(paragraph.text(), BookCells.TITLE)
                        .bold()
                        .fontColor(BookCells.INK)
                        .set();
            case CODE -> {
                paragraph.text().lines().forEach(line -> {
                    cells.text(row, 0, line);
                    cells.across(row++, lastProseColumn, BookCells.lines(line, proseWidth - 2), BookCells.NOTE)
                            .fontName("Courier New")
                            .set();
                });
                row++;
            }
        }
    }

    private StyleSetter prose(String text, int size) {
        cells.text(row, 0, text);
        return cells.across(row++, lastProseColumn, BookCells.lines(text, proseWidth * BookCells.BODY / size), size);
    }
}
