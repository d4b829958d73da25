package org.halfsample.table;

import org.jspecify.annotations.Nullable;

/** A copy of some consecutive rows of a cursor, one row after the other, small enough for a core's cache. */
final class RowTile {
    private static final int MOST_VALUES = 1 << 15;
    private static final int ROWS_TURNED_TOGETHER = 32;

    private final int[] numberColumns;
    private final int[] textColumns;
    private final int capacity;
    private final double[] numbers;
    private final @Nullable String[] texts;
    private int rows;
    private double progress;

    /** A value's slot is its column's place in one of these lists. The texts may include the row keys. */
    RowTile(int[] numberColumns, int[] textColumns) {
        int width = Math.max(1, numberColumns.length + textColumns.length);
        // Copies, since the originals may share a line of the cache with what the other thread writes for each row.
        this.numberColumns = numberColumns.clone();
        this.textColumns = textColumns.clone();
        this.capacity = Math.min(Scan.BATCH_ROWS, Integer.highestOneBit(Math.max(1, MOST_VALUES / width)));
        this.numbers = new double[capacity * numberColumns.length];
        this.texts = new String[capacity * textColumns.length];
    }

    /** Takes the cursor's next rows, and tells whether there may be more. */
    boolean fill(RowCursor cursor) {
        int count = 0;
        int nextNumber = 0;
        int nextText = 0;
        for (; count < capacity && cursor.next(); count++) {
            for (int column : numberColumns) {
                numbers[nextNumber++] = cursor.number(column);
            }
            for (int column : textColumns) {
                texts[nextText++] = column == ScannedColumn.ROW_KEYS ? cursor.key() : cursor.text(column);
            }
        }
        rows = count;
        progress = cursor.progress();
        return count == capacity;
    }

    int rows() {
        return rows;
    }

    /** The cursor's progress after the last of these rows. */
    double progress() {
        return progress;
    }

    double number(int row, int slot) {
        return numbers[row * numberColumns.length + slot];
    }

    @Nullable
    String text(int row, int slot) {
        return texts[row * textColumns.length + slot];
    }

    /** Copies the numbers of some rows into an array for each slot, from a position on. */
    void copy(int firstRow, int count, int[] slots, double[][] arrays, int position) {
        int width = numberColumns.length;
        for (int done = 0; done < count; done += ROWS_TURNED_TOGETHER) {
            int end = Math.min(count, done + ROWS_TURNED_TOGETHER);
            for (int c = 0; c < slots.length; c++) {
                double[] array = arrays[c];
                int first = firstRow * width + slots[c];
                for (int i = done; i < end; i++) {
                    array[position + i] = numbers[first + i * width];
                }
            }
        }
    }
}
