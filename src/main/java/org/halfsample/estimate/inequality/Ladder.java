package org.halfsample.estimate.inequality;

import java.util.function.IntToDoubleFunction;

/** One group's distinct incomes in ascending order, its rungs, under one set of weights. */
final class Ladder {
    // A cumulative weight this close to the target has reached it, as for any quantile.
    private static final double ROUNDING = 1e-13;

    private final double[] incomes;
    private final Sums sums;
    private final int from;
    private final int size;
    private final boolean rising;

    /** Room for the weights of the rungs of all groups, and for each group's running sums. */
    static final class Sums {
        final double[] weights;
        private final double[] people;
        private final double[] held;

        Sums(int rungs) {
            weights = new double[rungs];
            people = new double[rungs];
            held = new double[rungs];
        }
    }

    /** Takes a run of the rungs, whose weights are set, and fills in its running sums. */
    Ladder(double[] incomes, Sums sums, int from, int to) {
        this.incomes = incomes;
        this.sums = sums;
        this.from = from;
        this.size = to - from;
        double people = 0;
        double held = 0;
        boolean negative = false;
        for (int k = from; k < to; k++) {
            negative |= sums.weights[k] < 0;
            people += sums.weights[k];
            held += sums.weights[k] * incomes[k];
            sums.people[k] = people;
            sums.held[k] = held;
        }
        this.rising = !negative;
    }

    int size() {
        return size;
    }

    double income(int rung) {
        return incomes[from + rung];
    }

    double weight(int rung) {
        return sums.weights[from + rung];
    }

    /** The weight up to and including a rung, which may be -1. */
    double people(int rung) {
        return rung < 0 ? 0 : sums.people[from + rung];
    }

    /** The sum of the weights. */
    double people() {
        return people(size - 1);
    }

    /** The total income up to and including a rung, which may be -1. */
    double held(int rung) {
        return rung < 0 ? 0 : sums.held[from + rung];
    }

    /** The total income; NaN unless it is positive, since there are then no shares of it. */
    double held() {
        return held(size - 1) > 0 ? held(size - 1) : Double.NaN;
    }

    /** The weighted mean of a value for each rung. */
    double mean(IntToDoubleFunction value) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += weight(k) * value.applyAsDouble(k);
        }
        return sum / people();
    }

    /** The weighted mean of these values, without a call for each, as replicates need it. */
    double mean(double[] values) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += weight(k) * values[k];
        }
        return sum / people();
    }

    /** The first rung whose cumulative weight reaches a share of all, which must be positive. */
    int rungAt(double share) {
        double target = share * people() * (1 - ROUNDING);
        if (rising) {
            return Math.min(size - 1, countBelow(sums.people, target));
        }
        int rung = 0;
        while (rung < size - 1 && people(rung) < target) {
            rung++;
        }
        return rung;
    }

    double quantile(double share) {
        return people() > 0 ? income(rungAt(share)) : Double.NaN;
    }

    /** The number of rungs strictly below an income. */
    int countBelow(double income) {
        return countBelow(incomes, income);
    }

    private int countBelow(double[] ascending, double value) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ascending[from + middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
