package org.halfsample.design.scheme;

import org.halfsample.table.Internal;

/** The factor by which a generated replicate multiplies the weights of a variance unit. Replicates count from 1. */
@Internal
public interface ReplicateFactors {
    /** Those of a design without replicates. */
    ReplicateFactors NONE = new NoFactors();

    /** A unit's factor in one replicate. The position after the last unit stands for certainty PSUs. */
    double factor(int unit, int replicate);

    /** A summer for one thread. */
    Summer summer();

    /** Turns the totals of units into the totals of replicates, in time that follows the scheme's sparsity. */
    interface Summer {
        /** Adds to a unit's total. */
        void add(int unit, double total);

        /** Adds Σ (factor - 1) × total to each replicate's entry, from position 1, and starts afresh. */
        void drainDepartures(double[] replicates);
    }
}
