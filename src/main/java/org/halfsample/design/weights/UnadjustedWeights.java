package org.halfsample.design.weights;

/** A scan's replicate weights before any adjustment. */
interface UnadjustedWeights {
    /** Reads and checks the current batch. */
    void read(int rows, double[] base);

    /** Whether a row without a full-sample weight has one in some replicate. */
    boolean revives(int row);

    /** One replicate's weights, in the buffer or in an array that must not be changed. Any thread may call it. */
    double[] replicate(int replicate, int rows, double[] base, double[] buffer);
}
