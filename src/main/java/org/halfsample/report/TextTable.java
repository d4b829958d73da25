package org.halfsample.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Sets a table in the fixed places of a terminal. */
final class TextTable {
    private static final int GAP = 2;
    private static final int PROSE = 100;
    private static final int WIDEST_STUB = 48;

    private final LaidOutTable table;
    private final List<ColumnShape> shapes;
    private final int[] widths;
    private final int stubWidth;

    private TextTable(LaidOutTable table) {
        this.table = table;
        this.shapes = ColumnShape.of(table);
        this.widths = shapes.stream().mapToInt(ColumnShape::width).toArray();
        int stubs = table.rows().stream()
                .filter(row -> !row.cells().isEmpty())
                .flatMap(row -> stub(row, WIDEST_STUB).stream())
                .mapToInt(Texts::width)
                .max()
                .orElse(0);
        this.stubWidth = Math.max(stubs, Texts.width(table.stubHeading()));
        for (int line = table.headings().size() - 1; line >= 0; line--) {
            widen(table.headings().get(line));
        }
    }

    /** The lines of a whole document, each with its line break. */
    static String of(Document document) {
        List<String> parts = new ArrayList<>();
        if (!document.title().isEmpty()) {
            parts.add(underlined(document.title(), "="));
        }
        for (Sheet sheet : document.sheets()) {
            if (document.sheets().size() > 1) {
                parts.add(underlined(sheet.name(), "="));
            }
            for (Block block : sheet.blocks()) {
                if (block instanceof LaidOutTable laidOut) {
                    parts.add(of(laidOut));
                } else if (block instanceof Paragraph paragraph) {
                    parts.add(of(paragraph));
                }
            }
        }
        return String.join("\n\n", parts) + "\n";
    }

    private static String of(Paragraph paragraph) {
        return switch (paragraph.kind()) {
            case TEXT -> String.join("\n", Texts.wrap(paragraph.text(), PROSE));
            case HEADING -> underlined(paragraph.text(), "-");
            case CODE -> Texts.lines(paragraph.text()).indent(4).stripTrailing();
        };
    }

    /** The lines of a table, with no line break after the last. */
    static String of(LaidOutTable table) {
        return String.join(
                "\n",
                new TextTable(table).lines().stream().map(String::stripTrailing).toList());
    }

    private static String underlined(String text, String rule) {
        return Texts.line(text) + "\n" + rule.repeat(Texts.width(text));
    }

    private void widen(List<Heading> line) {
        int column = 0;
        for (Heading heading : line) {
            int lacking = Texts.width(heading.text()) - width(column, heading.span());
            for (int i = 0; i < lacking; i++) {
                widths[column + i % heading.span()]++;
            }
            column += heading.span();
        }
    }

    private int width(int column, int span) {
        return IntStream.range(column, column + span).map(c -> widths[c] + GAP).sum() - GAP;
    }

    private List<String> lines() {
        int whole = Math.max(0, margin("").length() + width(0, widths.length));
        String rule = "-".repeat(whole);
        List<String> lines = new ArrayList<>();
        for (String text : List.of(table.title(), table.subtitle())) {
            if (!text.isEmpty()) {
                lines.addAll(Texts.wrap(text, PROSE));
            }
        }
        lines.add(rule);
        for (int line = 0; line < table.headings().size(); line++) {
            headings(line, lines);
        }
        lines.add(rule);
        table.rows().forEach(row -> lines.addAll(row(row)));
        lines.add(rule);
        table.footnotes().forEach(note -> lines.addAll(Texts.wrap(note.toString(), PROSE)));
        return lines;
    }

    private void headings(int line, List<String> lines) {
        boolean last = line == table.headings().size() - 1;
        StringBuilder text = new StringBuilder(margin(last ? Texts.line(table.stubHeading()) : ""));
        StringBuilder rules = new StringBuilder(margin(""));
        int column = 0;
        for (Heading heading : table.headings().get(line)) {
            int width = width(column, heading.span());
            int free = width - Texts.width(heading.text());
            ColumnShape shape = shapes.get(column);
            int before = heading.span() > 1 || shape.isCompound() ? free / 2 : shape.isText() ? 0 : free;
            text.append(left(" ".repeat(before) + Texts.line(heading.text()), width + GAP));
            rules.append(left(heading.span() > 1 && !heading.text().isEmpty() ? "-".repeat(width) : "", width + GAP));
            column += heading.span();
        }
        lines.add(text.toString());
        if (!last && !rules.toString().isBlank()) {
            lines.add(rules.toString());
        }
    }

    private String margin(String stub) {
        return stubWidth == 0 ? "" : left(stub, stubWidth + GAP);
    }

    private static List<String> stub(Row row, int width) {
        return Texts.wrap(row.stub(), width - GAP * row.indent()).stream()
                .map(line -> " ".repeat(GAP * row.indent()) + line)
                .toList();
    }

    /** A long label takes several lines, of which the last has the figures. */
    private List<String> row(Row row) {
        if (row.cells().isEmpty()) {
            return stub(row, PROSE);
        }
        List<String> lines = new ArrayList<>(stub(row, WIDEST_STUB));
        StringBuilder last = new StringBuilder(margin(lines.remove(lines.size() - 1)));
        for (int column = 0; column < widths.length; column++) {
            last.append(left(cell(row.cell(column), shapes.get(column), widths[column]), widths[column] + GAP));
        }
        lines.add(last.toString());
        return lines;
    }

    private static String cell(Cell cell, ColumnShape shape, int width) {
        if (shape.isText()) {
            return Texts.line(cell.toString());
        }
        String lead = ColumnShape.lead(cell);
        int free = (width - shape.width()) / (shape.isCompound() ? 2 : 1);
        return Texts.line(" ".repeat(free + shape.mainWidth() - Texts.width(lead))
                + lead
                + left(ColumnShape.flag(cell), shape.flagWidth())
                + (shape.companionsWidth() > 0 ? " " + left(ColumnShape.companions(cell), shape.companionsWidth()) : "")
                + (shape.lettersWidth() > 0 ? " " + cell.letters() : ""));
    }

    private static String left(String text, int width) {
        return text + " ".repeat(Math.max(0, width - Texts.width(text)));
    }
}
