package org.halfsample.estimate;

import java.util.List;
import org.halfsample.table.Execution;

/** Estimates one statistic of one variable in every domain of a scan. */
interface Measure {
    /** Takes the current batch, with each row's domain, or -1, and the number of domains so far. */
    void read(int rows, int[] domains, int count);

    /** Whether a row of the current batch has the values that the statistic needs. */
    boolean isComplete(int row);

    /** The rows with a weight and a value that a rule of the statistic left out, and has reported itself. */
    default long omitted() {
        return 0;
    }

    /** Does any work that had to wait for the last batch. */
    default void finish(Execution execution) {}

    /** The results in a domain. */
    List<Finding> findings(int domain);
}
