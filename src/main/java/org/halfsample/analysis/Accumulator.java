package org.halfsample.analysis;

import org.halfsample.table.Execution;
import org.halfsample.table.Internal;

/**
 * An analysis at work in one {@link Pass}.
 *
 * @param <F> what it finds: its statistics in the full sample and each replicate
 */
@Internal
public interface Accumulator<F> {
    /** Takes the current batch, whose weights and domains are read, and sets its tallies. The runner then adds them. */
    void read(int rows);

    /** Computes the statistics, once the sums are complete and the data have passed their checks. */
    F finish(Execution execution);
}
