package org.halfsample.model.terms;

import org.halfsample.analysis.Pass;
import org.halfsample.design.weights.BatchWeights;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.replicate.kernel.Tally;
import org.halfsample.replicate.kernel.Totals;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Sums in the full sample and every replicate, but never by PSU. They are for statistics of many products, which are
 * linearised from kept rows, since that takes far less memory.
 */
@Internal
public final class PlainSums {
    private final Pass pass;
    private final @Nullable Totals own;

    public PlainSums(Pass pass) {
        this.pass = pass;
        this.own = pass.isLinearised() ? new Totals(new FullSample(pass.weights()), pass.execution()) : null;
    }

    public Tally tally() {
        return own == null ? pass.tally() : own.tally();
    }

    /** Adds the current batch, once its tallies are set. */
    public void add(int rows) {
        if (own != null) {
            own.add(rows);
        }
    }

    /** Ends the scan. */
    public void finish() {
        if (own != null) {
            own.finish();
        }
    }

    private record FullSample(RowWeights weights) implements BatchWeights {
        @Override
        public int replicates() {
            return 0;
        }

        @Override
        public boolean[] live() {
            return weights.live();
        }

        @Override
        public double[] replicate(int replicate, double[] buffer, double[] spare) {
            return weights.full();
        }
    }
}
