package org.halfsample.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.model.terms.Layout;
import org.halfsample.model.terms.Regressor;
import org.halfsample.model.terms.Term;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;

/**
 * The arithmetic of multiple classification analysis, on the cross products of the intercept, every class and the
 * response.
 */
final class AdditiveModel {
    private final List<List<Integer>> levels;

    private final List<Regressor> regressors;
    private final List<Entry> entries = new ArrayList<>();

    /** Takes each predictor's levels. */
    AdditiveModel(List<List<Integer>> levels) {
        int classes = levels.stream().mapToInt(List::size).sum();
        if (classes > Layout.MAX_COEFFICIENTS) {
            throw new InputException(
                    "The predictors have " + Phrases.whole(classes) + " classes together, and the limit is "
                            + Layout.MAX_COEFFICIENTS + ".",
                    "Use fewer predictors, or merge classes.");
        }
        this.levels = levels;

        List<Term> terms = Stream.concat(
                        Stream.of(Term.INTERCEPT),
                        IntStream.range(0, levels.size()).mapToObj(Term::factor))
                .toList();
        this.regressors = Stream.concat(
                        Layout.of(terms, levels).regressors().stream(), Stream.of(Regressor.of(Term.numeric(0))))
                .toList();
        Stream.of("mean", "r", "r-squared").forEach(statistic -> entries.add(new Entry(-1, -1, -1, statistic)));
        int regressor = 1;
        for (int predictor = 0; predictor < levels.size(); predictor++) {
            entries.add(new Entry(predictor, -1, -1, "eta"));
            entries.add(new Entry(predictor, -1, -1, "beta"));
            for (int level : levels.get(predictor)) {
                entries.add(new Entry(predictor, level, regressor, "raw-deviation"));
                entries.add(new Entry(predictor, level, regressor++, "adjusted-deviation"));
            }
        }
    }

    List<Regressor> regressors() {
        return regressors;
    }

    /** What the results are, in their order. */
    List<Entry> entries() {
        return entries;
    }

    /** Each result in the full sample and every replicate, given what was subtracted from the response. */
    Series[] series(IntFunction<double[][]> matrices, int replicates, double shift, Execution execution) {
        double[][] values = new double[replicates + 1][];
        for (int r = 0; r <= replicates; r++) {
            execution.stopIfCancelled();
            values[r] = new Fit(levels, matrices.apply(r)).results();
        }
        return IntStream.range(0, entries.size())
                .mapToObj(k -> Series.of(k == 0 ? shift : 0, replicates, r -> values[r][k]))
                .toArray(Series[]::new);
    }

    /** The model under one set of weights. Classes go by their positions among the regressors. */
    static final class Fit {
        private final List<List<Integer>> levels;
        private final double[] weights;
        private final double[] sums;
        private final NormalEquations equations;
        private final double[] effects;
        private final double squares;
        private final boolean unique;

        Fit(List<List<Integer>> levels, double[][] matrix) {
            int y = matrix.length - 1;
            this.levels = levels;
            this.weights = IntStream.range(0, y).mapToDouble(j -> matrix[j][j]).toArray();
            this.sums = Arrays.copyOf(matrix[y], y);
            this.equations = new NormalEquations(Arrays.copyOf(matrix, y));
            this.effects = equations.solve(sums);
            this.squares = matrix[y][y] - mean() * sums[0];
            // One class of each predictor follows from the others. Any more, and the adjusted deviations are not
            // unique.
            this.unique = IntStream.range(1, y)
                            .filter(j -> equations.isDependent(j) && weights[j] != 0)
                            .count()
                    == levels.size();
        }

        NormalEquations equations() {
            return equations;
        }

        double[] effects() {
            return effects;
        }

        double weight() {
            return weights[0];
        }

        double weight(int regressor) {
            return weights[regressor];
        }

        double mean() {
            return sums[0] / weights[0];
        }

        /** The response's sum of squares about its mean. */
        double squares() {
            return squares;
        }

        double explained() {
            return (Vectors.dot(effects, sums) - mean() * sums[0]) / squares;
        }

        int[] classes(int predictor) {
            int from = 1 + levels.stream().limit(predictor).mapToInt(List::size).sum();
            return IntStream.range(from, from + levels.get(predictor).size()).toArray();
        }

        double raw(int regressor) {
            return sums[regressor] / weights[regressor] - mean();
        }

        /** A predictor's adjusted deviations, at its classes' positions. */
        double[] adjusted(int predictor) {
            double centre = unique ? weightedSum(classes(predictor), j -> effects[j]) / weights[0] : Double.NaN;
            return IntStream.range(0, effects.length)
                    .mapToDouble(j -> weights[j] == 0 ? Double.NaN : effects[j] - centre)
                    .toArray();
        }

        /** The results in the order of the entries. */
        double[] results() {
            DoubleStream.Builder results = DoubleStream.builder()
                    .add(mean())
                    .add(Math.sqrt(Math.max(0, explained())))
                    .add(explained());
            for (int predictor = 0; predictor < levels.size(); predictor++) {
                int[] classes = classes(predictor);
                double[] adjusted = adjusted(predictor);
                Stream.<IntToDoubleFunction>of(this::raw, j -> adjusted[j])
                        .forEach(deviation -> results.add(Math.sqrt(
                                weightedSum(classes, j -> Math.pow(deviation.applyAsDouble(j), 2)) / squares)));
                Arrays.stream(classes).forEach(j -> results.add(raw(j)).add(adjusted[j]));
            }
            return results.build().toArray();
        }

        private double weightedSum(int[] classes, IntToDoubleFunction value) {
            return Arrays.stream(classes)
                    .filter(j -> weights[j] != 0)
                    .mapToDouble(j -> weights[j] * value.applyAsDouble(j))
                    .sum();
        }
    }

    /** One result: of a predictor's class, of a predictor (level -1) or of the whole model (both -1). */
    record Entry(int predictor, int level, int regressor, String statistic) {}
}
