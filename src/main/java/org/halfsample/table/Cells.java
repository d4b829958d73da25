package org.halfsample.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of a result's cells, the same in every locale. */
@Internal
public final class Cells {
    private static final MathContext SHORT = new MathContext(6);

    private Cells() {}

    public static RowCursor openAll(DataSource table) {
        return table.open(IntStream.range(0, table.schema().columns().size()).toArray());
    }

    /** A cell at full precision, or to six digits; null if it is missing. */
    public static @Nullable String text(RowCursor row, int column, ColumnType type, boolean rounded) {
        if (!type.fitsDouble()) {
            return row.text(column);
        }
        double value = row.number(column);
        if (Double.isNaN(value)) {
            return null;
        }
        if (type == ColumnType.BOOLEAN) {
            return Boolean.toString(value != 0);
        }
        return rounded ? rounded(value) : exact(value);
    }

    /** Text that reads back as the same double. */
    public static String exact(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        String text = Double.toString(value);
        boolean moderate = Math.abs(value) >= 1e-5 && Math.abs(value) < 1e15;
        return moderate && text.indexOf('E') >= 0
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    private static String rounded(double value) {
        boolean extreme = value != 0 && Double.isFinite(value) && (Math.abs(value) < 1e-5 || Math.abs(value) >= 1e15);
        return extreme
                ? BigDecimal.valueOf(value)
                        .round(SHORT)
                        .stripTrailingZeros()
                        .toString()
                        .toLowerCase(Locale.ROOT)
                : Phrases.number(value);
    }
}
