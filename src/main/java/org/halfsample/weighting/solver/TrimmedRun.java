package org.halfsample.weighting.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.halfsample.table.Internal;

/**
 * A class's rows under trimming, in one set of weights, and the factor that restores their total. One pass over the
 * rows sums those that no factor near 1 takes to a limit, and the search then visits only the others.
 */
@Internal
public final class TrimmedRun {
    private static final int MOST_STEPS = 300;
    private static final double EXACT = 1e-12;
    private static final double FIRST_REACH = 1.05;

    private final Limits limits;
    // The weight of one count of each row, and how often the set counts it.
    private final double[] units;
    private final double[] times;
    private final int from;
    private final int to;
    private final double total;
    // The rows that a factor from 1/reach to reach can take to a limit, and the total of the rest.
    private int[] near = new int[16];
    private int count;
    private double reach;
    private double safe;
    private int iterations;

    public TrimmedRun(Limits limits, double[] units, double[] times, int from, int to) {
        this.limits = limits;
        this.units = units;
        this.times = times;
        this.from = from;
        this.to = to;
        divide(FIRST_REACH);
        this.total = safe
                + Arrays.stream(near, 0, count)
                        .mapToDouble(j -> times[j] * units[j])
                        .sum();
    }

    private void divide(double wanted) {
        reach = wanted;
        count = 0;
        double low = Math.max(0, limits.lower()) * reach;
        double high = limits.upper() / reach;
        double sum = 0;
        for (int j = from; j < to; j++) {
            double unit = units[j];
            if ((unit < low || unit > high) && unit != 0) {
                near = count == near.length ? Arrays.copyOf(near, 2 * count) : near;
                near[count++] = j;
            } else {
                sum += times[j] * unit;
            }
        }
        safe = sum;
    }

    /**
     * The factor; NaN if there is none. The total is piecewise linear in the factor, so Newton's steps end exactly, and
     * bisection keeps them from cycling.
     */
    public double factor() {
        double factor = 1;
        double tooLow = 0;
        double tooHigh = Double.POSITIVE_INFINITY;
        for (iterations = 1; iterations <= MOST_STEPS; iterations++) {
            double needed = Math.max(factor, 1 / factor);
            if (needed > reach) {
                divide(needed * needed);
            }
            double held = 0;
            double free = safe;
            for (int at = 0; at < count; at++) {
                int j = near[at];
                int side = limits.side(units[j], factor);
                free += side == 0 ? times[j] * units[j] : 0;
                held += side == 0 ? 0 : times[j] * (side > 0 ? limits.upper() : limits.lower());
            }
            double miss = total - held - factor * free;
            if ((held == 0 && iterations == 1) || Math.abs(miss) <= EXACT * Math.abs(total)) {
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

    /** Adds what the rows' weights are multiplied by in the end, given the factor that was found. */
    public void addFactors(double factor, FactorRange range) {
        for (int at = 0; at < count; at++) {
            range.add(limits.factor(units[near[at]], factor));
        }
        if (safe != 0) {
            range.add(factor);
        }
    }

    public int iterations() {
        return iterations;
    }

    /** The mean weight. */
    public double mean() {
        return total
                / IntStream.range(from, to)
                        .filter(j -> units[j] != 0)
                        .mapToDouble(j -> times[j])
                        .sum();
    }
}
