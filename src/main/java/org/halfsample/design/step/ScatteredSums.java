package org.halfsample.design.step;

import java.util.Arrays;
import org.halfsample.table.Internal;

/** Sums terms that come in any order into a sparse matrix, in memory that follows its entries and not the terms. */
@Internal
public final class ScatteredSums {
    private static final int FEWEST_PENDING = 1 << 14;

    private SparseRows merged = SparseRows.NONE;
    // The pending terms of a row form a chain from its last one, and count from 1.
    private int[] last = new int[16];
    private int[] previous = new int[64];
    private int[] columns = new int[64];
    private double[] values = new double[64];
    private int pending;
    private int rows;

    /** Adds to an entry. */
    public void add(int row, int column, double value) {
        if (pending + 1 == values.length) {
            makeRoom();
        }
        if (row >= rows) {
            extendTo(row + 1);
        }
        previous[++pending] = last[row];
        last[row] = pending;
        columns[pending] = column;
        values[pending] = value;
    }

    private void extendTo(int count) {
        rows = count;
        if (rows > last.length) {
            last = Arrays.copyOf(last, 2 * rows);
        }
    }

    private void makeRoom() {
        if (pending >= Math.max(FEWEST_PENDING, Math.max(rows, merged.size()))) {
            merge();
        } else {
            previous = Arrays.copyOf(previous, 2 * values.length);
            columns = Arrays.copyOf(columns, previous.length);
            values = Arrays.copyOf(values, previous.length);
        }
    }

    private void merge() {
        SparseRows.Appender all = new SparseRows.Appender();
        for (int row = 0; row < rows; row++) {
            if (row < merged.rows()) {
                merged.forEach(row, all);
            }
            for (int term = last[row]; term != 0; term = previous[term]) {
                all.add(columns[term], values[term]);
            }
            last[row] = 0;
            all.endRow();
        }
        pending = 0;
        merged = all.build();
    }

    /** The number of entries and pending terms that are held. */
    public long size() {
        return (long) merged.size() + pending;
    }

    /** The sums, in a matrix with at least this many rows. */
    public SparseRows build(int count) {
        extendTo(Math.max(rows, count));
        merge();
        return merged;
    }
}
