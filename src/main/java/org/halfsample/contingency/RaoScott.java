package org.halfsample.contingency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.halfsample.replicate.inference.Reach;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.numerics.NormalEquations;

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

    RaoScott(Independence table, Variance variance) {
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
        List<List<Series>> contrasts = contrasts(table, filled);
        double[][] effects = Arrays.stream(variance.totalCovariances(contrasts))
                .map(equations::solve)
                .toArray(double[][]::new);
        this.pearson = table.sample() * sum;
        this.trace = IntStream.range(0, size).mapToDouble(a -> effects[a][a]).sum();
        this.traceOfSquare = IntStream.range(0, size * size)
                .mapToDouble(k -> effects[k / size][k % size] * effects[k % size][k / size])
                .sum();
        this.rank =
                IntStream.range(0, size).filter(a -> !equations.isDependent(a)).count();
        int imputations = table.imputations();
        double between = imputations == 1 ? 0 : equations.traceOfSolution(Variance.imputationCovariances(contrasts));
        this.df = Variance.pooledDf(table.degreesOfFreedom(), between / trace, imputations);
    }

    /** The interaction contrasts to the first order, in each imputation, times the root of the sample's size. */
    private static List<List<Series>> contrasts(Independence table, List<Cell> cells) {
        double root = Math.sqrt((double) table.sample());
        List<List<Series>> contrasts = new ArrayList<>();
        for (int a = 0; a < (table.rows() - 1) * (table.columns() - 1); a++) {
            int own = a;
            double[] factors = cells.stream()
                    .mapToDouble(cell -> cell.signs().getOrDefault(own, 0) * root / cell.p())
                    .toArray();
            contrasts.add(IntStream.range(0, table.imputations())
                    .mapToObj(m -> Series.sum(
                            cells.stream().map(cell -> cell.shares().get(m)).toList(), factors))
                    .toList());
        }
        return contrasts;
    }

    /** A cell's sign in each interaction contrast, which compares a row and a column with the last ones. */
    private static Map<Integer, Integer> signsOf(Independence table, int row, int column) {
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
        static Cell of(Independence table, int row, int column) {
            return new Cell(
                    signsOf(table, row, column),
                    table.proportion(row, column),
                    table.shares(row, column).stream()
                            .map(own -> own.within(Reach.SEVERAL_PSUS))
                            .toList());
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
