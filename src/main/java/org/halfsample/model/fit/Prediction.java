package org.halfsample.model.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.halfsample.model.family.Link;
import org.halfsample.model.family.MeanModel;
import org.halfsample.model.terms.Formula;
import org.halfsample.replicate.numerics.Vectors;

/** What a model gives for each row, and a margin averages: one number for each of its {@link Link}'s predictions. */
abstract sealed class Prediction {
    final MeanModel model;
    final Link link;

    private Prediction(MeanModel model) {
        this.model = model;
        this.link = model.link();
    }

    /** The numbers by prediction and row. */
    abstract double[][] values(double[] coefficients);

    /** The gradient of one prediction's weighted sum. */
    abstract double[] gradient(double[] coefficients, double[] weights, int prediction);

    /** The predictions under a change of the coefficients that sets a predictor. */
    static Prediction mean(MeanModel model, Consumer<double[]> setting) {
        return new Mean(model, setting);
    }

    /** Their derivative by a numeric predictor, at each row's own values. */
    static Prediction slope(MeanModel model, Focus focus, Formula formula) {
        return new Slope(model, focus, formula);
    }

    private interface RowFunction {
        void apply(double[] eta, double[] direction, double[] out);
    }

    /** A function of the link in each row. The directions may be left out. */
    private static double[][] ofEachRow(Link link, double[][] predictors, double[][] directions, RowFunction function) {
        double[][] all = new double[link.predictions()][predictors[0].length];
        double[] eta = new double[predictors.length];
        double[] direction = new double[directions.length];
        double[] out = new double[all.length];
        for (int i = 0; i < predictors[0].length; i++) {
            for (int m = 0; m < eta.length; m++) {
                eta[m] = predictors[m][i];
            }
            for (int m = 0; m < direction.length; m++) {
                direction[m] = directions[m][i];
            }
            function.apply(eta, direction, out);
            for (int k = 0; k < out.length; k++) {
                all[k][i] = out[k];
            }
        }
        return all;
    }

    /** A prediction's derivative by each linear predictor in each row. */
    final double[][] partials(double[][] predictors, int prediction) {
        return Arrays.stream(DomainFit.units(predictors.length))
                .map(unit -> ofEachRow(
                        link, predictors, new double[0][], (eta, none, out) -> link.slopes(eta, unit, out))[prediction])
                .toArray(double[][]::new);
    }

    private static double[] times(double[] first, double[] second) {
        double[] product = new double[first.length];
        Arrays.setAll(product, i -> first[i] * second[i]);
        return product;
    }

    /** The gradient of Σ w v η, where the linear predictors are those of the coefficients after a change. */
    final double[] gradientOf(double[][] factors, double[] weights, Consumer<double[]> change) {
        double[] after = model.gradient(
                Arrays.stream(factors).map(own -> times(own, weights)).toArray(double[][]::new));
        return Arrays.stream(DomainFit.changed(DomainFit.units(after.length), change))
                .mapToDouble(column -> Vectors.dot(column, after))
                .toArray();
    }

    final double[][] predictors(double[] coefficients, Consumer<double[]> change, boolean withOffsets) {
        double[] changed = coefficients.clone();
        change.accept(changed);
        return model.predictors(changed, withOffsets);
    }

    private static final class Mean extends Prediction {
        private final Consumer<double[]> setting;

        Mean(MeanModel model, Consumer<double[]> setting) {
            super(model);
            this.setting = setting;
        }

        @Override
        double[][] values(double[] coefficients) {
            return ofEachRow(
                    link,
                    predictors(coefficients, setting, true),
                    new double[0][],
                    (eta, none, out) -> link.means(eta, out));
        }

        @Override
        double[] gradient(double[] coefficients, double[] weights, int prediction) {
            return gradientOf(partials(predictors(coefficients, setting, true), prediction), weights, setting);
        }
    }

    private static final class Slope extends Prediction {
        // For each of the predictor's columns, the change to its derivative, and its own slope in each row.
        private final List<Consumer<double[]>> derivatives;
        private final List<double[]> slopes;

        Slope(MeanModel model, Focus focus, Formula formula) {
            super(model);
            double[] values = focus.values(model.rows());
            this.derivatives = focus.columns().stream().map(focus::derivative).toList();
            this.slopes = focus.columns().stream()
                    .map(column -> Arrays.stream(values)
                            .map(formula.numerics().get(column)::slope)
                            .toArray())
                    .toList();
        }

        private double[][] directions(double[] coefficients, int predictors) {
            double[][] sums = new double[predictors][model.rows().count()];
            for (int column = 0; column < slopes.size(); column++) {
                double[][] parts = predictors(coefficients, derivatives.get(column), false);
                double[] slope = slopes.get(column);
                for (int m = 0; m < predictors; m++) {
                    for (int i = 0; i < slope.length; i++) {
                        sums[m][i] += slope[i] * parts[m][i];
                    }
                }
            }
            return sums;
        }

        @Override
        double[][] values(double[] coefficients) {
            double[][] predictors = model.predictors(coefficients, true);
            return ofEachRow(link, predictors, directions(coefficients, predictors.length), link::slopes);
        }

        @Override
        double[] gradient(double[] coefficients, double[] weights, int prediction) {
            double[][] predictors = model.predictors(coefficients, true);
            double[][] directions = directions(coefficients, predictors.length);
            double[][] bends = IntStream.range(0, predictors.length)
                    .mapToObj(m -> ofEachRow(
                            link, predictors, directions, (eta, way, out) -> link.bends(eta, way, m, out))[prediction])
                    .toArray(double[][]::new);
            double[] gradient = gradientOf(bends, weights, unchanged -> {});
            double[][] partials = partials(predictors, prediction);
            for (int column = 0; column < slopes.size(); column++) {
                double[] part = gradientOf(partials, times(weights, slopes.get(column)), derivatives.get(column));
                Arrays.setAll(gradient, j -> gradient[j] + part[j]);
            }
            return gradient;
        }
    }
}
