package org.halfsample.replicate.inference;

import org.halfsample.table.Internal;

/** How the rows behind a statistic lie in the design, which decides what its standard error is worth. */
@Internal
public enum Reach {
    /** In several PSUs, or it is not known where. */
    SEVERAL_PSUS,
    /** In PSUs whose weights no replicate changes, so that a standard error of 0 is right. */
    CERTAINTY,
    /** In one PSU, for a total. That still varies over the replicates, and its variance is unbiased. */
    TOTAL_OF_ONE_PSU,
    /** In one PSU. A replicate scales all the weights alike, so it shows nothing of the statistic's variance. */
    ONE_PSU;

    /** {@return the reach of a total of the same rows} */
    public Reach ofTotal() {
        return this == ONE_PSU ? TOTAL_OF_ONE_PSU : this;
    }
}
