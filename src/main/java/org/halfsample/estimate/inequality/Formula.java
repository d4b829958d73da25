package org.halfsample.estimate.inequality;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** A statistic of one group's incomes, and perhaps of the whole population's median. The weights' sum is positive. */
interface Formula {
    /** The same formula with whatever it works out once from a group's full sample. */
    default Formula on(Ladder full) {
        return this;
    }

    double value(Ladder ladder, double median);

    /** The derivative by the weight of each rung, with the median held still. */
    IntToDoubleFunction influence(Ladder ladder, double median);

    /** The derivative by the median, given the density of the group's incomes. */
    default double slope(Ladder ladder, double median, DoubleUnaryOperator density) {
        return 0;
    }

    default boolean needsMedian() {
        return false;
    }

    /** Whether it is the same in every group. */
    default boolean isOfPopulation() {
        return false;
    }

    /** What it needs that an income lacks, as a clause; empty if it is defined for that income. */
    default String objection(double income) {
        return "";
    }
}
