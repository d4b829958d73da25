package org.halfsample.estimate.inequality;

import java.util.function.IntToDoubleFunction;

/** Gini's index, Σ Σ w w' |y − y'| / (2 W Y). Each gap between two rungs counts for all the pairs that span it. */
final class Gini implements Formula {
    @Override
    public double value(Ladder ladder, double median) {
        double all = ladder.people();
        double sum = 0;
        for (int k = 1; k < ladder.size(); k++) {
            double below = ladder.people(k - 1);
            sum += (ladder.income(k) - ladder.income(k - 1)) * below * (all - below);
        }
        return sum / all / ladder.held();
    }

    @Override
    public IntToDoubleFunction influence(Ladder ladder, double median) {
        double gini = value(ladder, median);
        double all = ladder.people();
        double held = ladder.held();
        return k -> {
            double income = ladder.income(k);
            double distance = (income * ladder.people(k) - ladder.held(k))
                    + (held - ladder.held(k) - income * (all - ladder.people(k)));
            return distance / all / held - gini * (1 / all + income / held);
        };
    }
}
