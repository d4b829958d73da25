package org.halfsample.file.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Worksheet;
import org.halfsample.file.csv.RecordWriter;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;

/** Writes a table as the only sheet of an xlsx workbook. Text is stored as text, never as a formula or a number. */
@Internal
public final class WorkbookOutput implements RecordWriter {
    private static final int LONGEST_TEXT = 32_767;
    private static final int ROWS_HELD = 256;
    private static final int WHOLE_DIGITS = 15;
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?([eE][-+]?\\d{1,2})?");

    private final org.dhatim.fastexcel.Workbook book;
    private final Worksheet sheet;
    private int row;

    public WorkbookOutput(OutputStream out) {
        this.book = new org.dhatim.fastexcel.Workbook(out, "Halfsample", null);
        this.sheet = book.newWorksheet("Sheet1");
    }

    @Override
    public void write(String[] fields, Kind[] kinds) {
        requireAtMost(row + 1, Worksheet.MAX_ROWS, "rows");
        requireAtMost(fields.length, Worksheet.MAX_COLS, "columns");
        for (int column = 0; column < fields.length; column++) {
            write(column, fields[column], kinds[column]);
        }
        if (++row % ROWS_HELD == 0) {
            try {
                sheet.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void write(int column, String field, Kind kind) {
        if (field.isEmpty() || (kind == Kind.BARE && ("NA".equals(field) || ".".equals(field)))) {
            return;
        }
        if (kind == Kind.NUMBER ? Character.isDigit(field.charAt(field.length() - 1)) : isNumber(field, kind)) {
            sheet.value(row, column, Double.valueOf(field));
            return;
        }
        sheet.inlineString(row, column, storedText(field));
    }

    /** A cell's text as a workbook spells it. One that is too long is refused. */
    public static String storedText(String text) {
        requireAtMost(text.length(), LONGEST_TEXT, "characters in a cell");
        return Escapes.encode(text);
    }

    /** A code stays text if it has leading zeros, or is a whole number with more digits than a spreadsheet keeps. */
    private static boolean isNumber(String field, Kind kind) {
        if (kind == Kind.TEXT || !NUMBER.matcher(field).matches()) {
            return false;
        }
        BigDecimal number = new BigDecimal(field);
        return number.scale() > 0 || (number.scale() == 0 ? number.precision() <= WHOLE_DIGITS : field.contains("."));
    }

    private static void requireAtMost(int count, int limit, String what) {
        if (count > limit) {
            throw new InputException(
                    "A workbook holds at most " + Phrases.whole(limit) + " " + what + ", and the table has more.",
                    "Give the output a name that ends in .csv or .csv.gz.");
        }
    }

    @Override
    public void finish() throws IOException {
        book.finish();
    }
}
