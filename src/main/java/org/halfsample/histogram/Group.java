package org.halfsample.histogram;

import java.util.List;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.Series;
import org.jspecify.annotations.Nullable;

/**
 * What one imputation shows of one group.
 *
 * @param shares those of the bins
 * @param counts the rows in each bin, and then those outside all
 * @param size the group's total weight
 * @param medianInterval Woodruff's, if there is one
 */
record Group(
        List<Series> shares,
        List<Long> counts,
        double size,
        Series median,
        @Nullable Interval medianInterval,
        Box box) {
    long rows() {
        return counts.stream().mapToLong(Long::longValue).sum();
    }
}
