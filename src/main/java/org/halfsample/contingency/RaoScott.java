package org.halfsample.contingency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.replicate.numerics.Vectors;

/**
 * Pearson's X², corrected by the generalised design effects of the table's interactions (Rao and Scott 1984). The
 * first order divides by their mean; the second also matches their spread, and is referred to F. As in R's svychisq,
 * the design effects are estimated at the observed proportions, and an empty cell contributes nothing to them.
 *
 * <p>With imputations, X² is that of the mean proportions, and the design effects are those of Rubin's total
 * covariance. The degrees of freedom are Barnard and Rubin's for the share of their sum that lies between the
 * imputations.
 */
final class RaoScott {
    private final double pearson;
    private final double trace;
    private final double traceOfSquare;
    private final long rank;
    private final double df;

    RaoScott(PooledTable table, Variance variance) {
        int size = (table.rows() - 1) * (table.columns() - 1);
        double[][] simple = new double[size][size];
        double sum = 0;
        List<Cell> filled = new ArrayList<>();
        for (int i = 0; i < table.rows(); i++) {
            for (int j = 0; j < table.columns(); j++) {
                double p = table.proportion(i, j);
                sum += Math.pow(p - table.expected(i, j), 2) / table.expected(i, j);
                if (p != 0) {
                    filled.add(Cell.of(table, i, j));
                }
            }
        }
        filled.forEach(cell -> cell.addTo(simple));
        NormalEquations equations = new NormalEquations(simple);
        double[][] effects = Arrays.stream(covariances(table, filled, variance::deviations))
                .map(equations::solve)
                .toArray(double[][]::new);
        this.pearson = table.sample() * sum;
        this.trace = IntStream.range(0, size).mapToDouble(a -> effects[a][a]).sum();
        this.traceOfSquare = IntStream.range(0, size * size)
                .mapToDouble(k -> effects[k / size][k % size] * effects[k % size][k / size])
                .sum();
        this.rank =
                IntStream.range(0, size).filter(a -> !equations.isDependent(a)).count();
        int imputations = table.imputations().size();
        double between = imputations == 1
                ? 0
                : equations.traceOfSolution(covariances(table, filled, Variance::imputationDeviations));
        this.df = Variance.pooledDf(variance.degreesOfFreedom(), between / trace, imputations);
    }

    /** The covariances of the interaction contrasts that one kind of deviations gives, times the sample's size. */
    private static double[][] covariances(PooledTable table, List<Cell> cells, Function<List<Series>, double[]> kind) {
        int length = kind.apply(cells.get(0).shares()).length;
        double[][] deviations = new double[(table.rows() - 1) * (table.columns() - 1)][length];
        for (Cell cell : cells) {
            double[] own = kind.apply(cell.shares());
            cell.signs()
                    .forEach((a, sign) ->
                            Arrays.setAll(deviations[a], r -> deviations[a][r] + sign * own[r] / cell.p()));
        }
        double[][] products = Vectors.products(deviations, deviations);
        long rows = table.sample();
        Arrays.stream(products).forEach(row -> Arrays.setAll(row, b -> rows * row[b]));
        return products;
    }

    /** A cell's sign in each interaction contrast, which compares a row and a column with the last ones. */
    private static Map<Integer, Integer> contrasts(PooledTable table, int row, int column) {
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

    /** A cell that is not empty: its sign in each contrast, its proportion, and that in every replicate. */
    private record Cell(Map<Integer, Integer> signs, double p, List<Series> shares) {
        static Cell of(PooledTable table, int row, int column) {
            return new Cell(
                    contrasts(table, row, column),
                    table.proportion(row, column),
                    table.series(own -> own.share(row, column)));
        }

        /** Adds its part of the contrasts' covariances under simple random sampling. */
        void addTo(double[][] simple) {
            signs.forEach((a, sign) -> signs.forEach((b, other) -> simple[a][b] += sign * other / p));
        }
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
