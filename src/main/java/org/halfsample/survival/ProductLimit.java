package org.halfsample.survival;

import java.util.Arrays;
import org.halfsample.model.risk.RiskSets;
import org.halfsample.replicate.kernel.Influence;
import org.halfsample.replicate.kernel.UnitRows;

/**
 * The share that survives each slot of some risk sets, under one set of weights. With W the weight of a slot's events
 * and Y that at risk, it is the product of (Y - W)/Y. Weights may be negative.
 */
final class ProductLimit {
    // Sums of the same weights in another order differ by less than this share.
    private static final double ROUNDING = 1e-10;

    private final RiskSets sets;
    private final double[] survival;
    private final double[] survivors;
    // The running sum of W/(Y (Y - W)).
    private final double[] greenwood;

    ProductLimit(RiskSets sets, double[] weights) {
        this.sets = sets;
        double[] atRisk = sets.atRisk(weights);
        double[] events = sets.ofEvents(weights, 0);
        this.survival = new double[sets.slots()];
        this.survivors = new double[survival.length];
        this.greenwood = new double[survival.length];
        survival[0] = Arrays.stream(weights).anyMatch(weight -> weight != 0) ? 1 : Double.NaN;
        for (int k = 1; k < survival.length; k++) {
            double left = atRisk[k] - events[k];
            survivors[k] = Math.abs(left) <= ROUNDING * Math.abs(events[k]) ? 0 : left;
            survival[k] = events[k] == 0 ? survival[k - 1] : survival[k - 1] * (survivors[k] / atRisk[k]);
            greenwood[k] = greenwood[k - 1] + (events[k] == 0 ? 0 : events[k] / atRisk[k] / survivors[k]);
        }
    }

    double at(int slot) {
        return survival[slot];
    }

    /** The first slot in which the curve is at or below a level; -1 if there is none. */
    int crossing(double level) {
        for (int k = 0; k < survival.length; k++) {
            if (survival[k] <= level * (1 + ROUNDING)) {
                return k;
            }
        }
        return -1;
    }

    /** The influence of the share at a slot. It takes a pass over the rows whenever it is used, and no memory. */
    Influence influence(int slot, UnitRows units) {
        if (slot == 0 || survival[slot] == 0) {
            return Influence.NONE;
        }
        return Influence.deferred(() -> units.total(row -> {
            int exit = sets.exit(row);
            double own = exit <= slot && sets.event(row) != 0 ? 1 / survivors[exit] : 0;
            return survival[slot]
                    * (greenwood[Math.min(exit, slot)] - greenwood[Math.min(sets.entry(row), slot)] - own);
        }));
    }
}
