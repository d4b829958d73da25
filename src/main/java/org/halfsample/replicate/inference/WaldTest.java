package org.halfsample.replicate.inference;

import java.util.List;
import org.apache.commons.math3.distribution.FDistribution;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.table.Internal;

/**
 * The Wald test that several statistics are all 0. With q of them and d degrees of freedom, F = (d - q + 1) W/(d q) is
 * referred to F(q, d - q + 1), which allows for the covariance being estimated (Korn and Graubard 1990).
 *
 * @param chiSquare the statistic W; NaN if the covariance matrix is singular or unknown
 * @param count q
 * @param df d
 */
@Internal
public record WaldTest(double chiSquare, int count, double df) {
    /** The test of some estimates. */
    public static WaldTest of(List<Estimate> estimates, Variance variance) {
        double df = estimates.stream().mapToDouble(Estimate::df).min().orElse(variance.degreesOfFreedom());
        if (estimates.isEmpty() || !estimates.stream().allMatch(estimate -> estimate.se() > 0)) {
            return new WaldTest(Double.NaN, estimates.size(), df);
        }
        return of(estimates.stream().mapToDouble(Estimate::value).toArray(), variance.covariances(estimates), df);
    }

    /** The test of some values with this covariance matrix. */
    public static WaldTest of(double[] values, double[][] covariances, double df) {
        NormalEquations equations = new NormalEquations(covariances);
        double statistic = equations.isRegular() ? Variance.covariance(values, equations.solve(values)) : Double.NaN;
        return new WaldTest(statistic, values.length, df);
    }

    /** The denominator's degrees of freedom; NaN if there are none left. */
    public double denominatorDf() {
        return df - count + 1 > 0 ? df - count + 1 : Double.NaN;
    }

    /** The adjusted F statistic. */
    public double f() {
        return chiSquare * denominatorDf() / (df * count);
    }

    /** The p-value of that. */
    public double pValue() {
        return upperTail(f(), count, denominatorDf());
    }

    /** The probability that an F variable exceeds a value, accurate also where that is tiny. */
    public static double upperTail(double value, double numeratorDf, double denominatorDf) {
        if (Double.isNaN(value + numeratorDf + denominatorDf)) {
            return Double.NaN;
        }
        return value <= 0 ? 1 : new FDistribution(null, denominatorDf, numeratorDf).cumulativeProbability(1 / value);
    }
}
