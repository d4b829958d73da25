package org.halfsample.estimate;

import java.util.List;
import org.halfsample.replicate.inference.Series;

/**
 * A mean, share or ratio as an offset plus one total over another, in which form those of several groups can be pooled.
 *
 * @param offset what was taken off each row's value before it was summed
 * @param above the total of what was left
 * @param below the base
 */
record Quotient(double offset, Series above, Series below) {
    Series series() {
        return above.over(below).plus(offset);
    }

    /** The same statistic of all the rows of one or more groups. */
    static Quotient pooled(List<Quotient> groups) {
        double offset = groups.get(0).offset();
        return new Quotient(
                offset,
                Series.sum(groups.stream()
                        .map(own -> Series.sum(List.of(own.above(), own.below()), 1, own.offset() - offset))
                        .toList()),
                Series.sum(groups.stream().map(Quotient::below).toList()));
    }
}
