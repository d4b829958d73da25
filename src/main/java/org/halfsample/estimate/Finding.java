package org.halfsample.estimate;

import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.Reach;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.Label;
import org.jspecify.annotations.Nullable;

/**
 * A statistic in one domain of one imputation.
 *
 * @param level its category or probability; missing if it has none
 * @param series its value in the full sample and each replicate
 * @param rows the rows behind it that have a full-sample weight
 * @param base the sum of their weights
 * @param srsVariance its variance under simple random sampling of as many rows, with replacement; NaN if unknown
 * @param interval its own interval, if that is not Student's
 */
record Finding(
        Label level,
        Series series,
        long rows,
        double base,
        double srsVariance,
        @Nullable Interval interval) {
    static Finding of(Series series, long rows, double base, double srsVariance) {
        return new Finding(Label.MISSING, series, rows, base, rows > 1 ? srsVariance : Double.NaN, null);
    }

    Finding within(Reach reach) {
        return new Finding(level, series.within(reach), rows, base, srsVariance, interval);
    }
}
