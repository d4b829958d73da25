package org.halfsample.design.scheme;

import java.util.Arrays;
import org.halfsample.design.sample.SampleStructure;

/** A sparse matrix with a row for each variance unit: how much of each column's pattern its factor takes. */
final class Loadings {
    private final int[] head;
    private int[] next = new int[64];
    private int[] columns = new int[64];
    private double[] values = new double[64];
    // Entry 0 ends every unit's chain.
    private int size = 1;

    Loadings(SampleStructure structure) {
        head = new int[structure.units() + 1];
    }

    void add(int unit, int column, double value) {
        if (size == next.length) {
            next = Arrays.copyOf(next, 2 * size);
            columns = Arrays.copyOf(columns, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        next[size] = head[unit];
        columns[size] = column;
        values[size] = value;
        head[unit] = size++;
    }

    /** A unit's first entry; 0 if it has none. */
    int first(int unit) {
        return head[unit];
    }

    /** The entry after this one; 0 after the last. */
    int next(int entry) {
        return next[entry];
    }

    int column(int entry) {
        return columns[entry];
    }

    double value(int entry) {
        return values[entry];
    }
}
