package org.halfsample.predict;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.model.Family;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.Label;

/** One group's linear predictors and cut points at one row after another, with their covariances. */
final class Equations {
    final GroupFit fit;

    private final List<Map<Label, Integer>> levels;
    private final Part[] parts;
    private final double[] values;
    // For each equation L'x, whose dot product with another's is their covariance.
    private final double[][] deviations;
    private final double[] combined;

    Equations(Family family, GroupFit fit) {
        this.fit = fit;
        this.levels = fit.levels().stream()
                .map(own -> IntStream.range(0, own.size()).boxed().collect(Collectors.toMap(own::get, at -> at)))
                .toList();
        this.parts = fit.coefficients().stream().map(Part::new).toArray(Part[]::new);
        this.values = new double[count(family, fit.outcomes().size())];
        this.deviations = new double[values.length][parts.length];
        this.combined = new double[parts.length];
    }

    /** How many equations a model has, given its response's number of levels. */
    static int count(Family family, int outcomes) {
        return family == Family.MULTINOMIAL ? outcomes - 1 : Math.max(1, outcomes);
    }

    /** The position of a factor's level; -1 if the fit had no such rows. */
    int level(int factor, Label label) {
        return levels.get(factor).getOrDefault(label, -1);
    }

    /** Moves to a row with these numeric columns and these positions of levels. */
    void moveTo(double[] numerics, int[] positions, double offset) {
        Arrays.fill(values, 0);
        for (double[] own : deviations) {
            Arrays.fill(own, 0);
        }
        values[0] = offset;
        for (Part part : parts) {
            double x = part.regressor(numerics, positions);
            if (x != 0) {
                values[part.equation] += x * part.estimate;
                add(x, part.root, deviations[part.equation]);
            }
        }
    }

    /** Each equation's value, not to be changed. */
    double[] values() {
        return values;
    }

    /** The variance of a function with these derivatives by the first equations. */
    double variance(double... derivatives) {
        Arrays.fill(combined, 0);
        for (int e = 0; e < derivatives.length; e++) {
            if (derivatives[e] != 0) {
                add(derivatives[e], deviations[e], combined);
            }
        }
        return Vectors.dot(combined, combined);
    }

    private static void add(double factor, double[] terms, double[] sums) {
        for (int k = 0; k < terms.length; k++) {
            sums[k] += factor * terms[k];
        }
    }

    /** A coefficient in arrays. One without a variance leaves every sum that it enters without one. */
    private static final class Part {
        private final int equation;
        private final double estimate;
        private final int[] numerics;
        private final int[] factors;
        private final int[] levels;
        private final double[] root;

        Part(GroupFit.Coefficient coefficient) {
            this.equation = coefficient.equation();
            this.estimate = coefficient.estimate();
            this.numerics = array(coefficient.term().numerics());
            this.factors = array(coefficient.term().factors());
            this.levels = array(coefficient.levels());
            this.root = coefficient.root().isEmpty()
                    ? new double[] {Double.NaN}
                    : coefficient.root().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray();
        }

        private static int[] array(List<Integer> list) {
            return list.stream().mapToInt(Integer::intValue).toArray();
        }

        double regressor(double[] columns, int[] positions) {
            for (int f = 0; f < factors.length; f++) {
                if (positions[factors[f]] != levels[f]) {
                    return 0;
                }
            }
            double product = 1;
            for (int column : numerics) {
                product *= columns[column];
            }
            return product;
        }
    }
}
