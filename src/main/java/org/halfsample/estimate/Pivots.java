package org.halfsample.estimate;

import java.util.Arrays;

/**
 * A first guess at each domain's ratio, to take out before summing. Where all rows have nearly the same y/x, as under a
 * large offset, the variance lies in the last digits of y, and y less the guess times x keeps them. Elsewhere the guess
 * is 0, since a poor one would cost digits.
 *
 * <p>A domain's guess comes from the first batch that has it: from its own rows if those differ, and else from all.
 */
final class Pivots {
    private static final double NEARLY = 0.01;

    private double[] pivots = {};
    private double[] least = {};
    private double[] most = {};
    private boolean[] fixed = {};
    private int fixedCount;

    /** Chooses the guesses of the domains that have their first ratio in this batch. */
    void settle(int rows, int[] domains, int count, double[] y, double[] x) {
        if (pivots.length < count) {
            int before = pivots.length;
            pivots = Arrays.copyOf(pivots, 2 * count);
            least = Arrays.copyOf(least, 2 * count);
            most = Arrays.copyOf(most, 2 * count);
            fixed = Arrays.copyOf(fixed, 2 * count);
            Arrays.fill(least, before, least.length, Double.POSITIVE_INFINITY);
            Arrays.fill(most, before, most.length, Double.NEGATIVE_INFINITY);
        }
        if (fixedCount < count && measure(rows, domains, y, x)) {
            fix(rows, domains, y, x);
        }
    }

    private static boolean counts(int domain, double y, double x) {
        return domain >= 0 && !Double.isNaN(y) && !Double.isNaN(x) && (y != 0 || x != 0);
    }

    /** Finds the range of the ratios in each new domain, and tells whether there is one. */
    private boolean measure(int rows, int[] domains, double[] y, double[] x) {
        boolean found = false;
        for (int i = 0; i < rows; i++) {
            int domain = domains[i];
            if (counts(domain, y[i], x[i]) && !fixed[domain]) {
                least[domain] = Math.min(least[domain], y[i] / x[i]);
                most[domain] = Math.max(most[domain], y[i] / x[i]);
                found = true;
            }
        }
        return found;
    }

    private void fix(int rows, int[] domains, double[] y, double[] x) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < rows; i++) {
            if (counts(domains[i], y[i], x[i])) {
                low = Math.min(low, y[i] / x[i]);
                high = Math.max(high, y[i] / x[i]);
            }
        }
        for (int i = 0; i < rows; i++) {
            int domain = domains[i];
            if (counts(domain, y[i], x[i]) && !fixed[domain]) {
                boolean near = areNear(least[domain], most[domain]) || areNear(low, high);
                pivots[domain] = near ? least[domain] : 0;
                fixed[domain] = true;
                fixedCount++;
            }
        }
    }

    private static boolean areNear(double low, double high) {
        return low < high && high - low < NEARLY * Math.min(Math.abs(low), Math.abs(high));
    }

    /** Each domain's guess, not to be changed. */
    double[] values() {
        return pivots;
    }
}
