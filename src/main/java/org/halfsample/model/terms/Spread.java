package org.halfsample.model.terms;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.replicate.kernel.KeptCodes;
import org.halfsample.replicate.kernel.KeptNumbers;
import org.halfsample.replicate.numerics.RowOrder;
import org.halfsample.table.Internal;
import org.halfsample.table.NumberColumn;

/** The weighted distribution of a column in the complete rows of a scan. */
@Internal
public final class Spread {
    private static final int MOST_STEPS = 40;
    // A cumulative weight that misses a share by rounding alone has reached it.
    private static final double ROUNDING = 1e-12;

    private final NumberColumn column;
    private final KeptNumbers values = new KeptNumbers();
    private final KeptNumbers weights = new KeptNumbers();
    private final KeptCodes used = new KeptCodes();
    private int[] order = {};

    /**
     * Round values at equal distances.
     *
     * @param points those from the 1st to the 99th percentile
     * @param reference the one that is nearest to the median
     */
    public record Grid(List<Double> points, double reference) {}

    public Spread(NumberColumn column) {
        this.column = column;
    }

    /** Takes the current batch, in which a complete row has a domain. */
    public void read(int rows, int[] domains, double[] full) {
        values.add(column.values(), rows);
        weights.add(full, rows);
        used.add(
                IntStream.range(0, rows)
                        .map(i -> full[i] == 0 ? -1 : domains[i])
                        .toArray(),
                rows);
    }

    /** Ends the scan. */
    public void sort() {
        order = RowOrder.byValue(used.present(), values.values());
    }

    /** The lowest so many distinct values. */
    public List<Double> values(int most) {
        return Arrays.stream(order)
                .mapToObj(row -> values.values()[row] + 0.0)
                .distinct()
                .limit(most)
                .toList();
    }

    /** The distinct quantiles at some ascending probabilities. */
    public List<Double> quantiles(List<Double> probabilities) {
        return probabilities.stream().map(this::quantile).distinct().toList();
    }

    /** The smallest value whose cumulative weight reaches a share. */
    private double quantile(double probability) {
        double[] sorted = weights.at(order);
        double wanted = (probability - ROUNDING) * Arrays.stream(sorted).sum();
        int at = 0;
        for (double sum = sorted[0]; sum < wanted && at < sorted.length - 1; sum += sorted[at]) {
            at++;
        }
        return values.values()[order[at]] + 0.0;
    }

    public Grid grid() {
        boolean narrow = quantile(0.01) == quantile(0.99);
        double low = quantile(narrow ? 0 : 0.01);
        double high = quantile(narrow ? 1 : 0.99);
        if (low == high) {
            return new Grid(List.of(low), low);
        }
        BigDecimal step = step((high - low) / MOST_STEPS);
        BigDecimal first =
                BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING).multiply(step);
        List<Double> points = IntStream.rangeClosed(0, MOST_STEPS)
                .mapToObj(k -> first.add(step.multiply(BigDecimal.valueOf(k))).doubleValue())
                .filter(point -> point <= high)
                .distinct()
                .toList();
        double median = quantile(0.5);
        return new Grid(points, Collections.min(points, Comparator.comparingDouble(point -> Math.abs(point - median))));
    }

    /** The first of 1, 2, 5, 10 and so on that is no smaller than a length. */
    private static BigDecimal step(double least) {
        int exponent = (int) Math.floor(Math.log10(least));
        return IntStream.of(1, 2, 5, 10, 20)
                .mapToObj(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent))
                .filter(step -> step.doubleValue() >= least)
                .findFirst()
                .orElseThrow();
    }
}
