package org.halfsample.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.halfsample.model.terms.LinearisedRows;
import org.halfsample.replicate.kernel.Influence;

/**
 * The linearised values of multiple classification analysis in one domain. A linear function g of the classes' effects
 * has the derivative e xᵀ(XᵀWX)⁻g by the weight of a row with the residual e, and the rest are means and sums of
 * squares.
 */
final class AdditiveInfluences {
    private final LinearisedRows.InDomain rows;
    private final double[] responses;
    // For each predictor, each row's regressor.
    private final int[][] classes;
    private final AdditiveModel.Fit fit;

    /** Takes rows whose columns are the shifted response and each predictor's codes, and each predictor's levels. */
    AdditiveInfluences(LinearisedRows.InDomain rows, List<List<Integer>> levels, AdditiveModel.Fit fit) {
        this.rows = new LinearisedRows.InDomain(rows.units(), List.of());
        this.responses = rows.columns().get(0);
        this.classes = new int[levels.size()][];
        this.fit = fit;
        for (int predictor = 0; predictor < classes.length; predictor++) {
            int[] regressorOfCode = new int[Collections.max(levels.get(predictor)) + 1];
            int[] own = fit.classes(predictor);
            for (int k = 0; k < own.length; k++) {
                regressorOfCode[levels.get(predictor).get(k)] = own[k];
            }
            classes[predictor] = Arrays.stream(rows.columns().get(predictor + 1))
                    .mapToInt(code -> regressorOfCode[(int) code])
                    .toArray();
        }
    }

    /** That of a result with this value. A root has no derivative at 0, and there none is taken. */
    Influence of(AdditiveModel.Entry entry, double value) {
        int predictor = entry.predictor();
        double ofRoot = value > 0 ? 0.5 / value : 0;
        return switch (entry.statistic()) {
            case "mean" -> rows.influence(() -> i -> centred(i) / fit.weight());
            case "r" -> explained().times(ofRoot);
            case "r-squared" -> explained();
            case "eta" -> eta(predictor, value).times(ofRoot);
            case "beta" -> beta(predictor, value).times(ofRoot);
            case "raw-deviation" -> raw(predictor, entry.regressor());
            default -> adjusted(predictor, entry.regressor());
        };
    }

    private double centred(int row) {
        return responses[row] - fit.mean();
    }

    /** The product of a row's regressors with a vector. */
    private double product(int row, double[] vector) {
        double sum = vector[0];
        for (int[] own : classes) {
            sum += vector[own[row]];
        }
        return sum;
    }

    private double residual(int row) {
        return responses[row] - product(row, fit.effects());
    }

    /** The derivative of a sum of squares as a share of the response's, given that of the sum itself. */
    private double ofShare(int row, double ofSum, double share) {
        return (ofSum - share * centred(row) * centred(row)) / fit.squares();
    }

    private Influence explained() {
        return rows.influence(() -> i -> -ofShare(i, residual(i) * residual(i), 1 - fit.explained()));
    }

    private Influence eta(int predictor, double eta) {
        return rows.influence(() -> i -> {
            double raw = fit.raw(classes[predictor][i]);
            return ofShare(i, raw * (2 * centred(i) - raw), eta * eta);
        });
    }

    private Influence beta(int predictor, double beta) {
        return rows.influence(() -> {
            double[] adjusted = fit.adjusted(predictor);
            double[] direction = direction(predictor, j -> fit.weight(j) == 0 ? 0 : fit.weight(j) * adjusted[j]);
            return i -> {
                double own = adjusted[classes[predictor][i]];
                return ofShare(i, own * own + 2 * residual(i) * product(i, direction), beta * beta);
            };
        });
    }

    private Influence raw(int predictor, int regressor) {
        return rows.influence(() -> i ->
                (classes[predictor][i] == regressor ? (centred(i) - fit.raw(regressor)) / fit.weight(regressor) : 0)
                        - centred(i) / fit.weight());
    }

    private Influence adjusted(int predictor, int regressor) {
        return rows.influence(() -> {
            double[] adjusted = fit.adjusted(predictor);
            double[] direction = direction(predictor, j -> (j == regressor ? 1 : 0) - fit.weight(j) / fit.weight());
            return i -> residual(i) * product(i, direction) - adjusted[classes[predictor][i]] / fit.weight();
        });
    }

    /** (XᵀWX)⁻g, for a gradient that has entries only for one predictor's classes. */
    private double[] direction(int predictor, IntToDoubleFunction entry) {
        double[] gradient = new double[fit.effects().length];
        Arrays.stream(fit.classes(predictor)).forEach(j -> gradient[j] = entry.applyAsDouble(j));
        return fit.equations().solve(gradient);
    }
}
