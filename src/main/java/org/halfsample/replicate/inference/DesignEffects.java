package org.halfsample.replicate.inference;

import org.halfsample.table.Internal;

/** What a design effect needs to compare with simple random sampling without replacement. */
@Internal
public final class DesignEffects {
    /** For results that have rows whose correction is unknown. */
    public static final String SMALL_WEIGHTS =
            "Some estimates have no design effect without replacement, since their weights sum to"
                    + " no more than their rows. That needs weights which sum to the population.";

    private DesignEffects() {}

    /** The factor 1 - n/N, where N is the sum of the rows' weights; NaN unless that exceeds n. */
    public static double correction(long rows, double weights) {
        return weights > rows ? 1 - rows / weights : Double.NaN;
    }
}
