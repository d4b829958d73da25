package org.halfsample.contingency;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.inference.WaldTest;

/** A categorical model that is fitted to every imputation, or to the only one, with the fits combined. */
final class PooledFit {
    private final Variance variance;
    private final List<Parameter> parameters;
    private final List<LeastSquares> fits;

    PooledFit(List<Functions> imputations, List<Parameter> parameters, Variance variance) {
        this.variance = variance;
        this.parameters = parameters;
        this.fits = imputations.stream()
                .map(functions -> Arrays.stream(functions.modelled())
                        .mapToObj(cell -> variance.estimate(List.of(functions.function(cell))))
                        .toList())
                .map(observed -> new LeastSquares(observed, parameters, variance))
                .toList();
    }

    /** The degrees of freedom of the test of fit, which are 0 for a saturated model. */
    int spareDf() {
        return fits.get(0).fit().count();
    }

    /** A function as it was observed. */
    Estimate observed(int function) {
        return variance.estimate(
                fits.stream().map(fit -> fit.function(function)).toList());
    }

    /** A linear combination of the coefficients, with the inflated variance and the degrees of freedom that remain. */
    Estimate combination(IntToDoubleFunction weight) {
        return variance.estimate(
                fits.stream()
                        .map(fit -> fit.combination(weight, fit.inflation()))
                        .toList(),
                spareDf());
    }

    private Estimate classical(IntToDoubleFunction weight) {
        return variance.estimate(
                fits.stream().map(fit -> fit.combination(weight, 1)).toList());
    }

    /** The standard error of a combination without the inflation, which for a single fit is a mere factor. */
    double classicalError(IntToDoubleFunction weight) {
        return fits.size() == 1
                ? combination(weight).se() / Math.sqrt(fits.get(0).inflation())
                : classical(weight).se();
    }

    /** The test that some combinations are all 0. */
    WaldTest test(List<IntToDoubleFunction> combinations) {
        return WaldTest.pooled(
                combinations.stream().map(this::combination).toList(),
                variance,
                variance.degreesOfFreedom() - spareDf());
    }

    /** The statistic of that test without the inflation. */
    double classicalChiSquare(List<IntToDoubleFunction> combinations, WaldTest test) {
        if (fits.size() == 1) {
            return test.chiSquare() * fits.get(0).inflation();
        }
        return WaldTest.pooled(combinations.stream().map(this::classical).toList(), variance, test.df())
                .unadjusted();
    }

    /**
     * The test of fit. It is the Wald test of the contrasts among the functions that the model sets to 0, so it is
     * pooled as any other is. A single fit has it at hand as its weighted sum of squares.
     */
    WaldTest goodnessOfFit() {
        if (fits.size() == 1) {
            return fits.get(0).fit();
        }
        double[][] columns = parameters.stream().map(Parameter::values).toArray(double[][]::new);
        // The last columns of Q are orthogonal to those of the design matrix.
        RealMatrix q = new QRDecomposition(MatrixUtils.createRealMatrix(columns).transpose()).getQ();
        List<Estimate> contrasts = IntStream.range(columns.length, q.getColumnDimension())
                .mapToObj(q::getColumn)
                .map(weights -> variance.estimate(
                        fits.stream().map(fit -> contrast(fit, weights)).toList()))
                .toList();
        return WaldTest.pooled(contrasts, variance, variance.degreesOfFreedom());
    }

    private Series contrast(LeastSquares fit, double[] weights) {
        return Series.of(
                0,
                variance.replicates(),
                r -> IntStream.range(0, weights.length)
                        .mapToDouble(k -> weights[k] * fit.function(k).value(r))
                        .sum());
    }
}
