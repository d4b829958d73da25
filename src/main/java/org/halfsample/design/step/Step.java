package org.halfsample.design.step;

import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/**
 * One adjustment of the weights, as a design keeps it.
 *
 * @param description what was done, as a phrase
 * @param everyReplicate whether each replicate has its own factors; otherwise there is one set, the full sample's
 * @param rowsBefore the rows with a weight that it was fitted to
 * @param rowsAfter those that still had one afterwards
 * @param factors how it changes a row's weight
 * @param fingerprint what it remembers of those rows; null if it was stored in version 1
 * @param equations what linearisation needs of it; null if its factors are fixed, or if it cannot be linearised
 * @param figures what it did to the weights; null if it was stored without them
 * @param response what a nonresponse adjustment found; null for other steps, and if an earlier release stored it
 */
@Internal
public record Step(
        String description,
        boolean everyReplicate,
        long rowsBefore,
        long rowsAfter,
        StepFactors factors,
        @Nullable Fingerprint fingerprint,
        @Nullable StepEquations equations,
        @Nullable StepFigures figures,
        @Nullable ResponseCounts response) {
    /** The number of parameters through which linearisation follows it. */
    public int parameters() {
        return equations == null ? 0 : equations.size();
    }

    /** Whether linearisation can account for it. Factors that replicates would reuse count as constants. */
    public boolean isLinearisable() {
        return !everyReplicate || equations != null;
    }
}
