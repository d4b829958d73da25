package org.halfsample.table;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Prints a table for reading: rounded, aligned, and without columns that are empty or of secondary interest. */
@Internal
public final class AlignedTable {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final Set<String> SECONDARY =
            Set.of("weighted_n", "deft", "n_effective", "se_srs", "rel_variance", "variance_method");

    private final DataSource table;
    private final List<Column> columns;
    private final int[] widths;
    private final int[] shown;
    private final long mostRows;

    public AlignedTable(DataSource table, boolean wide) {
        this(table, wide, Long.MAX_VALUE);
    }

    private AlignedTable(DataSource table, boolean wide, long mostRows) {
        this.table = table;
        this.mostRows = mostRows;
        this.columns = table.schema().columns();
        this.widths = columns.stream().mapToInt(column -> width(column.name())).toArray();
        boolean[] filled = new boolean[columns.size()];
        boolean any = false;
        try (RowCursor row = Cells.openAll(table)) {
            for (long count = 0; count < mostRows && row.next(); count++) {
                any = true;
                for (int c = 0; c < widths.length; c++) {
                    String text = cell(row, c);
                    widths[c] = Math.max(widths[c], width(text));
                    filled[c] |= !text.isEmpty()
                            && !("failed_replicates".equals(columns.get(c).name()) && "0".equals(text));
                }
            }
        }
        boolean all = wide || !any;
        boolean estimates = table.schema().has("estimate");
        this.shown = IntStream.range(0, widths.length)
                .filter(c -> all || isWorthShowing(columns.get(c).name(), filled[c], estimates))
                .toArray();
    }

    /** The first rows, and a line that says what they leave out. */
    static String preview(Table table, int mostRows) {
        if (table.schema().columns().isEmpty()) {
            return "(no columns)";
        }
        AlignedTable aligned = new AlignedTable(table, false, mostRows);
        StringWriter text = new StringWriter();
        try {
            aligned.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<String> hidden = new ArrayList<>(table.schema().names());
        IntStream.of(aligned.shown)
                .forEach(c -> hidden.remove(aligned.columns.get(c).name()));
        StringJoiner leftOut = new StringJoiner("; ", "\nNot shown: ", ".").setEmptyValue("");
        if (table.rowCount() > mostRows) {
            leftOut.add(Phrases.count(table.rowCount() - mostRows, "more row", "more rows"));
        }
        if (!hidden.isEmpty()) {
            leftOut.add(Phrases.list(hidden));
        }
        return text.getBuffer().substring(0, text.getBuffer().length() - 1) + leftOut;
    }

    private static boolean isWorthShowing(String name, boolean filled, boolean estimates) {
        return "estimate".equals(name) || "se".equals(name) || (filled && !(estimates && SECONDARY.contains(name)));
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }

    private String cell(RowCursor row, int column) {
        String text = Cells.text(row, column, columns.get(column).type(), true);
        return text == null ? "" : printable(text);
    }

    private static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    public void write(Writer out) throws IOException {
        writeLine(out, c -> printable(columns.get(c).name()));
        try (RowCursor row = Cells.openAll(table)) {
            for (long count = 0; count < mostRows && row.next(); count++) {
                writeLine(out, c -> cell(row, c));
            }
        }
    }

    private void writeLine(Writer out, IntFunction<String> cells) throws IOException {
        StringJoiner line = new StringJoiner("  ");
        for (int c : shown) {
            String text = cells.apply(c);
            String padding = " ".repeat(widths[c] - width(text));
            ColumnType type = columns.get(c).type();
            line.add(type == ColumnType.TEXT || type == ColumnType.UNTYPED ? text + padding : padding + text);
        }
        out.write(line.toString().stripTrailing() + "\n");
    }
}
