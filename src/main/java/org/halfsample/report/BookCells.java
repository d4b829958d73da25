package org.halfsample.report;

import java.math.BigDecimal;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.halfsample.file.xlsx.WorkbookOutput;

/** Puts texts and numbers into a sheet. A text is never a formula, and a number keeps all its digits. */
final class BookCells {
    static final String INK = "FF1F3A5F";
    static final String LINK = "FF0B5CAD";
    static final String MUTED = "FF595959";
    static final int TITLE = 12;
    static final int BODY = 10;
    static final int NOTE = 9;

    static final String FONT = "Arial";

    private static final double LEADING = 1.3;

    private final Worksheet sheet;

    BookCells(Worksheet sheet) {
        this.sheet = sheet;
    }

    /** The lines that a text takes in a cell of some width. */
    static int lines(String text, double width) {
        int places = Math.max(1, (int) width);
        return text.lines()
                .flatMap(line -> Texts.wrap(line, places).stream())
                .mapToInt(line -> Math.max(1, (Texts.width(line) + places - 1) / places))
                .sum();
    }

    StyleSetter style(int row, int column) {
        return sheet.style(row, column).fontName(FONT).fontSize(BODY);
    }

    void text(int row, int column, String text) {
        if (!text.isEmpty()) {
            // A shared string keeps the spaces at its ends, whose codes LibreOffice would show as they are.
            String stored = WorkbookOutput.storedText("|" + text + "|");
            sheet.value(row, column, stored.substring(1, stored.length() - 1));
        }
    }

    /** Joins a row's first cells for running text. A spreadsheet does not fit such a row to its text by itself. */
    StyleSetter across(int row, int lastColumn, int lines, int fontSize) {
        if (lastColumn > 0) {
            sheet.range(row, 0, row, lastColumn).merge();
        }
        height(row, lines, fontSize);
        return style(row, 0).fontSize(fontSize).wrapText(true).verticalAlignment("top");
    }

    void height(int row, int lines, int fontSize) {
        sheet.rowHeight(
                row, Math.min(Worksheet.MAX_ROW_HEIGHT, Math.ceil(Math.max(1, lines) * fontSize * LEADING) + 3));
    }

    /** Writes a finite number, and gives the format that shows it between some punctuation. */
    String number(int row, int column, double value, Notation notation, String before, String after) {
        boolean scaled = notation.kind() == Notation.Kind.PER_HUNDRED;
        sheet.value(
                row,
                column,
                scaled ? BigDecimal.valueOf(value).movePointRight(2).doubleValue() : value);
        String digits = pattern(value, notation);
        String format = quoted(before) + digits + quoted(after);
        if (notation.kind() == Notation.Kind.P_VALUE) {
            String least = BigDecimal.ONE.movePointLeft(notation.digits()).toPlainString();
            return "[<" + least + "]" + quoted(before + "<" + least + after) + ";" + format;
        }
        // Left to itself, a spreadsheet would put the minus before the bracket, and keep it on a rounded zero.
        String minus = notation.format(value).startsWith("-") ? "-" : "";
        return value >= 0 || (before.isEmpty() && !minus.isEmpty())
                ? format
                : format + ";" + quoted(before) + minus + digits + quoted(after);
    }

    private static String pattern(double value, Notation notation) {
        if (notation.needsExponent(value)) {
            return "0" + places(notation.digits() - 1) + "E+00";
        }
        String places = places(notation.decimalsOf(value));
        return switch (notation.kind()) {
            case DECIMAL, PER_HUNDRED, SIGNIFICANT -> "#,##0" + places;
            case PERCENT -> "#,##0" + places + "%";
            case P_VALUE -> "0" + places;
            case PLAIN -> value == Math.rint(value) ? "0" : "General";
        };
    }

    private static String places(int decimals) {
        return decimals == 0 ? "" : "." + "0".repeat(decimals);
    }

    private static String quoted(String punctuation) {
        return punctuation.isEmpty() ? "" : "\"" + punctuation + "\"";
    }
}
