package org.halfsample.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes GitHub's Markdown. Its tables have one row of headings, so a column gets all that stands above it. */
final class Markdown {
    // Markup anywhere, an underscore at a word's edge, and what would make a link of an address.
    private static final Pattern MARKUP =
            Pattern.compile("[\\\\`*\\[\\]<>|~&#$@^{]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])|:(?=//)|(?<=(?i:www))\\.");
    private static final Pattern STARTS_BLOCK = Pattern.compile("^(\\d*)([-+=:]|(?<=\\d)[.)])");
    private static final Pattern TICKS = Pattern.compile("`+");

    private final List<String> parts = new ArrayList<>();

    private Markdown() {}

    static String of(Document document) {
        Markdown text = new Markdown();
        if (!document.title().isEmpty()) {
            text.parts.add("# " + escape(document.title()));
        }
        for (Sheet sheet : document.sheets()) {
            if (document.sheets().size() > 1) {
                text.parts.add("## " + escape(sheet.name()));
            }
            for (Block block : sheet.blocks()) {
                if (block instanceof LaidOutTable table) {
                    text.add(table);
                } else if (block instanceof Paragraph paragraph) {
                    text.add(paragraph);
                }
            }
        }
        return String.join("\n\n", text.parts) + "\n";
    }

    private static String escape(String text) {
        return MARKUP.matcher(Texts.line(text).strip()).replaceAll("\\\\$0");
    }

    private static String emphasised(String text, String marks) {
        return escape(text).isEmpty() ? "" : marks + escape(text) + marks;
    }

    private void addText(String text) {
        if (!text.isBlank()) {
            parts.add(STARTS_BLOCK.matcher(escape(text)).replaceFirst("$1\\\\$2"));
        }
    }

    private void add(Paragraph paragraph) {
        String text = paragraph.text();
        switch (paragraph.kind()) {
            case TEXT -> addText(text);
            case HEADING -> parts.add("### " + escape(text));
            case CODE -> {
                int longest = TICKS.matcher(text)
                        .results()
                        .mapToInt(run -> run.group().length())
                        .max()
                        .orElse(0);
                String fence = "`".repeat(Math.max(3, longest + 1));
                parts.add(fence + "\n" + Texts.lines(text).stripTrailing() + "\n" + fence);
            }
        }
    }

    private void add(LaidOutTable table) {
        if (!table.title().isBlank()) {
            parts.add(emphasised(table.title(), "**"));
        }
        addText(table.subtitle());
        boolean stubs = table.hasStubs();
        HeadingGrid headings = new HeadingGrid(table);
        List<String> lines = new ArrayList<>();
        lines.add(line(
                stubs,
                escape(table.stubHeading()),
                IntStream.range(0, table.columnCount())
                        .mapToObj(column -> escape(headings.path(column)))
                        .toList()));
        lines.add(line(
                stubs,
                ":--",
                ColumnShape.of(table).stream()
                        .map(shape -> shape.isText() ? ":--" : "--:")
                        .toList()));
        table.rows().forEach(row -> lines.add(line(row, table.columnCount(), stubs)));
        parts.add(String.join("\n", lines));
        table.footnotes().forEach(note -> addText(note.toString()));
    }

    private static String line(Row row, int columns, boolean stubs) {
        String marks = switch (row.kind()) {
            case DATA -> "";
            case SECTION, TOTAL -> "**";
            case BASE -> "*";
        };
        return line(
                stubs,
                "&emsp;".repeat(row.indent()) + emphasised(row.stub(), marks),
                IntStream.range(0, columns)
                        .mapToObj(column -> escape(row.cell(column).toString()))
                        .toList());
    }

    private static String line(boolean stubs, String stub, List<String> cells) {
        return (stubs ? "| " + stub + " |" : "|")
                + cells.stream().map(cell -> " " + cell + " |").collect(Collectors.joining());
    }
}
