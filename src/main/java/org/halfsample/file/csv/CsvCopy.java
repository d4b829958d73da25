package org.halfsample.file.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.halfsample.table.Cells;
import org.halfsample.table.Column;
import org.halfsample.table.DataSource;
import org.halfsample.table.Internal;
import org.halfsample.table.RowCursor;

/** Copies a table to CSV row by row, with further columns of numbers. The cells of a text file stay as they were. */
@Internal
public final class CsvCopy implements AutoCloseable {
    private final List<Column> columns;
    private final String[] fields;
    private final boolean[] labels;
    private final CsvWriter csv;
    private final RowCursor rows;

    /** Writes the header. */
    public CsvCopy(DataSource table, List<String> further, Writer out) {
        int width = table.schema().columns().size();
        boolean[] quoted = new boolean[width];
        this.columns = table.schema().columns();
        this.fields = new String[width + further.size()];
        this.labels = quoted;
        this.csv = CsvOutput.csvWriter(out, column -> column < width && quoted[column]);
        csv.writeRecord(Stream.concat(table.schema().names().stream(), further.stream())
                .map(FormulaGuard::guard)
                .toList());
        this.rows = Cells.openAll(table);
    }

    /** Writes the next row, followed by these numbers. */
    public void nextRow(double[] numbers) {
        rows.next();
        int width = columns.size();
        Arrays.setAll(fields, c -> c < width ? copy(c) : Cells.exact(numbers[c - width]));
        for (int c = 0; c < width; c++) {
            labels[c] = !(rows instanceof CsvRows text) || text.isQuoted(c);
        }
        csv.writeRecord(fields);
    }

    private String copy(int column) {
        return rows instanceof CsvRows text
                ? FormulaGuard.guard(text.copy(column))
                : CsvOutput.field(rows, column, columns.get(column).type());
    }

    public void flush() throws IOException {
        csv.flush();
    }

    /** Ends the pass over the table, and leaves the writer open. */
    @Override
    public void close() {
        rows.close();
    }
}
