package org.halfsample.design.sample;

import org.halfsample.table.Internal;

/** Sums by position that remember which positions were touched, so that reading and clearing them is cheap. */
@Internal
public final class UnitTotals {
    private final double[] sums;
    private final boolean[] touched;
    private final int[] positions;
    private int count;

    /** Starts with so many sums of 0. */
    public UnitTotals(int size) {
        sums = new double[size];
        touched = new boolean[size];
        positions = new int[size];
    }

    /** Adds to a position's sum. */
    public void add(int position, double value) {
        if (!touched[position]) {
            touched[position] = true;
            positions[count++] = position;
        }
        sums[position] += value;
    }

    /** The number of positions that were touched. */
    public int count() {
        return count;
    }

    /** One of those positions, in the order in which they were first touched. */
    public int position(int number) {
        return positions[number];
    }

    /** The sum at any position. */
    public double sum(int position) {
        return sums[position];
    }

    /** Sets every sum to 0. */
    public void clear() {
        for (int k = 0; k < count; k++) {
            sums[positions[k]] = 0;
            touched[positions[k]] = false;
        }
        count = 0;
    }

    /** Passes on every touched sum, and clears it. */
    public void drain(Receiver receiver) {
        for (int k = 0; k < count; k++) {
            receiver.accept(positions[k], sums[positions[k]]);
        }
        clear();
    }

    /** Takes one sum. */
    public interface Receiver {
        /** Takes a position and its sum. */
        void accept(int position, double sum);
    }
}
