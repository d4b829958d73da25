package org.halfsample.table.view;

import java.util.HashMap;
import java.util.Map;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Label;
import org.halfsample.table.LongIndex;
import org.halfsample.table.RowCursor;

/** Codes for the values of one key column: even for numbers that a double holds exactly, and odd for the rest. */
final class KeyCodes {
    private static final double EXACT = 0x1p53;

    private final LongIndex numbers = new LongIndex();
    private final Map<Label, Integer> others = new HashMap<>();

    /** A key in a cursor's row. */
    static Label label(RowCursor rows, int column, ColumnType type) {
        return type.fitsDouble() ? Label.of(rows.number(column)) : rows.label(column);
    }

    /** The code of a key that is not missing, which it gets if it is new. */
    int add(Label key) {
        if (isExact(key)) {
            return 2 * numbers.numberOf(bits(key.number()));
        }
        return others.computeIfAbsent(key, same -> 2 * others.size() + 1);
    }

    /** Whether the keys of such a column are best found by their numbers. */
    boolean takesNumbers(ColumnType type) {
        return others.isEmpty() && type != ColumnType.TEXT;
    }

    /** The code of a key; negative if it was never added. */
    int find(double key) {
        return 2 * numbers.find(bits(key));
    }

    int find(Label key) {
        return isExact(key) ? find(key.number()) : others.getOrDefault(key, -1);
    }

    private static boolean isExact(Label key) {
        double number = key.number();
        return Math.abs(number) < EXACT
                && (key.equals(Label.of(number))
                        || Character.isLetter(key.text().charAt(0)));
    }

    private static long bits(double number) {
        return Double.doubleToLongBits(number + 0.0);
    }
}
