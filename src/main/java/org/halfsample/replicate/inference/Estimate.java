package org.halfsample.replicate.inference;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.halfsample.table.Internal;

/**
 * A statistic and its precision. Numbers that are unknown are NaN.
 *
 * @param series its replicate values in each imputation, or in the only one
 * @param value the estimate
 * @param se its standard error
 * @param df its degrees of freedom
 * @param failed the number of replicates in which it is undefined
 */
@Internal
public record Estimate(List<Series> series, double value, double se, double df, int failed) {
    /** The series of this estimate less another. */
    public List<Series> minus(Estimate other) {
        return IntStream.range(0, series.size())
                .mapToObj(m -> series.get(m).minus(other.series.get(m)))
                .toList();
    }

    /** This estimate times a positive constant. */
    public Estimate times(double factor) {
        return factor == 1
                ? this
                : new Estimate(
                        series.stream()
                                .map(own -> own.times(factor).within(own.reach()))
                                .toList(),
                        value * factor,
                        se * factor,
                        df,
                        failed);
    }

    /** The same estimate whose standard error is unknown. */
    public Estimate withoutError() {
        return new Estimate(series, value, Double.NaN, df, failed);
    }

    /** Whether it has no standard error because its rows lie in one PSU. */
    public boolean isInOnePsu() {
        return !Double.isNaN(value) && Series.reach(series) == Reach.ONE_PSU;
    }

    /** The variance over that of simple random sampling; NaN where that gives none. */
    public double designEffect(double srsVariance) {
        return srsVariance > 0 ? se * se / srsVariance : Double.NaN;
    }

    /** The estimate over its standard error; NaN if that is 0. */
    public double t() {
        return se > 0 ? value / se : Double.NaN;
    }

    /** The two-sided p-value of the hypothesis that the statistic is 0. */
    public double pValue() {
        return Double.isNaN(t()) || !(df > 0)
                ? Double.NaN
                : 2 * new TDistribution(null, df).cumulativeProbability(-Math.abs(t()));
    }
}
