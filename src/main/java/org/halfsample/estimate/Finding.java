package org.halfsample.estimate;

import java.util.List;
import java.util.Objects;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.Reach;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.Label;
import org.jspecify.annotations.Nullable;

/**
 * A statistic in one domain of one imputation.
 *
 * @param level its category or probability; missing if it has none
 * @param series its value in every replicate
 * @param rows the rows that have a value and a full-sample weight
 * @param base the sum of their weights
 * @param srsVariance its variance under simple random sampling of as many rows, with replacement
 * @param interval its own interval; null for that of Student's t
 * @param quotient what it is made of, until it is {@linkplain #within settled}; null unless it is a quotient
 * @param note a caution; empty if there is none
 * @param binomial for a standardised proportion, Σ s_a² p_a (1 - p_a)/n_a over the classes; NaN unless standardised
 */
record Finding(
        Label level,
        Series series,
        long rows,
        double base,
        double srsVariance,
        @Nullable Interval interval,
        @Nullable Quotient quotient,
        String note,
        double binomial) {
    Finding(Label level, Series series, long rows, double base, double srsVariance, @Nullable Interval interval) {
        this(level, series, rows, base, srsVariance, interval, null, "", Double.NaN);
    }

    static Finding of(Series series, long rows, double base, double srsVariance) {
        return new Finding(Label.MISSING, series, rows, base, rows > 1 ? srsVariance : Double.NaN, null);
    }

    /** A statistic of all the rows of some findings of one level. */
    static Finding of(Series series, List<Finding> parts, double srsVariance) {
        return new Finding(
                parts.get(0).level(),
                series,
                parts.stream().mapToLong(Finding::rows).sum(),
                parts.stream().mapToDouble(Finding::base).sum(),
                srsVariance,
                null);
    }

    /** The same total or quotient of all the rows of one or more groups. */
    static Finding pooled(List<Finding> groups) {
        List<Finding> filled = groups.stream().filter(own -> own.rows() > 0).toList();
        if (filled.isEmpty()) {
            return groups.get(0);
        }
        List<Quotient> quotients =
                filled.stream().map(Finding::quotient).filter(Objects::nonNull).toList();
        Series series = quotients.isEmpty()
                ? Series.sum(filled.stream().map(Finding::series).toList())
                : Quotient.pooled(quotients).series();
        return of(series, filled, Double.NaN);
    }

    Finding madeOf(@Nullable Quotient parts) {
        return new Finding(level, series, rows, base, srsVariance, interval, parts, note, binomial);
    }

    Finding standardised(double variance) {
        return new Finding(level, series, rows, base, srsVariance, interval, quotient, note, variance);
    }

    Finding noting(String caution) {
        return new Finding(level, series, rows, base, srsVariance, interval, quotient, caution, binomial);
    }

    Finding within(Reach reach) {
        return new Finding(level, series.within(reach), rows, base, srsVariance, interval, null, note, binomial);
    }
}
