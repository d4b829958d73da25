package org.halfsample.estimate.inequality;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.halfsample.estimate.inequality.Inequality.Bandwidth;
import org.halfsample.replicate.kernel.Influence;
import org.halfsample.replicate.kernel.KeptWeights;
import org.halfsample.replicate.kernel.UnitRows;
import org.jspecify.annotations.Nullable;

/** A group's rows in the full sample, which give the linearised values of its statistics. */
final class Group {
    private static final double SILVERMAN = 0.9;
    private static final double NORMAL_QUARTILE_RANGE = 1.34;

    private final Ladder ladder;
    private final long rows;
    private final int[] rungOfRow;
    private final @Nullable UnitRows byUnit;

    Group(Rungs rungs, int number, Ladder ladder, KeptWeights weights, boolean linearised) {
        int[] members = rungs.rows(number);
        this.ladder = ladder;
        this.rows = Arrays.stream(weights.full(members))
                .filter(weight -> weight != 0)
                .count();
        this.rungOfRow = linearised
                ? Arrays.stream(members).map(row -> rungs.rung(number, row)).toArray()
                : new int[0];
        this.byUnit = linearised ? weights.byUnit(members) : null;
    }

    Ladder ladder() {
        return ladder;
    }

    /** The rows with a weight. */
    long rows() {
        return rows;
    }

    /** The influence of a statistic with these derivatives by the rungs' weights. */
    Influence total(IntToDoubleFunction slopes) {
        return byUnit == null ? Influence.NONE : byUnit.total(j -> slopes.applyAsDouble(rungOfRow[j]));
    }

    /** The same, without holding a number for each PSU. */
    Influence deferred(IntToDoubleFunction slopes) {
        return byUnit == null ? Influence.NONE : Influence.deferred(() -> total(slopes));
    }

    /** The weighted sum of the squares of a value for each rung. */
    double squares(IntToDoubleFunction value) {
        return ladder.people()
                * ladder.mean(k -> {
                    double own = value.applyAsDouble(k);
                    return own * own;
                });
    }

    /** What turns the squares of linearised values into the variance of a simple random sample of as many rows. */
    double srsFactor() {
        return rows > 1 ? ladder.people() / (rows - 1) : Double.NaN;
    }

    /** The kernel's bandwidth, which is 0 if the incomes do not vary. */
    double bandwidth(Bandwidth rule) {
        double mean = ladder.mean(ladder::income);
        double deviation = ladder.size() < 2 ? 0 : Math.sqrt(squares(k -> ladder.income(k) - mean) / ladder.people());
        if (rule == Bandwidth.CONVEY) {
            return deviation / Math.pow(ladder.people(), 0.2);
        }
        double range = (ladder.quantile(0.75) - ladder.quantile(0.25)) / NORMAL_QUARTILE_RANGE;
        return SILVERMAN * (range > 0 ? Math.min(deviation, range) : deviation) / Math.pow((double) rows, 0.2);
    }

    /** The density of the incomes by a Gaussian kernel. */
    double density(double income, double bandwidth) {
        double mean = ladder.mean(k -> {
            double distance = (income - ladder.income(k)) / bandwidth;
            return Math.exp(-distance * distance / 2);
        });
        return mean / bandwidth / Math.sqrt(2 * Math.PI);
    }
}
