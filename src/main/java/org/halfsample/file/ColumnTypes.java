package org.halfsample.file;

import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Internal;
import org.halfsample.table.RowCursor;

/** Finds the narrowest type that holds the values of an untyped column: INTEGER, LONG, DOUBLE or TEXT. */
@Internal
public final class ColumnTypes {
    private static final int FIRST_ROWS = 10_000;
    private static final int ROWS_BETWEEN_REPORTS = 1024;

    /** A double holds every whole number below this. */
    private static final double EXACT = 0x1p53;

    private ColumnTypes() {}

    /** A type for each column of the source. Only the untyped ones among these columns are looked at. */
    public static ColumnType[] ofAllRows(DataSource data, int[] columns, DoubleConsumer progress) {
        return of(data, columns, Long.MAX_VALUE, progress);
    }

    static ColumnType[] ofFirstRows(DataSource data, int[] columns) {
        return of(data, columns, FIRST_ROWS, share -> {});
    }

    private static ColumnType[] of(DataSource data, int[] columns, long mostRows, DoubleConsumer progress) {
        ColumnType[] types = data.schema().columns().stream().map(Column::type).toArray(ColumnType[]::new);
        int[] untyped = IntStream.of(columns)
                .filter(c -> types[c] == ColumnType.UNTYPED)
                .toArray();
        if (untyped.length == 0) {
            return types;
        }
        IntStream.of(untyped).forEach(c -> types[c] = ColumnType.INTEGER);
        try (RowCursor rows = data.open(untyped)) {
            for (long row = 0; row < mostRows && rows.next(); row++) {
                if (row % ROWS_BETWEEN_REPORTS == 0) {
                    progress.accept(rows.progress());
                }
                for (int c : untyped) {
                    types[c] = types[c] == ColumnType.TEXT ? types[c] : widened(types[c], rows, c);
                }
            }
        }
        return types;
    }

    /** Digits that a double would round are an identifier, and stay text. */
    private static ColumnType widened(ColumnType type, RowCursor rows, int column) {
        double value;
        try {
            value = rows.number(column);
        } catch (NumberFormatException e) {
            return ColumnType.TEXT;
        }
        if (Double.isNaN(value) || value == (int) value) {
            return type;
        }
        if (Math.abs(value) >= EXACT) {
            return String.valueOf(rows.text(column)).matches("[-+]?\\d+") ? ColumnType.TEXT : ColumnType.DOUBLE;
        }
        return value == Math.rint(value) && type != ColumnType.DOUBLE ? ColumnType.LONG : ColumnType.DOUBLE;
    }
}
