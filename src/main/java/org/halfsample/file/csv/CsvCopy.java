package org.halfsample.file.csv;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.halfsample.file.csv.RecordWriter.Kind;
import org.halfsample.table.Cells;
import org.halfsample.table.Column;
import org.halfsample.table.DataSource;
import org.halfsample.table.Internal;
import org.halfsample.table.RowCursor;

/** Copies a table row by row, with further columns of numbers. The cells of a text file stay as they were. */
@Internal
public final class CsvCopy implements AutoCloseable {
    private final List<Column> columns;
    private final String[] fields;
    private final Kind[] kinds;
    private final RecordWriter out;
    private final RowCursor rows;

    /** Writes the header, as CSV. */
    public CsvCopy(DataSource table, List<String> further, Writer out) {
        this(table, further, new CsvOutput(out, ','));
    }

    /** Writes the header. */
    public CsvCopy(DataSource table, List<String> further, RecordWriter out) {
        this.columns = table.schema().columns();
        this.fields =
                Stream.concat(table.schema().names().stream(), further.stream()).toArray(String[]::new);
        this.kinds = new Kind[fields.length];
        this.out = out;
        Arrays.fill(kinds, Kind.TEXT);
        out.write(fields, kinds);
        Arrays.setAll(kinds, c -> c < columns.size() ? Kind.of(columns.get(c).type()) : Kind.NUMBER);
        this.rows = Cells.openAll(table);
    }

    /** Writes a whole table, with every column at full precision. */
    public static void write(DataSource table, RecordWriter out) throws IOException {
        try (CsvCopy copy = new CsvCopy(table, List.of(), out)) {
            while (copy.rows.next()) {
                Arrays.setAll(copy.fields, copy::value);
                out.write(copy.fields, copy.kinds);
            }
            copy.flush();
        }
    }

    /** Writes the next row, followed by these numbers. */
    public void nextRow(double[] numbers) {
        nextRow(numbers, List.of());
    }

    /** The same, but if there are texts, the first number stands for the text at that position. */
    public void nextRow(double[] numbers, List<String> texts) {
        rows.next();
        int width = columns.size();
        Arrays.setAll(fields, c -> c < width ? copy(c) : further(numbers[c - width]));
        if (!texts.isEmpty()) {
            fields[width] = Double.isNaN(numbers[0]) ? "" : texts.get((int) numbers[0]);
            kinds[width] = Kind.TEXT;
        }
        out.write(fields, kinds);
    }

    private static String further(double number) {
        return Double.isNaN(number) ? "" : Cells.exact(number);
    }

    private String copy(int column) {
        if (rows instanceof CsvRows text) {
            kinds[column] = text.isQuoted(column) ? Kind.CODE : Kind.BARE;
            return text.copy(column);
        }
        return value(column);
    }

    private String value(int column) {
        return Objects.requireNonNullElse(
                Cells.text(rows, column, columns.get(column).type(), false), "");
    }

    /** Ends the table. */
    public void flush() throws IOException {
        out.finish();
    }

    /** Ends the pass over the table, and leaves the writer open. */
    @Override
    public void close() {
        rows.close();
    }
}
