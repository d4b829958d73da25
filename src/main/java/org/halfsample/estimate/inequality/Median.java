package org.halfsample.estimate.inequality;

import java.util.function.DoubleUnaryOperator;
import org.halfsample.estimate.inequality.Inequality.Bandwidth;
import org.halfsample.replicate.kernel.Influence;

/**
 * The whole population's median in the full sample, with the linearised values −(1[y ≤ M] − F(M)) / (W f(M)) through
 * which a relative poverty line reaches every group's variance (Osier 2009).
 */
final class Median {
    private final Group population;
    private final Bandwidth rule;
    private final double value;
    private final double bandwidth;
    private final double centre;
    private final double factor;
    private final double squares;
    private final Influence influence;

    Median(Group population, Bandwidth rule) {
        Ladder ladder = population.ladder();
        this.population = population;
        this.rule = rule;
        this.value = ladder.quantile(0.5);
        this.bandwidth = population.bandwidth(rule);
        // Ties put more than half at or below the median. Only that share makes the linearised values sum to 0.
        this.centre = rule == Bandwidth.CONVEY ? 0.5 : ladder.people(ladder.rungAt(0.5)) / ladder.people();
        this.factor = ladder.size() == 1 ? 0 : -1 / (ladder.people() * population.density(value, bandwidth));
        this.squares = population.squares(k -> slope(ladder.income(k)));
        this.influence = population.total(k -> slope(ladder.income(k)));
    }

    double value() {
        return value;
    }

    Group population() {
        return population;
    }

    Influence influence() {
        return influence;
    }

    /** The derivative by the weight of a row with this income. */
    double slope(double income) {
        return factor * ((income <= value ? 1 : 0) - centre);
    }

    /** What the rows outside a group add to the median's variance under simple random sampling. */
    double srsVarianceOutside(Group group) {
        return population.srsFactor()
                * Math.max(0, squares - group.squares(k -> slope(group.ladder().income(k))));
    }

    /** A group's density. One whose incomes do not vary takes the population's bandwidth. */
    DoubleUnaryOperator densityOf(Group group) {
        return income -> {
            double own = group.bandwidth(rule);
            return group.density(income, own > 0 ? own : bandwidth);
        };
    }
}
