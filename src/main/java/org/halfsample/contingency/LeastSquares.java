package org.halfsample.contingency;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.inference.WaldTest;
import org.halfsample.replicate.kernel.Influence;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;

/** The weighted least squares fit of some functions. A saturated model needs no weights, and so no inverse of S. */
final class LeastSquares {
    private final Variance variance;
    private final List<Series> coefficients;
    private final List<Estimate> functions;
    private final WaldTest fit;

    LeastSquares(List<Estimate> functions, List<Parameter> parameters, Variance variance) {
        this.variance = variance;
        this.functions = functions;
        double[][] columns = parameters.stream().map(Parameter::values).toArray(double[][]::new);
        NormalEquations plain = new NormalEquations(Vectors.products(columns, columns));
        List<String> redundant = IntStream.range(0, columns.length)
                .filter(plain::isDependent)
                .mapToObj(j -> parameters.get(j).name())
                .toList();
        if (!redundant.isEmpty() || columns.length == 0) {
            throw new InputException(
                    columns.length == 0
                            ? "The model has no parameter."
                            : "The parameters " + Phrases.list(redundant) + " follow from earlier ones.",
                    "Check the terms. An effect nested in a factor replaces both its main effect and its"
                            + " interaction with that factor.");
        }
        int spare = functions.size() - columns.length;
        NormalEquations weights = spare == 0 ? null : weights(functions);
        double[][] weighted = weights == null
                ? columns
                : Arrays.stream(columns).map(weights::solve).toArray(double[][]::new);
        NormalEquations normal = new NormalEquations(Vectors.products(columns, weighted));
        double[][] bySet = IntStream.rangeClosed(0, variance.replicates())
                .mapToObj(r -> normal.solve(Vectors.products(new double[][] {values(functions, r)}, weighted)[0]))
                .toArray(double[][]::new);
        List<Influence> observed = functions.stream()
                .map(function -> function.series().get(0).influence())
                .toList();
        double[][] slopes = Vectors.products(normal.inverse(), transposed(weighted));
        this.coefficients = IntStream.range(0, columns.length)
                .mapToObj(j -> Series.of(0, variance.replicates(), r -> bySet[r][j])
                        .linearisedBy(Influence.sum(observed, slopes[j]))
                        .within(function(0).reach()))
                .toList();
        double[] residuals = values(functions, 0);
        Arrays.setAll(
                residuals,
                k -> residuals[k]
                        - IntStream.range(0, columns.length)
                                .mapToDouble(j -> columns[j][k] * bySet[0][j])
                                .sum());
        this.fit = new WaldTest(
                weights == null ? 0 : Vectors.dot(residuals, weights.solve(residuals)), spare, degreesOfFreedom());
    }

    private double degreesOfFreedom() {
        return variance.degreesOfFreedom(functions.get(0).series());
    }

    private static double[][] transposed(double[][] matrix) {
        return IntStream.range(0, matrix[0].length)
                .mapToObj(k -> Arrays.stream(matrix).mapToDouble(row -> row[k]).toArray())
                .toArray(double[][]::new);
    }

    private NormalEquations weights(List<Estimate> functions) {
        boolean few = functions.size() <= degreesOfFreedom();
        String sources = variance.isLinearised() ? "PSUs" : "replicates";
        NormalEquations weights = few ? new NormalEquations(variance.covariances(functions)) : null;
        if (weights == null || !weights.isRegular()) {
            throw new InputException(
                    "The model has " + functions.size() + " functions, "
                            + (few
                                    ? "and some of them do not vary independently over the " + sources + "."
                                    : "but the " + sources + " have only " + Phrases.number(degreesOfFreedom())
                                            + " degrees of freedom to weight them."),
                    "Merge categories, leave out a factor that the weights were calibrated to, or fit the"
                            + " saturated model and test its terms.");
        }
        return weights;
    }

    private static double[] values(List<Estimate> functions, int replicate) {
        return functions.stream()
                .mapToDouble(function -> function.series().get(0).value(replicate))
                .toArray();
    }

    /** The test of the model's fit. A saturated model has no degrees of freedom for it. */
    WaldTest fit() {
        return fit;
    }

    /** What the classical variances are multiplied by, because S is estimated. */
    double inflation() {
        return (fit.df() + fit.chiSquare()) / (fit.df() - fit.count());
    }

    /** A function in every replicate. */
    Series function(int position) {
        return functions.get(position).series().get(0);
    }

    /** A linear combination of the coefficients, with its classical variance times a factor. */
    Series combination(IntToDoubleFunction weight, double factor) {
        double[] weights =
                IntStream.range(0, coefficients.size()).mapToDouble(weight).toArray();
        return Series.sum(coefficients, weights).within(function(0).reach()).inflated(factor);
    }
}
