package org.halfsample.file.csv;

import java.io.IOException;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Internal;

/** Takes a table row by row, the header first, and writes it as delimited text or as a workbook. */
@Internal
public interface RecordWriter {
    /** Writes a row, in which a missing value is empty. A failure is an {@link java.io.UncheckedIOException}. */
    void write(String[] fields, Kind[] kinds);

    /** Ends the table, and leaves open what it was written to. */
    void finish() throws IOException;

    /** What a field is known to be. */
    enum Kind {
        NUMBER,
        TEXT,
        /** A value that may spell a number. */
        CODE,
        /** A cell of a text file outside quotes, where NA is a missing value. */
        BARE;

        static Kind of(ColumnType type) {
            if (type.fitsDouble()) {
                return NUMBER;
            }
            return type == ColumnType.TEXT ? TEXT : CODE;
        }
    }
}
