package org.halfsample.weighting.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.halfsample.design.step.Link;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Finds the coefficients that make one set of weights meet its totals. Raking on counts is iterative proportional
 * fitting, whose cost is linear in the controls. Everything else is Newton's method, with steps halved until they help.
 */
@Internal
public final class Solver {
    /** The most controls for Newton's method, whose cost is cubic in them. */
    public static final int MOST_FOR_NEWTON = 2000;

    private static final double EXACT = 2e-14;
    private static final int HALVINGS = 50;
    private static final double HELD_SLOPE = 1e-7;
    // The share of its first rise, up or down, at which a step counts as having reached the top.
    private static final double LEVEL = 0.1;
    // Totals that bounds or limits put out of reach show in so many steps that gain next to nothing.
    private static final int MOST_IDLE = 30;
    private static final double PROGRESS = 0.99;

    private final Profiles profiles;
    private final Link link;
    private final double[] weights;
    private final double[] wanted;
    private final double[] scales;
    private final BitSet held = new BitSet();
    private @Nullable Limits limits;
    private double[] units = {};
    private double[] coefficients;
    private double[] factors = {};
    private double[] misses = {};
    private int iterations;

    public Solver(Profiles profiles, Link link, double[] weights, double[] wanted, double[] start) {
        this.profiles = profiles;
        this.link = link;
        this.weights = weights;
        this.wanted = wanted;
        this.coefficients = start.clone();
        // A count is measured against itself. A total of a column may be near 0 although its terms are not.
        double[] magnitudes = profiles.magnitudes(weights);
        double[] totals = profiles.totals(weights);
        this.scales = new double[wanted.length];
        Arrays.setAll(
                scales, k -> Math.max(Double.MIN_NORMAL, Math.abs(wanted[k]) + magnitudes[k] - Math.abs(totals[k])));
        evaluate(coefficients);
    }

    /** From now on holds the weights between limits, given the weight of one count of each profile. */
    public void hold(Limits value, double[] counts) {
        limits = value;
        units = counts;
        evaluate(coefficients);
    }

    /** Iterates until the totals are met to rounding, or nothing helps any more. */
    public void solve(boolean proportional, int maxIterations, double tolerance, Runnable checkpoint) {
        double previous = Double.POSITIVE_INFINITY;
        double best = miss();
        int idle = 0;
        while (miss() > EXACT && iterations < maxIterations && (miss() > tolerance || miss() < previous)) {
            checkpoint.run();
            previous = miss();
            boolean kinked = (limits != null || link.isTruncated()) && miss() > tolerance;
            if (!(proportional ? rake() : kinked ? climb() : newton(miss() > tolerance ? HALVINGS : 1))) {
                return;
            }
            iterations++;
            idle = miss() < PROGRESS * best ? 0 : idle + 1;
            best = Math.min(best, miss());
            if (kinked && idle > MOST_IDLE) {
                return;
            }
        }
    }

    private boolean rake() {
        double[] current = adjusted(factors);
        double[] next = coefficients.clone();
        for (int m = 0; m < profiles.margins(); m++) {
            int[] levels = profiles.levels(m);
            double[] sums = new double[wanted.length];
            for (int p = 0; p < current.length; p++) {
                sums[levels[p]] += current[p];
            }
            for (int p = 0; p < current.length; p++) {
                current[p] *= wanted[levels[p]] / sums[levels[p]];
            }
            Arrays.setAll(next, k -> sums[k] == 0 ? next[k] : next[k] + Math.log(wanted[k] / sums[k]));
        }
        if (!Arrays.stream(next).allMatch(Double::isFinite)) {
            return false;
        }
        evaluate(next);
        return true;
    }

    private double[] step() {
        double[] slopes = new double[factors.length];
        Arrays.setAll(slopes, this::slope);
        return new NormalEquations(profiles.crossProducts(adjusted(slopes))).solve(gaps());
    }

    /** A profile at a bound or limit keeps a little slope, so that a level whose rows are all there can leave it. */
    private double slope(int p) {
        double slope = link.slope(factors[p]);
        return held.get(p) ? HELD_SLOPE * slope : slope == 0 && link.isTruncated() ? HELD_SLOPE : slope;
    }

    private double[] gaps() {
        double[] gaps = new double[wanted.length];
        Arrays.setAll(gaps, k -> misses[k] * scales[k]);
        return gaps;
    }

    private boolean newton(int halvings) {
        double[] step = step();
        double[] from = coefficients;
        double before = sumOfSquares();
        for (int halving = 0; halving < halvings; halving++) {
            double length = Math.scalb(1.0, -halving);
            move(from, step, length);
            if (sumOfSquares() < before * (1 - 1e-4 * length)) {
                return true;
            }
        }
        evaluate(from);
        return false;
    }

    /**
     * Newton's step where the factors have kinks, at which the misses may grow on the way to the solution. The gaps are
     * the gradient of a concave function, so the step is cut by bisection to about where that stops rising.
     */
    private boolean climb() {
        double[] step = step();
        double[] from = coefficients;
        double rise = Vectors.dot(step, gaps());
        double tooShort = 0;
        double tooLong = 2;
        for (int trial = 0; rise > 0 && trial < 2 * HALVINGS; trial++) {
            double length = (tooShort + tooLong) / 2;
            move(from, step, length);
            double left = Vectors.dot(step, gaps()) / rise;
            if (left > -LEVEL && (trial == 0 || left < LEVEL)) {
                return true;
            }
            tooShort = left > 0 ? length : tooShort;
            tooLong = left > 0 ? tooLong : length;
        }
        evaluate(from);
        return false;
    }

    private void move(double[] from, double[] step, double length) {
        evaluate(IntStream.range(0, from.length)
                .mapToDouble(k -> from[k] + length * step[k])
                .toArray());
    }

    private void evaluate(double[] at) {
        coefficients = at;
        factors = profiles.predictors(at);
        Arrays.setAll(factors, p -> link.factor(factors[p]));
        held.clear();
        for (int p = 0; limits != null && p < factors.length; p++) {
            if (limits.side(units[p], factors[p]) != 0) {
                held.set(p);
                factors[p] = limits.factor(units[p], factors[p]);
            }
        }
        double[] totals = profiles.totals(adjusted(factors));
        misses = new double[wanted.length];
        Arrays.setAll(misses, k -> (wanted[k] - totals[k]) / scales[k]);
    }

    /** The number of profiles that are held at a limit. */
    public int held() {
        return held.cardinality();
    }

    /** The weights times a number for each profile. */
    public double[] adjusted(double[] by) {
        double[] product = new double[weights.length];
        for (int p = 0; p < product.length; p++) {
            product[p] = weights[p] == 0 ? 0 : weights[p] * by[p];
        }
        return product;
    }

    private double sumOfSquares() {
        return Arrays.stream(misses).map(miss -> miss * miss).sum();
    }

    /** The control that is missed by the largest share. */
    public int worst() {
        return IntStream.range(0, misses.length)
                .reduce((a, b) -> Math.abs(misses[a]) >= Math.abs(misses[b]) ? a : b)
                .orElseThrow();
    }

    /** The share by which that control is missed. */
    public double miss() {
        return Math.abs(misses[worst()]);
    }

    public double[] coefficients() {
        return coefficients;
    }

    public double[] factors() {
        return factors;
    }

    public int iterations() {
        return iterations;
    }
}
