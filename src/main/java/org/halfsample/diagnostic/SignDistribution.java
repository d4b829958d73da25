package org.halfsample.diagnostic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.replicate.inference.Halves;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;

/**
 * The number U of positive signs among k normal variables with mean 0 and a common correlation ρ (McCarthy 1969).
 * Given their shared part z, it is binomial with probability Φ(z √(ρ/(1 - ρ))); this integrates over z.
 */
public final class SignDistribution {
    /** The columns of {@link #toTable()}. */
    public static final Schema SCHEMA = Schema.of(Column.join(
            Column.all(ColumnType.INTEGER, "positive"),
            Column.all(ColumnType.DOUBLE, "probability", "cumulative", "coverage")));

    private static final double REACH = 9;
    private static final double HIGHEST_CORRELATION = 0.99;

    private final double[] probabilities;

    private SignDistribution(double[] probabilities) {
        this.probabilities = probabilities;
    }

    /**
     * For k balanced half-samples, whose correlation is (k - 2)/(2(k - 1)).
     *
     * @param halves k, from 1 to 10,000
     * @return the distribution
     * @throws InputException if k is out of range
     */
    public static SignDistribution of(int halves) {
        return of(halves, Math.max(0, Halves.correlation(halves)));
    }

    /**
     * For k half-samples with this correlation.
     *
     * @param halves k, from 1 to 10,000
     * @param correlation ρ, from 0 to 0.99
     * @return the distribution
     * @throws InputException if either is out of range
     */
    public static SignDistribution of(int halves, double correlation) {
        checkCorrelation(correlation);
        if (halves < 1 || halves > RowWeights.MAX_DENSE_REPLICATES) {
            throw new InputException(
                    "There is no sign test for " + halves + " half-samples.",
                    "It takes from 1 to " + Phrases.whole(RowWeights.MAX_DENSE_REPLICATES) + ".");
        }
        double slope = Math.sqrt(correlation / (1 - correlation));
        // The trapezoid rule is exact to rounding for a smooth bell once the step is well below its width.
        double step = Math.min(0.1, 0.4 / (slope * Math.sqrt(halves)));
        double[] ways = IntStream.rangeClosed(0, halves)
                .mapToDouble(u -> CombinatoricsUtils.binomialCoefficientLog(halves, u))
                .toArray();
        double[] probabilities = new double[halves + 1];
        int points = (int) (REACH / step);
        for (int point = -points; point <= points; point++) {
            double z = point * step;
            double above = logNormal(slope * z);
            double below = logNormal(-slope * z);
            for (int u = 0; u <= halves; u++) {
                probabilities[u] += step
                        * Math.exp(ways[u] + u * above + (halves - u) * below - z * z / 2)
                        / Math.sqrt(2 * Math.PI);
            }
        }
        return new SignDistribution(probabilities);
    }

    static double checkCorrelation(double correlation) {
        if (!(correlation >= 0 && correlation <= HIGHEST_CORRELATION)) {
            throw new InputException(
                    "The correlation among half-samples cannot be " + Phrases.number(correlation) + ".",
                    "Give a number from 0 to " + HIGHEST_CORRELATION + "; it is usually just below 0.5.");
        }
        return correlation;
    }

    private static double logNormal(double x) {
        return Math.log(Math.max(Double.MIN_NORMAL, Erf.erfc(-x / Math.sqrt(2)) / 2));
    }

    /**
     * P(U ≤ u).
     *
     * @param positive u, a number of positive signs
     * @return the probability of that many or fewer
     */
    public double cumulative(int positive) {
        return Math.min(
                1, Arrays.stream(probabilities).limit(Math.max(0, positive + 1)).sum());
    }

    /**
     * The two-sided p-value of so many positive signs.
     *
     * @param positive the number of positive signs
     * @return twice the probability of the nearer tail, and at most 1
     */
    public double pValue(int positive) {
        return Math.min(1, 2 * cumulative(Math.min(positive, probabilities.length - 1 - positive)));
    }

    /**
     * How often the half-sample estimates enclose the true value, once so many are dropped at each end.
     *
     * @param dropped the estimates to drop at each end
     * @return the probability, or NaN if fewer than two estimates are left
     */
    public double coverage(int dropped) {
        return 2 * (dropped + 1) < probabilities.length ? 1 - 2 * cumulative(dropped) : Double.NaN;
    }

    /** {@return a row for each value of U, whose coverage is that of dropping so many estimates at each end} */
    public Table toTable() {
        Table.Builder table = Table.builder(SCHEMA);
        IntStream.range(0, probabilities.length)
                .forEach(u -> table.add(u, probabilities[u], cumulative(u), coverage(u)));
        return table.build();
    }
}
