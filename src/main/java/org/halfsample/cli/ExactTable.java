package org.halfsample.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.RowCursor;
import org.jspecify.annotations.Nullable;

/** Prints a table for other programs, with every column at full precision. */
final class ExactTable {
    private ExactTable() {}

    /** A writer that must be flushed and not closed. It quotes NA and a point in the fields where they are labels. */
    static CsvWriter csvWriter(Writer out, IntPredicate isLabel) {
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

    static void writeCsv(DataSource table, Writer out) throws IOException {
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

    /** An array with an object for each row. */
    static void writeJson(DataSource table, Writer out) throws IOException {
        List<Column> columns = table.schema().columns();
        try (RowCursor row = Cells.openAll(table);
                JsonGenerator json =
                        new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.useDefaultPrettyPrinter().writeStartArray();
            while (row.next()) {
                json.writeStartObject();
                for (int c = 0; c < columns.size(); c++) {
                    json.writeFieldName(columns.get(c).name());
                    writeValue(
                            json,
                            Cells.text(row, c, columns.get(c).type(), false),
                            columns.get(c).type());
                }
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeRaw('\n');
        }
    }

    private static void writeValue(JsonGenerator json, @Nullable String text, ColumnType type) throws IOException {
        if (text == null) {
            json.writeNull();
        } else if (type == ColumnType.TEXT || type == ColumnType.UNTYPED || text.endsWith("Infinity")) {
            json.writeString(text);
        } else {
            json.writeRawValue(text);
        }
    }
}
