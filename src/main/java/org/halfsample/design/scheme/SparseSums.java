package org.halfsample.design.scheme;

/** Sums by position that remember which positions were touched, so that reading and clearing them is cheap. */
final class SparseSums {
    private final double[] sums;
    private final boolean[] touched;
    private final int[] positions;
    private int count;

    SparseSums(int size) {
        sums = new double[size];
        touched = new boolean[size];
        positions = new int[size];
    }

    void add(int position, double value) {
        if (!touched[position]) {
            touched[position] = true;
            positions[count++] = position;
        }
        sums[position] += value;
    }

    /** Passes on every touched sum and clears it. */
    void drain(Receiver receiver) {
        for (int i = 0; i < count; i++) {
            int position = positions[i];
            receiver.accept(position, sums[position]);
            sums[position] = 0;
            touched[position] = false;
        }
        count = 0;
    }

    /** Takes one sum. */
    interface Receiver {
        void accept(int position, double sum);
    }
}
