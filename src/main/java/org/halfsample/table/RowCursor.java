package org.halfsample.table;

import org.jspecify.annotations.Nullable;

/** One pass over a {@link DataSource}. Columns are named by their position in its schema. */
public interface RowCursor extends AutoCloseable {
    /**
     * Moves to the next row, which at the first call is the first.
     *
     * @return false after the last row
     * @throws InputException if the row cannot be read
     */
    boolean next();

    /**
     * Reads a column of any type but {@link ColumnType#TEXT}.
     *
     * @param column the position of a column that the pass was opened with
     * @return the number; NaN if it is missing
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
     * Reads a column of type {@link ColumnType#LONG}, {@link ColumnType#TEXT} or {@link ColumnType#UNTYPED}.
     *
     * @param column the position of a column that the pass was opened with
     * @return the text; null if it is missing
     */
    @Nullable
    String text(int column);

    /** The category of the value that {@link #text} gives. A cursor that wraps another must pass this on. */
    @Internal
    default Label label(int column) {
        return Label.of(text(column));
    }

    /**
     * Reads the row's key. It is called only if {@link DataSource#hasRowKeys()}.
     *
     * @return the key, which no other row has
     * @throws UnsupportedOperationException if the rows have no keys
     */
    default String key() {
        throw new UnsupportedOperationException("These rows have no keys.");
    }

    /** {@return the share of the rows read so far, from 0 to 1, or 0 if that is unknown} */
    default double progress() {
        return 0;
    }

    @Override
    void close();
}
