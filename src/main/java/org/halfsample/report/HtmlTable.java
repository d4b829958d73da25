package org.halfsample.report;

import java.util.List;
import java.util.Locale;

/** Writes one table of a page, with its headings marked up so that a screen reader names each cell. */
final class HtmlTable {
    private static final int PRINTED_WIDTH = 105;
    private static final int USUAL_STUB = 28;
    private static final int PADDING = 3;
    private static final int NARROWEST = 8;
    private static final int WRAPPED_TEXT = 40;
    private static final double SMALLEST_PRINT = 0.4;

    private final LaidOutTable table;
    private final String notesId;
    private final StringBuilder html;
    private final List<ColumnShape> shapes;
    private final boolean stubs;

    HtmlTable(LaidOutTable table, String notesId, StringBuilder html) {
        this.table = table;
        this.notesId = notesId;
        this.html = html;
        this.shapes = ColumnShape.of(table);
        this.stubs = table.hasStubs();
    }

    void write() {
        html.append("<div class=\"table\">\n<table").append(printScale());
        html.append(table.footnotes().isEmpty() ? ">\n" : " aria-describedby=\"" + notesId + "\">\n");
        caption();
        html.append(stubs ? "<colgroup></colgroup>" : "");
        table.headings().get(0).forEach(top -> html.append("<colgroup span=\"" + top.span() + "\"></colgroup>"));
        head();
        html.append("<tbody>\n");
        for (int row = 0; row < table.rows().size(); row++) {
            if (row > 0 && table.rows().get(row).kind() == Row.Kind.SECTION) {
                html.append("</tbody>\n<tbody>\n");
            }
            row(table.rows().get(row));
        }
        html.append("</tbody>\n</table>\n");
        if (!table.footnotes().isEmpty()) {
            html.append("<div class=\"notes\" id=\"" + notesId + "\">\n");
            table.footnotes().forEach(note -> html.append("<p>" + Texts.html(note.toString()) + "</p>\n"));
            html.append("</div>\n");
        }
        html.append("</div>\n");
    }

    /** A printer would cut a wide table off, so that is printed smaller. */
    private String printScale() {
        int width = (stubs ? USUAL_STUB : 0)
                + shapes.stream()
                        .mapToInt(shape -> Math.max(NARROWEST, Math.min(WRAPPED_TEXT, shape.width())) + PADDING)
                        .sum();
        return width <= PRINTED_WIDTH
                ? ""
                : String.format(
                        Locale.ROOT, " style=\"--print:%.2f\"", Math.max(SMALLEST_PRINT, 1.0 * PRINTED_WIDTH / width));
    }

    private void caption() {
        if (table.title().isEmpty() && table.subtitle().isEmpty()) {
            html.append("<caption class=\"unseen\">" + Texts.html(table.name()) + "</caption>\n");
        } else {
            html.append("<caption><b>" + Texts.html(table.title()) + "</b> ");
            html.append("<span>" + Texts.html(table.subtitle()) + "</span></caption>\n");
        }
    }

    private void head() {
        int lines = table.headings().size();
        List<HeadingGrid.Box> boxes = new HeadingGrid(table).boxes();
        html.append("\n<thead>\n");
        for (int line = 0; line < lines; line++) {
            html.append("<tr>");
            if (line == 0 && stubs) {
                heading(new HeadingGrid.Box(table.stubHeading(), 0, lines, 0, 1), "stub");
            }
            for (HeadingGrid.Box box : boxes) {
                if (box.row() == line) {
                    heading(box, box.row() + box.rows() < lines ? "over" : alignment(box));
                }
            }
            html.append("</tr>\n");
        }
        html.append("</thead>\n");
    }

    private String alignment(HeadingGrid.Box box) {
        ColumnShape shape = shapes.get(box.column());
        if (box.columns() > 1 || shape.isCompound()) {
            return "mid";
        }
        return shape.isText() ? "text" : "number";
    }

    private void heading(HeadingGrid.Box box, String style) {
        String tag = box.text().isEmpty() ? "td" : "th";
        html.append("<" + tag);
        if (!box.text().isEmpty()) {
            html.append(box.row() == 0 && box.columns() > 1 ? " scope=\"colgroup\"" : " scope=\"col\"");
        }
        html.append(box.columns() > 1 ? " colspan=\"" + box.columns() + "\"" : "");
        html.append(box.rows() > 1 ? " rowspan=\"" + box.rows() + "\"" : "");
        html.append(" class=\"" + style
                + (box.text().length() <= NARROWEST && box.text().contains("-") ? " whole\">" : "\">")
                + Texts.html(box.text()) + "</" + tag + ">");
    }

    private void row(Row row) {
        html.append(
                row.kind() == Row.Kind.DATA
                        ? "<tr>"
                        : "<tr class=\"" + row.kind().name().toLowerCase(Locale.ROOT) + "\">");
        if (stubs) {
            html.append(row.kind() == Row.Kind.SECTION ? "<th scope=\"rowgroup\"" : "<th scope=\"row\"");
            html.append(row.cells().isEmpty() ? " colspan=\"" + (shapes.size() + 1) + "\"" : "");
            html.append(row.indent() > 0 ? " style=\"--in:" + row.indent() + "\">" : ">");
            html.append("<span>").append(Texts.html(row.stub())).append("</span></th>");
        }
        for (int column = 0; column < row.cells().size(); column++) {
            cell(row.cell(column), shapes.get(column));
        }
        html.append("</tr>\n");
    }

    /** Each part of a compound cell has the same width in all rows, so the numbers stand under each other. */
    private void cell(Cell cell, ColumnShape shape) {
        if (shape.isText() || cell.toString().isEmpty()) {
            html.append(Texts.width(cell.text()) > WRAPPED_TEXT ? "<td class=\"text long\">" : "<td class=\"text\">");
            html.append(Texts.html(cell.toString())).append("</td>");
            return;
        }
        if (shape.isCompound()) {
            html.append("<td class=\"mid\">");
            part("n", ColumnShape.lead(cell), shape.mainWidth());
        } else {
            html.append("<td>").append(Texts.html(ColumnShape.lead(cell)));
        }
        part("f", ColumnShape.flag(cell), shape.flagWidth());
        html.append(shape.companionsWidth() > 0 ? " " : "");
        part("c", ColumnShape.companions(cell), shape.companionsWidth());
        html.append(shape.lettersWidth() > 0 ? " " : "");
        part("l", cell.letters(), shape.lettersWidth());
        html.append("</td>");
    }

    private void part(String style, String text, int width) {
        if (width > 0) {
            html.append("<span class=\"" + style + "\" style=\"--w:" + width + "\">" + Texts.html(text) + "</span>");
        }
    }
}
