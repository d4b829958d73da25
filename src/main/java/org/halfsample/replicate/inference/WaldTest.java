package org.halfsample.replicate.inference;

import java.util.List;
import org.apache.commons.math3.distribution.FDistribution;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.Internal;

/**
 * The Wald test that several statistics are all 0. With q of them and d degrees of freedom, F = (d - q + 1) W/(d q) is
 * referred to F(q, d - q + 1), which allows for the covariance being estimated (Korn and Graubard 1990).
 *
 * <p>{@linkplain #pooled Pooled} over imputations, it is the test D1 of Li, Raghunathan and Rubin (1991), with the
 * sampling covariance multiplied by d/(d - q + 1). The reciprocals of their degrees of freedom and of d - q + 1 add up.
 *
 * @param chiSquare the statistic W; NaN if the covariance matrix is singular or unknown
 * @param count q
 * @param df d
 * @param increase the mean share by which imputation increases the variances behind W; 0 if they include it
 * @param imputations the number of imputations behind that share
 */
@Internal
public record WaldTest(double chiSquare, int count, double df, double increase, int imputations) {
    /** A test whose statistic takes all variance into account. */
    public WaldTest(double chiSquare, int count, double df) {
        this(chiSquare, count, df, 0, 1);
    }

    /** The test of some estimates, with their whole covariance matrix and the least of their degrees of freedom. */
    public static WaldTest of(List<Estimate> estimates, Variance variance) {
        double df = estimates.stream().mapToDouble(Estimate::df).min().orElse(variance.degreesOfFreedom());
        if (!vary(estimates)) {
            return new WaldTest(Double.NaN, estimates.size(), df);
        }
        return new WaldTest(
                statistic(estimates, new NormalEquations(variance.covariances(estimates))), estimates.size(), df);
    }

    /**
     * The test of some estimates that have these degrees of freedom in each imputation. A few imputations cannot
     * estimate a covariance matrix, so theirs is taken to be a multiple of the sampling covariance.
     */
    public static WaldTest pooled(List<Estimate> estimates, Variance variance, double df) {
        int count = estimates.size();
        if (!vary(estimates)) {
            return new WaldTest(Double.NaN, count, df);
        }
        List<List<Series>> statistics = estimates.stream().map(Estimate::series).toList();
        NormalEquations within = new NormalEquations(variance.samplingCovariances(statistics));
        int imputations = estimates.get(0).series().size();
        double increase =
                imputations == 1 ? 0 : within.traceOfSolution(Variance.imputationCovariances(statistics)) / count;
        return new WaldTest(statistic(estimates, within), count, df, increase, imputations);
    }

    private static boolean vary(List<Estimate> estimates) {
        return !estimates.isEmpty() && estimates.stream().allMatch(estimate -> estimate.se() > 0);
    }

    private static double statistic(List<Estimate> estimates, NormalEquations covariances) {
        double[] values = estimates.stream().mapToDouble(Estimate::value).toArray();
        return covariances.isRegular() ? Vectors.dot(values, covariances.solve(values)) : Double.NaN;
    }

    /** The Wald statistic with the imputations' variance, but without any allowance for few degrees of freedom. */
    public double unadjusted() {
        return chiSquare / (1 + increase);
    }

    /** The denominator's degrees of freedom if that statistic, over q, is referred to F. */
    public double unadjustedDf() {
        return withImputations(df, increase);
    }

    /** The denominator's degrees of freedom; NaN if there are none left. */
    public double denominatorDf() {
        return withImputations(remainingDf(), adjustedIncrease());
    }

    /** The adjusted F statistic. */
    public double f() {
        return chiSquare * remainingDf() / (df * count) / (1 + adjustedIncrease());
    }

    private double remainingDf() {
        return df - count + 1 > 0 ? df - count + 1 : Double.NaN;
    }

    private double adjustedIncrease() {
        return increase * remainingDf() / df;
    }

    private double withImputations(double complete, double r) {
        if (!(r > 0)) {
            return complete;
        }
        double t = count * (imputations - 1.0);
        double own = t > 4
                ? 4 + (t - 4) * Math.pow(1 + (1 - 2 / t) / r, 2)
                : t * (1 + 1.0 / count) * Math.pow(1 + 1 / r, 2) / 2;
        return 1 / (1 / own + 1 / complete);
    }

    /** The p-value of the adjusted F statistic. */
    public double pValue() {
        return upperTail(f(), count, denominatorDf());
    }

    /** The probability that an F variable exceeds a value, accurate also where that is tiny. */
    public static double upperTail(double value, double numeratorDf, double denominatorDf) {
        if (Double.isNaN(value + numeratorDf) || !(denominatorDf > 0)) {
            return Double.NaN;
        }
        return value <= 0 ? 1 : new FDistribution(null, denominatorDf, numeratorDf).cumulativeProbability(1 / value);
    }
}
