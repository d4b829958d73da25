package org.halfsample.weighting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.design.Distance;
import org.halfsample.design.step.Link;
import org.halfsample.design.step.Margin;
import org.halfsample.replicate.numerics.NormalEquations;

/**
 * Finds the coefficients that make one set of weights meet its totals. Raking on counts is iterative proportional
 * fitting, whose cost is linear in the controls. Everything else is Newton's method, with steps halved until they help.
 */
final class Solver {
    /** The most controls for Newton's method, whose cost is cubic in them. */
    static final int MOST_FOR_NEWTON = 2000;

    private static final double EXACT = 2e-14;
    private static final int HALVINGS = 50;

    private final Profiles profiles;
    private final Link link;
    private final double[] weights;
    private final double[] wanted;
    private final double[] scales;
    private double[] coefficients;
    private double[] factors = {};
    private double[] misses = {};
    private int iterations;

    Solver(Profiles profiles, Link link, double[] weights, double[] wanted, double[] start) {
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

    static boolean isProportional(List<Margin> margins, Link link) {
        return link.distance() == Distance.RAKING && margins.stream().allMatch(margin -> margin.of() == null);
    }

    /** Iterates until the totals are met to rounding, or nothing helps any more. */
    void solve(boolean proportional, int maxIterations, double tolerance, Runnable checkpoint) {
        double previous = Double.POSITIVE_INFINITY;
        while (miss() > EXACT && iterations < maxIterations && (miss() > tolerance || miss() < previous)) {
            checkpoint.run();
            previous = miss();
            if (!(proportional ? rake() : newton(miss() > tolerance ? HALVINGS : 1))) {
                return;
            }
            iterations++;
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

    private boolean newton(int halvings) {
        double[] slopes = new double[factors.length];
        Arrays.setAll(slopes, p -> link.slope(factors[p]));
        double[] gaps = new double[wanted.length];
        Arrays.setAll(gaps, k -> misses[k] * scales[k]);
        double[] step = new NormalEquations(profiles.crossProducts(adjusted(slopes))).solve(gaps);
        double[] from = coefficients;
        double before = sumOfSquares();
        for (int halving = 0; halving < halvings; halving++) {
            double length = Math.scalb(1.0, -halving);
            evaluate(IntStream.range(0, from.length)
                    .mapToDouble(k -> from[k] + length * step[k])
                    .toArray());
            if (sumOfSquares() < before * (1 - 1e-4 * length)) {
                return true;
            }
        }
        evaluate(from);
        return false;
    }

    private void evaluate(double[] at) {
        coefficients = at;
        factors = profiles.factors(link, at);
        double[] totals = profiles.totals(adjusted(factors));
        misses = new double[wanted.length];
        Arrays.setAll(misses, k -> (wanted[k] - totals[k]) / scales[k]);
    }

    /** The weights times a number for each profile. */
    double[] adjusted(double[] by) {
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
    int worst() {
        return IntStream.range(0, misses.length)
                .reduce((a, b) -> Math.abs(misses[a]) >= Math.abs(misses[b]) ? a : b)
                .orElseThrow();
    }

    /** The share by which that control is missed. */
    double miss() {
        return Math.abs(misses[worst()]);
    }

    double[] coefficients() {
        return coefficients;
    }

    double[] factors() {
        return factors;
    }

    int iterations() {
        return iterations;
    }
}
