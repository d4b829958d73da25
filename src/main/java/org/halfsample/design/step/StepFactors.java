package org.halfsample.design.step;

import java.util.List;
import org.halfsample.table.Internal;
import org.halfsample.table.Scan;

/**
 * How an adjustment changes weights. It holds one set of numbers for the full sample, set 0, and may hold one more for
 * each replicate.
 */
@Internal
public abstract sealed class StepFactors permits ClassFactors, CalibrationFactors, PropensityFactors, TrimFactors {
    /** The columns that it reads. */
    public abstract List<String> columns();

    /** Those of them that hold classes. */
    public List<String> classColumns() {
        return columns();
    }

    /** Those of them that it totals. */
    public List<String> totalled() {
        return List.of();
    }

    /** Whether a row's factor follows from its class alone. */
    public abstract boolean isByClass();

    /** Whether a row's factor depends on its weight. */
    public boolean trims() {
        return false;
    }

    /** The fewest parameters that its equations have, if it has equations. */
    public int parameters() {
        return 0;
    }

    /** Prepares to adjust the rows of a scan. */
    abstract Applier in(Scan scan);

    /** Adjusts the rows of one scan. */
    interface Applier {
        /**
         * Classifies the live rows of the current batch, and marks those that get no weight in any replicate as dead.
         *
         * @return each live row's class; anything for the others
         */
        int[] read(int rows, boolean[] live);

        /** The factor of a class. Only if {@link StepFactors#isByClass()}. */
        double factor(int group, int set);

        /**
         * Adjusts the weights of the current batch in place. Any thread may call it.
         *
         * @param unadjusted this replicate's weights before all adjustments
         * @param base the full sample's weights before all adjustments
         */
        void apply(int set, int rows, double[] weights, double[] unadjusted, double[] base);

        /**
         * Passes on the derivatives of the logarithm of a row's full-sample factor, which is not 0.
         *
         * @param parameters the number of the step's parameters
         */
        void gradient(int row, int parameters, SparseRows.Entries entries);
    }
}
