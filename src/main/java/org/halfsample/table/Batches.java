package org.halfsample.table;

import java.util.Arrays;

/**
 * Tests that let a batch skip the work that only odd rows need. They compare an array with itself one row on, which
 * the JVM does many rows at a time.
 */
@Internal
public final class Batches {
    private Batches() {}

    /** Whether every row is marked. */
    public static boolean all(int rows, boolean[] marks) {
        return marks[0] && Arrays.equals(marks, 0, rows - 1, marks, 1, rows);
    }

    /** Whether every row is in the same cell, and none is left out. */
    public static boolean isOneCell(int rows, int[] cells) {
        return cells[0] >= 0 && Arrays.equals(cells, 0, rows - 1, cells, 1, rows);
    }
}
