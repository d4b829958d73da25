package org.halfsample.replicate;

import org.halfsample.replicate.inference.EstimateSet;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Table;

/** A table of estimates, with their replicate values and covariances. */
public final class AnalysisResults {
    private final Table estimates;
    private final EstimateSet set;

    /** Takes the table, and the same estimates under their keys. */
    @Internal
    public AnalysisResults(Table estimates, EstimateSet set) {
        this.estimates = estimates;
        this.set = set;
    }

    /** The estimates under their keys. */
    @Internal
    public EstimateSet set() {
        return set;
    }

    /** {@return a row for each estimate} */
    public Table estimates() {
        return estimates;
    }

    /** {@return every estimate in every replicate, where replicate 0 is the full sample} */
    public DataSource replicates() {
        return set.replicates();
    }

    /**
     * {@return the covariance matrix of the estimates, a row for each of its cells}
     *
     * @throws InputException if there are more than 1,000 estimates
     */
    public Table covariances() {
        return set.covariances();
    }
}
