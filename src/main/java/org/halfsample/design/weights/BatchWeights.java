package org.halfsample.design.weights;

import org.halfsample.table.Internal;

/** The weights of a scan's current batch. Replicate 0 is the full sample. */
@Internal
public interface BatchWeights {
    /** The number of replicates. */
    int replicates();

    /** Which rows have a weight in the full sample or in some replicate. */
    boolean[] live();

    /** Whether {@link #replicate} needs no buffers, and gives arrays that stay as they are after the batch. */
    default boolean isLasting() {
        return false;
    }

    /**
     * One replicate's weights, in the buffer or in an array that must not be changed. Each thread brings its own
     * buffers.
     */
    double[] replicate(int replicate, double[] buffer, double[] spare);
}
