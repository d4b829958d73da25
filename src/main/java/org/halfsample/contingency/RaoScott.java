package org.halfsample.contingency;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.numerics.NormalEquations;

/**
 * Pearson's X², corrected by the generalised design effects of the table's interactions (Rao and Scott 1984). The
 * first order divides by their mean; the second also matches their spread, and is referred to F. As in R's svychisq,
 * the design effects are estimated at the observed proportions, and an empty cell contributes nothing to them.
 */
final class RaoScott {
    private final double pearson;
    private final double trace;
    private final double traceOfSquare;
    private final long rank;
    private final double df;

    RaoScott(TwoWay table, Variance variance) {
        int width = table.columns() - 1;
        int size = (table.rows() - 1) * width;
        double[][] simple = new double[size][size];
        double[][] deviations = new double[size][variance.replicates()];
        double sum = 0;
        for (int i = 0; i < table.rows(); i++) {
            for (int j = 0; j < table.columns(); j++) {
                double p = table.proportion(i, j);
                sum += Math.pow(p - table.expected(i, j), 2) / table.expected(i, j);
                if (p != 0) {
                    addCell(
                            contrasts(table, i, j),
                            p,
                            variance.deviations(List.of(table.share(i, j))),
                            simple,
                            deviations);
                }
            }
        }
        NormalEquations equations = new NormalEquations(simple);
        double[][] effects = Arrays.stream(deviations)
                .map(first -> equations.solve(Arrays.stream(deviations)
                        .mapToDouble(second -> table.sample() * Variance.covariance(first, second))
                        .toArray()))
                .toArray(double[][]::new);
        this.pearson = table.sample() * sum;
        this.trace = IntStream.range(0, size).mapToDouble(a -> effects[a][a]).sum();
        this.traceOfSquare = IntStream.range(0, size * size)
                .mapToDouble(k -> effects[k / size][k % size] * effects[k % size][k / size])
                .sum();
        this.rank =
                IntStream.range(0, size).filter(a -> !equations.isDependent(a)).count();
        this.df = variance.degreesOfFreedom();
    }

    /** A cell's sign in each interaction contrast, which compares a row and a column with the last ones. */
    private static Map<Integer, Integer> contrasts(TwoWay table, int row, int column) {
        int height = table.rows() - 1;
        int width = table.columns() - 1;
        Map<Integer, Integer> signs = new TreeMap<>();
        for (int a = row == height ? 0 : row; a <= Math.min(row, height - 1); a++) {
            for (int b = column == width ? 0 : column; b <= Math.min(column, width - 1); b++) {
                signs.put(a * width + b, (row == height) == (column == width) ? 1 : -1);
            }
        }
        return signs;
    }

    private static void addCell(
            Map<Integer, Integer> signs, double p, double[] own, double[][] simple, double[][] deviations) {
        signs.forEach((a, sign) -> {
            signs.forEach((b, other) -> simple[a][b] += sign * other / p);
            Arrays.setAll(deviations[a], r -> deviations[a][r] + sign * own[r] / p);
        });
    }

    private boolean isKnown() {
        return trace > 1e-12;
    }

    TestRow secondOrder() {
        double numerator = isKnown() ? trace * trace / traceOfSquare : Double.NaN;
        return TestRow.ofF("rao-scott-f", isKnown() ? pearson / trace : Double.NaN, numerator, numerator * df);
    }

    TestRow firstOrder() {
        double statistic = isKnown() ? pearson * rank / trace : Double.NaN;
        return new TestRow(
                "rao-scott-chi-square",
                statistic,
                (double) rank,
                Double.NaN,
                Gamma.regularizedGammaQ(rank / 2.0, statistic / 2));
    }

    /** The uncorrected statistic, which has no p-value. */
    TestRow uncorrected() {
        return new TestRow("pearson", pearson, Double.NaN, Double.NaN, Double.NaN);
    }
}
