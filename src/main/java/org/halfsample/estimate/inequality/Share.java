package org.halfsample.estimate.inequality;

import java.util.function.IntToDoubleFunction;

/**
 * The share of all income that a slice of the population holds, which is the difference of two Lorenz ordinates. A
 * rung that straddles a cut is split in proportion. The ordinates are continuous in the weights, so their derivatives
 * need no density.
 *
 * @param from the share of the population below the slice
 * @param to that share with the slice
 */
record Share(double from, double to) implements Formula {
    @Override
    public double value(Ladder ladder, double median) {
        return (heldBy(ladder, to) - heldBy(ladder, from)) / ladder.held();
    }

    private static double heldBy(Ladder ladder, double poorest) {
        if (poorest == 1) {
            return ladder.held();
        }
        int rung = ladder.rungAt(poorest);
        return poorest == 0
                ? 0
                : ladder.held(rung - 1) + (poorest * ladder.people() - ladder.people(rung - 1)) * ladder.income(rung);
    }

    @Override
    public IntToDoubleFunction influence(Ladder ladder, double median) {
        double share = value(ladder, median);
        IntToDoubleFunction upper = slopesOfHeld(ladder, to);
        IntToDoubleFunction lower = slopesOfHeld(ladder, from);
        return k -> (upper.applyAsDouble(k) - lower.applyAsDouble(k) - share * ladder.income(k)) / ladder.held();
    }

    private static IntToDoubleFunction slopesOfHeld(Ladder ladder, double poorest) {
        if (poorest == 0 || poorest == 1) {
            return k -> poorest * ladder.income(k);
        }
        double quantile = ladder.quantile(poorest);
        return k -> Math.min(ladder.income(k) - quantile, 0) + poorest * quantile;
    }

    /**
     * One slice's income over another's, if that is positive.
     *
     * @param top the slice above the line
     * @param bottom the one below it
     */
    record Ratio(Share top, Share bottom) implements Formula {
        @Override
        public double value(Ladder ladder, double median) {
            double base = bottom.value(ladder, median);
            return base > 0 ? top.value(ladder, median) / base : Double.NaN;
        }

        @Override
        public IntToDoubleFunction influence(Ladder ladder, double median) {
            double ratio = value(ladder, median);
            double base = bottom.value(ladder, median);
            IntToDoubleFunction above = top.influence(ladder, median);
            IntToDoubleFunction below = bottom.influence(ladder, median);
            return k -> (above.applyAsDouble(k) - ratio * below.applyAsDouble(k)) / base;
        }
    }
}
