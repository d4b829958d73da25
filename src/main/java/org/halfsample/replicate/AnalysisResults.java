package org.halfsample.replicate;

import org.halfsample.replicate.inference.EstimateSet;
import org.halfsample.table.DataSource;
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

    /** A row for each estimate. */
    public Table estimates() {
        return estimates;
    }

    /** Every estimate in every replicate, where replicate 0 is the full sample. */
    public DataSource replicates() {
        return set.replicates();
    }

    /** The covariance matrix of the estimates, a row for each of its cells. */
    public Table covariances() {
        return set.covariances();
    }
}
