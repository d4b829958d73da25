package org.halfsample.file.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.halfsample.table.Internal;

/** Writes delimited text that reads back as it was, and that no spreadsheet runs as a formula. */
@Internal
public final class CsvOutput implements RecordWriter {
    private final CsvWriter csv;
    private Kind[] current = {};

    public CsvOutput(Writer out, char delimiter) {
        this.csv = csvWriter(out, delimiter, field -> current[field] != Kind.BARE);
    }

    /**
     * A writer that must be flushed and not closed. In the fields that are labels it quotes what would otherwise be
     * read as missing or as an error.
     */
    public static CsvWriter csvWriter(Writer out, char delimiter, IntPredicate isLabel) {
        QuoteStrategy notMissing = new QuoteStrategy() {
            @Override
            public boolean quoteValue(int line, int field, String value) {
                return isNoValue(value) && isLabel.test(field);
            }
        };
        return CsvWriter.builder()
                .fieldSeparator(delimiter)
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(notMissing)
                .build(out);
    }

    private static boolean isNoValue(String text) {
        return CsvRows.isMissing(text) || SpreadsheetErrors.isError(text);
    }

    @Override
    public void write(String[] fields, Kind[] kinds) {
        current = kinds;
        String[] guarded = new String[fields.length];
        Arrays.setAll(guarded, c -> kinds[c] == Kind.NUMBER ? fields[c] : FormulaGuard.guard(fields[c]));
        csv.writeRecord(guarded);
    }

    @Override
    public void finish() throws IOException {
        csv.flush();
    }
}
