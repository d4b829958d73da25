package org.halfsample.replicate.numerics;

import org.halfsample.table.Execution;
import org.halfsample.table.Internal;

/**
 * Sorts row numbers by a value without boxing, which the JDK cannot. It is a stable radix sort on the leading bits in
 * which the values differ, and then within the few runs that agree in those.
 */
@Internal
public final class RowOrder {
    private static final int BITS = 11;
    private static final int PASSES = 3;
    private static final int MASK = (1 << BITS) - 1;
    private static final int SHORT_RUN = 64;

    private final Execution execution;
    private final long[] keys;
    private final int[] order;
    private final long[] spareKeys;
    private final int[] spareOrder;

    private RowOrder(int[] rows, double[] values, Execution execution) {
        this.execution = execution;
        this.keys = new long[rows.length];
        this.order = rows.clone();
        this.spareKeys = new long[rows.length];
        this.spareOrder = new int[rows.length];
        for (int j = 0; j < keys.length; j++) {
            // Adding 0 makes -0 equal to 0. The bits of negative numbers run backwards.
            long bits = Double.doubleToRawLongBits(values[rows[j]] + 0.0);
            keys[j] = bits < 0 ? ~bits : bits | Long.MIN_VALUE;
        }
    }

    /** These rows in ascending order of their values, none of which is NaN. */
    public static int[] byValue(int[] rows, double[] values) {
        return byValue(rows, values, Execution.DEFAULT);
    }

    /** The same, as work that can be cancelled. */
    public static int[] byValue(int[] rows, double[] values, Execution execution) {
        RowOrder sorter = new RowOrder(rows, values, execution);
        sorter.sort(0, rows.length);
        return sorter.order;
    }

    private void sort(int from, int to) {
        if (to - from <= SHORT_RUN) {
            insert(from, to);
            return;
        }
        long varying = 0;
        for (int j = from; j < to; j++) {
            varying |= keys[j] ^ keys[from];
        }
        int lowest = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(varying) - PASSES * BITS);
        for (int shift = lowest; shift < lowest + PASSES * BITS; shift += BITS) {
            if ((varying >>> shift & MASK) != 0) {
                execution.stopIfCancelled();
                pass(from, to, shift);
            }
        }
        if (Long.numberOfTrailingZeros(varying) < lowest) {
            sortRuns(from, to, lowest);
        }
    }

    private void sortRuns(int from, int to, int lowest) {
        int start = from;
        for (int j = from + 1; j <= to; j++) {
            if (j == to || (keys[j] ^ keys[start]) >>> lowest != 0) {
                sort(start, j);
                start = j;
            }
        }
    }

    private void insert(int from, int to) {
        for (int j = from + 1; j < to; j++) {
            long key = keys[j];
            int row = order[j];
            int at = j;
            for (; at > from && Long.compareUnsigned(keys[at - 1], key) > 0; at--) {
                keys[at] = keys[at - 1];
                order[at] = order[at - 1];
            }
            keys[at] = key;
            order[at] = row;
        }
    }

    private void pass(int from, int to, int shift) {
        int[] next = new int[MASK + 2];
        next[0] = from;
        for (int j = from; j < to; j++) {
            next[(int) (keys[j] >>> shift & MASK) + 1]++;
        }
        for (int digit = 0; digit < MASK; digit++) {
            next[digit + 1] += next[digit];
        }
        for (int j = from; j < to; j++) {
            int at = next[(int) (keys[j] >>> shift & MASK)]++;
            spareKeys[at] = keys[j];
            spareOrder[at] = order[j];
        }
        System.arraycopy(spareKeys, from, keys, from, to - from);
        System.arraycopy(spareOrder, from, order, from, to - from);
    }
}
