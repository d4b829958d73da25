package org.halfsample.file.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.halfsample.table.Cells;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Internal;
import org.halfsample.table.RowCursor;
import org.jspecify.annotations.Nullable;

/** Writes JSON, with every column at full precision. */
@Internal
public final class JsonOutput {
    private JsonOutput() {}

    /** An array with an object for each row. */
    public static void write(DataSource table, Writer out) throws IOException {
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
