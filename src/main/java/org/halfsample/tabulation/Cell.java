package org.halfsample.tabulation;

import java.util.List;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.ResultChecks;

/**
 * A cell's estimate. Nothing is left of a suppressed one but its base and its flag.
 *
 * @param estimate what the cell shows
 * @param compared what tests compare with other cells: the same, or the share of the column
 * @param interval the estimate's interval
 * @param base the rows of which it is a share, a count or a mean
 * @param count the rows in a category
 * @param spread the spread of a numeric variable
 * @param flags its cautions, or what suppresses it
 * @param zero what a standard error of 0 means
 */
record Cell(
        Estimate estimate,
        Estimate compared,
        Interval interval,
        Tabulated.Base base,
        double count,
        Tabulated.Spread spread,
        List<Flag> flags,
        ResultChecks.Zero zero) {
    Cell {
        if (!flags.isEmpty() && flags.get(0).suppresses()) {
            estimate = new Estimate(List.of(), Double.NaN, Double.NaN, estimate.df(), 0);
            compared = estimate;
            interval = new Interval(Double.NaN, Double.NaN);
            count = Double.NaN;
            spread = Tabulated.Spread.NONE;
        }
    }

    boolean isSuppressed() {
        return !flags.isEmpty() && flags.get(0).suppresses();
    }
}
