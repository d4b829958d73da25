package org.halfsample.table;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * How a pass will read its columns, which a source must know if it copies their values before they are asked for.
 *
 * @param numbers the positions of those read as numbers
 * @param texts those read as text or as labels; an untyped column can be in both
 * @param keys whether the row keys are read
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record ColumnUse(int[] numbers, int[] texts, boolean keys) {
    /** Every way in which these columns can be read. */
    public static ColumnUse any(int[] columns, Schema schema) {
        return new ColumnUse(columns, columns, true).in(schema, column -> column);
    }

    /** The positions of all of them, ascending. */
    public int[] columns() {
        return union(numbers, texts);
    }

    /** This use and a further one. */
    public ColumnUse and(int[] moreNumbers, int[] moreTexts) {
        return new ColumnUse(union(numbers, moreNumbers), union(texts, moreTexts), keys);
    }

    /**
     * What it takes of a source underneath, whose columns are each read in a way that their type allows.
     *
     * @param position a column's position there; negative if it is not there
     */
    public ColumnUse in(Schema source, IntUnaryOperator position) {
        return new ColumnUse(readAs(true, source, position), readAs(false, source, position), keys);
    }

    private int[] readAs(boolean numeric, Schema source, IntUnaryOperator position) {
        return union(readAs(numeric, numbers, true, source, position), readAs(numeric, texts, false, source, position));
    }

    private static int[] readAs(
            boolean numeric, int[] columns, boolean asNumbers, Schema source, IntUnaryOperator position) {
        return IntStream.of(columns)
                .map(position)
                .filter(at -> at >= 0 && isNumeric(source.columns().get(at).type(), asNumbers) == numeric)
                .toArray();
    }

    private static boolean isNumeric(ColumnType type, boolean wanted) {
        return type.fitsDouble() || (wanted && type != ColumnType.TEXT);
    }

    private static int[] union(int[] some, int[] others) {
        return IntStream.concat(IntStream.of(some), IntStream.of(others))
                .distinct()
                .sorted()
                .toArray();
    }
}
