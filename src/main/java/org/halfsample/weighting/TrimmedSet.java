package org.halfsample.weighting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One set of weights under trimming: its limits, and the factor that restores a class's total. */
final class TrimmedSet {
    private static final int MOST_STEPS = 300;
    private static final double EXACT = 1e-12;

    // The weight of one count of each row, and how often the set counts it.
    private final double[] units;
    private final double[] times;
    private final double lower;
    private final double upper;
    private @Nullable CountedQuantile quantiles;
    private int iterations;

    TrimmedSet(Trimming spec, double[] weights, double[] times) {
        this.times = times;
        this.units = new double[weights.length];
        Arrays.setAll(units, j -> weights[j] == 0 ? 0 : weights[j] / times[j]);
        this.lower = spec.lower == null ? -Double.MAX_VALUE : spec.lower.at(this::quantile);
        this.upper = spec.upper == null ? Double.MAX_VALUE : spec.upper.at(this::quantile);
    }

    private double quantile(double probability) {
        if (quantiles == null) {
            quantiles = new CountedQuantile(units, times);
        }
        return quantiles.at(probability);
    }

    double lower() {
        return lower;
    }

    double upper() {
        return upper;
    }

    int iterations() {
        return iterations;
    }

    /** What a row's weight is multiplied by in the end, given its class's factor. */
    double rowFactor(int j, double factor) {
        return Math.max(lower, Math.min(upper, factor * units[j])) / units[j];
    }

    /** -1, 0 or 1 as a row ends up at the lower limit, between the two or at the upper one. */
    int side(int j, double factor) {
        if (units[j] == 0) {
            return 0;
        }
        return (factor * units[j] > upper ? 1 : 0) - (factor * units[j] < lower ? 1 : 0);
    }

    /** The mean weight of a run of rows. */
    double mean(int from, int to) {
        return total(from, to)
                / IntStream.range(from, to)
                        .filter(j -> units[j] != 0)
                        .mapToDouble(j -> times[j])
                        .sum();
    }

    private double total(int from, int to) {
        return IntStream.range(from, to).mapToDouble(j -> times[j] * units[j]).sum();
    }

    /**
     * The factor that gives a run of rows its total back; NaN if there is none. The total is piecewise linear in the
     * factor, so Newton's steps end exactly, and bisection keeps them from cycling.
     */
    double factor(int from, int to) {
        double total = total(from, to);
        double factor = 1;
        double tooLow = 0;
        double tooHigh = Double.POSITIVE_INFINITY;
        for (int step = 1; step <= MOST_STEPS; step++) {
            double held = 0;
            double free = 0;
            for (int j = from; j < to; j++) {
                int side = side(j, factor);
                free += side == 0 ? times[j] * units[j] : 0;
                held += side == 0 ? 0 : times[j] * (side > 0 ? upper : lower);
            }
            double miss = total - held - factor * free;
            if ((held == 0 && step == 1) || Math.abs(miss) <= EXACT * Math.abs(total)) {
                iterations = Math.max(iterations, step);
                return factor;
            }
            tooLow = miss / total > 0 ? factor : tooLow;
            tooHigh = miss / total > 0 ? tooHigh : factor;
            factor = within((total - held) / free, tooLow, tooHigh);
        }
        return Double.NaN;
    }

    private static double within(double proposed, double tooLow, double tooHigh) {
        if (proposed > tooLow && proposed < tooHigh) {
            return proposed;
        }
        return Double.isInfinite(tooHigh) ? 2 * tooLow : (tooLow + tooHigh) / 2;
    }
}
