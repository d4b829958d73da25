package org.halfsample.file.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.halfsample.table.Cells;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Internal;
import org.halfsample.table.RowCursor;

/** Writes CSV, with every column at full precision. */
@Internal
public final class CsvOutput {
    private CsvOutput() {}

    /** A writer that must be flushed and not closed. It quotes NA and a point in the fields where they are labels. */
    public static CsvWriter csvWriter(Writer out, IntPredicate isLabel) {
        QuoteStrategy notMissing = new QuoteStrategy() {
            @Override
            public boolean quoteValue(int line, int field, String value) {
                return CsvRows.isMissing(value) && isLabel.test(field);
            }
        };
        return CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(notMissing)
                .build(out);
    }

    public static void write(DataSource table, Writer out) throws IOException {
        List<Column> columns = table.schema().columns();
        CsvWriter csv = csvWriter(out, field -> true);
        csv.writeRecord(table.schema().names().stream().map(FormulaGuard::guard).toList());
        String[] fields = new String[columns.size()];
        try (RowCursor row = Cells.openAll(table)) {
            while (row.next()) {
                Arrays.setAll(fields, c -> field(row, c, columns.get(c).type()));
                csv.writeRecord(fields);
            }
        }
        csv.flush();
    }

    /** A cell as a field of CSV. */
    static String field(RowCursor row, int column, ColumnType type) {
        String text = Objects.requireNonNullElse(Cells.text(row, column, type, false), "");
        return type.fitsDouble() ? text : FormulaGuard.guard(text);
    }
}
