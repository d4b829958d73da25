package org.halfsample.estimate.inequality;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * The measures of Foster, Greer and Thorbecke: the mean of (1 − y/z)^α, in which those at or above the line z count
 * as 0.
 *
 * @param power α: 0 for the rate, 1 for the gap and 2 for the severity
 * @param amount the line, or its share of the median
 * @param needsMedian whether it is such a share
 */
record Poverty(int power, double amount, boolean needsMedian) implements Formula {
    // In binary, 55% of 100 is a little over 55, and yet an income of 55 is not below it.
    private static final double ROUNDING = 1e-15;

    private double line(double median) {
        return needsMedian ? amount * median : amount;
    }

    private int poorRungs(Ladder ladder, double line) {
        return ladder.countBelow(needsMedian ? line * (1 - ROUNDING) : line);
    }

    private static double shortfall(double income, double line, int power) {
        double gap = (line - income) / line;
        return power == 2 ? gap * gap : power == 1 ? gap : 1;
    }

    @Override
    public double value(Ladder ladder, double median) {
        return measure(ladder, line(median), power);
    }

    private double measure(Ladder ladder, double line, int order) {
        if (!(line > 0)) {
            return Double.NaN;
        }
        int poor = poorRungs(ladder, line);
        if (order == 0) {
            return ladder.people(poor - 1) / ladder.people();
        }
        double sum = 0;
        for (int k = 0; k < poor; k++) {
            sum += ladder.weight(k) * shortfall(ladder.income(k), line, order);
        }
        return sum / ladder.people();
    }

    @Override
    public IntToDoubleFunction influence(Ladder ladder, double median) {
        double line = line(median);
        double mean = value(ladder, median);
        int poor = poorRungs(ladder, line);
        return k -> ((k < poor ? shortfall(ladder.income(k), line, power) : 0) - mean) / ladder.people();
    }

    @Override
    public double slope(Ladder ladder, double median, DoubleUnaryOperator density) {
        double line = line(median);
        if (!needsMedian || poorRungs(ladder, line) == 0) {
            return 0;
        }
        return power == 0
                ? amount * density.applyAsDouble(line)
                : power * (measure(ladder, line, power - 1) - measure(ladder, line, power)) / median;
    }

    /**
     * A relative line itself.
     *
     * @param share its share of the median
     */
    record Threshold(double share) implements Formula {
        @Override
        public double value(Ladder ladder, double median) {
            return share * median;
        }

        @Override
        public IntToDoubleFunction influence(Ladder ladder, double median) {
            return k -> 0;
        }

        @Override
        public double slope(Ladder ladder, double median, DoubleUnaryOperator density) {
            return share;
        }

        @Override
        public boolean needsMedian() {
            return true;
        }

        @Override
        public boolean isOfPopulation() {
            return true;
        }
    }
}
