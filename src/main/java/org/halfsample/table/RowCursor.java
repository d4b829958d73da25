package org.halfsample.table;

import org.jspecify.annotations.Nullable;

/** One pass over a {@link DataSource}. Columns are named by their position in its schema. */
public interface RowCursor extends AutoCloseable {
    /** Moves to the next row, the first at the first call; false after the last. */
    boolean next();

    /**
     * The number in a column of any type but {@link ColumnType#TEXT}; NaN if it is missing.
     *
     * @throws NumberFormatException if an {@link ColumnType#UNTYPED} column holds other text here
     */
    double number(int column);

    /**
     * Puts the numbers in some columns at one position of their arrays, if that is quicker than {@link #number}.
     *
     * @return whether it did so, and all were finite
     */
    @Internal
    default boolean copyNumbers(int[] columns, double[][] arrays, int position) {
        return false;
    }

    /**
     * The text in a column of type {@link ColumnType#LONG}, {@link ColumnType#TEXT} or {@link ColumnType#UNTYPED};
     * null if it is missing.
     */
    @Nullable
    String text(int column);

    /** The category of the value that {@link #text} gives. A cursor that wraps another must pass this on. */
    @Internal
    default Label label(int column) {
        return Label.of(text(column));
    }

    /** The row's key. Called only if {@link DataSource#hasRowKeys()}. */
    default String key() {
        throw new UnsupportedOperationException("These rows have no keys.");
    }

    /** The share of the rows read so far, from 0 to 1; 0 if that is unknown. */
    default double progress() {
        return 0;
    }

    @Override
    void close();
}
