package org.halfsample.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        Stream.of("mean", "r", "r-squared").forEach(statistic -> entries.add(new Entry(-1, -1, statistic)));
        for (int predictor = 0; predictor < levels.size(); predictor++) {
            entries.add(new Entry(predictor, -1, "eta"));
            entries.add(new Entry(predictor, -1, "beta"));
            for (int level : levels.get(predictor)) {
                entries.add(new Entry(predictor, level, "raw-deviation"));
                entries.add(new Entry(predictor, level, "adjusted-deviation"));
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
            values[r] = solve(matrices.apply(r));
        }
        return IntStream.range(0, entries.size())
                .mapToObj(k -> Series.of(k == 0 ? shift : 0, replicates, r -> values[r][k]))
                .toArray(Series[]::new);
    }

    private double[] solve(double[][] matrix) {
        int y = matrix.length - 1;
        double[] sums = Arrays.copyOf(matrix[y], y);
        NormalEquations equations = new NormalEquations(Arrays.copyOf(matrix, y));
        double[] effects = equations.solve(sums);
        double mean = sums[0] / matrix[0][0];
        double squares = matrix[y][y] - mean * sums[0];
        double explained = (Vectors.dot(effects, sums) - mean * sums[0]) / squares;
        // One class of each predictor follows from the others. Any more, and the adjusted deviations are not unique.
        long dependent = IntStream.range(1, y)
                .filter(j -> equations.isDependent(j) && matrix[j][j] != 0)
                .count();
        if (dependent != levels.size()) {
            Arrays.fill(effects, Double.NaN);
        }
        DoubleStream.Builder results = DoubleStream.builder()
                .add(mean)
                .add(Math.sqrt(Math.max(0, explained)))
                .add(explained);
        int from = 1;
        for (List<Integer> own : levels) {
            int[] classes = IntStream.range(from, from + own.size()).toArray();
            double centre = weightedSum(matrix, classes, j -> effects[j]) / matrix[0][0];
            IntToDoubleFunction raw = j -> sums[j] / matrix[j][j] - mean;
            IntToDoubleFunction adjusted = j -> matrix[j][j] == 0 ? Double.NaN : effects[j] - centre;
            Stream.of(raw, adjusted)
                    .forEach(deviation -> results.add(Math.sqrt(
                            weightedSum(matrix, classes, j -> Math.pow(deviation.applyAsDouble(j), 2)) / squares)));
            Arrays.stream(classes)
                    .forEach(j -> results.add(raw.applyAsDouble(j)).add(adjusted.applyAsDouble(j)));
            from += own.size();
        }
        return results.build().toArray();
    }

    private static double weightedSum(double[][] matrix, int[] classes, IntToDoubleFunction value) {
        return Arrays.stream(classes)
                .filter(j -> matrix[j][j] != 0)
                .mapToDouble(j -> matrix[j][j] * value.applyAsDouble(j))
                .sum();
    }

    /** One result: of a predictor's class, of a predictor (level -1) or of the whole model (both -1). */
    record Entry(int predictor, int level, String statistic) {}
}
