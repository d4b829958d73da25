package org.halfsample.file.fixed;

import java.util.List;
import org.halfsample.file.binary.Variable;
import org.halfsample.table.ColumnType;

/**
 * Where a line holds one variable.
 *
 * @param variable the variable; it is UNTYPED, like a column of delimited text, if nothing says whether it is a number
 * @param start the first position, from 0
 * @param end the position after the last
 * @param decimals the digits that follow the point where a number is written without one
 * @param recordTypes the kinds of line that have it; empty if all do
 */
record Field(Variable variable, int start, int end, int decimals, List<String> recordTypes) {
    /** The most positions in a line. */
    static final int LONGEST_LINE = 1 << 24;

    static final int MOST_DECIMALS = 22;

    static boolean isPossible(long first, long last, long decimals) {
        return first >= 1 && last >= first && last <= LONGEST_LINE && decimals >= 0 && decimals <= MOST_DECIMALS;
    }

    /** As SPSS would write it: F8.2 for a number, A8 for a text, and nothing where it could be either. */
    static String format(ColumnType type, long width, long decimals) {
        if (type == ColumnType.UNTYPED) {
            return "";
        }
        return type == ColumnType.TEXT ? "A" + width : "F" + width + "." + decimals;
    }

    /** "'AGE' (positions 12 to 14)". */
    String describe() {
        return "'" + variable.name() + "' (" + (end - start == 1 ? "position " : "positions " + (start + 1) + " to ")
                + end + ")";
    }
}
