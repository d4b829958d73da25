package org.halfsample.diagnostic;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.halfsample.replicate.numerics.NormalEquations;

/**
 * A fitted variance function.
 *
 * @param model its form
 * @param a its constant; under {@link VarianceModel#DESIGN_EFFECT} the mean root design effect
 * @param b the coefficient of 1/x; NaN in the other forms
 */
record Curve(VarianceModel model, double a, double b) {
    private static final int MOST_STEPS = 500;

    /**
     * Fits standard errors to their arguments: n, the estimate or the simple-random standard error. All are positive.
     */
    static Curve fit(VarianceModel model, double[] arguments, double[] errors) {
        IntStream rows = IntStream.range(0, errors.length);
        return switch (model) {
            case ROOT_N ->
                new Curve(
                        model,
                        Math.exp(rows.mapToDouble(i -> Math.log(errors[i] * Math.sqrt(arguments[i])))
                                .average()
                                .orElse(Double.NaN)),
                        Double.NaN);
            case DESIGN_EFFECT ->
                new Curve(
                        model,
                        rows.mapToDouble(i -> errors[i] / arguments[i])
                                .average()
                                .orElse(Double.NaN),
                        Double.NaN);
            case REL_VARIANCE ->
                fitRelVariance(
                        arguments,
                        rows.mapToDouble(i -> Math.pow(errors[i] / arguments[i], 2))
                                .toArray());
        };
    }

    /** Reweighted least squares, each of whose steps is halved until it lowers the gamma deviance. */
    private static Curve fitRelVariance(double[] x, double[] y) {
        double start = IntStream.range(0, x.length)
                .mapToDouble(i -> x[i] * y[i])
                .average()
                .orElse(Double.NaN);
        Curve curve = new Curve(VarianceModel.REL_VARIANCE, 0, start);
        for (int count = 0; count < MOST_STEPS; count++) {
            double[] step = curve.step(x, y);
            Curve from = curve;
            double change = Arrays.stream(x)
                    .map(own -> Math.abs(step[0] + step[1] / own) / from.relVariance(own))
                    .max()
                    .orElse(Double.NaN);
            if (!(change > 1e-12)) {
                return Double.isNaN(change) ? new Curve(VarianceModel.REL_VARIANCE, Double.NaN, Double.NaN) : curve;
            }
            double limit = from.deviance(x, y) + 1e-12 * x.length;
            curve = DoubleStream.iterate(1, share -> share / 2)
                    .limit(60)
                    .mapToObj(share -> new Curve(from.model, from.a + share * step[0], from.b + share * step[1]))
                    .filter(trial -> trial.deviance(x, y) <= limit)
                    .findFirst()
                    .orElse(from);
        }
        // The steps may go on circling at the size of the deviance's rounding.
        return curve;
    }

    private double[] step(double[] x, double[] y) {
        double[][] matrix = new double[2][2];
        double[] right = new double[2];
        for (int i = 0; i < x.length; i++) {
            double weight = Math.pow(relVariance(x[i]), -2);
            matrix[0][0] += weight;
            matrix[1][0] += weight / x[i];
            matrix[1][1] += weight / (x[i] * x[i]);
            right[0] += weight * (y[i] - relVariance(x[i]));
            right[1] += weight * (y[i] - relVariance(x[i])) / x[i];
        }
        NormalEquations equations = new NormalEquations(matrix);
        return equations.isRegular() ? equations.solve(right) : new double[] {Double.NaN, Double.NaN};
    }

    private double deviance(double[] x, double[] y) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> y[i] / relVariance(x[i]) + Math.log(relVariance(x[i])))
                .sum();
    }

    private double relVariance(double estimate) {
        return a + b / estimate;
    }

    /** The smoothed standard error at an argument; NaN where the function gives none. */
    double se(double argument) {
        if (!(argument > 0)) {
            return Double.NaN;
        }
        return switch (model) {
            case ROOT_N -> a / Math.sqrt(argument);
            case DESIGN_EFFECT -> a * argument;
            case REL_VARIANCE -> argument * Math.sqrt(relVariance(argument));
        };
    }
}
