package org.halfsample.design.sample;

import java.util.List;
import org.halfsample.table.Internal;

/**
 * A stratum as the variance estimate sees it, after any collapsing, splitting and grouping.
 *
 * <p>With G units that hold m PSUs each, n in all, every exact scheme gives a total the variance (1 - f) n/(G - 1) Σ m
 * (ȳ_g - ȳ)², where ȳ_g is a unit's total per PSU. For single PSUs that is the textbook formula.
 *
 * @param label its name, which heads its column of a half-sample matrix
 * @param treatment how it came about, in words
 * @param first the position of its first unit among all variance units
 * @param sizes the number of PSUs in each unit; they differ only where there are two units
 * @param fraction the sampling fraction f
 * @param scale what its variance is multiplied by. That is the first stage's sampling fraction for a second stage, 0
 *     for a lone PSU that takes the average of the other strata, and above 1 for the strata that stand in for it
 * @param parent the unit within which its units were drawn, at a second stage; otherwise {@link #NO_PARENT}
 */
@Internal
public record VarianceStratum(
        String label, String treatment, int first, List<Integer> sizes, double fraction, double scale, int parent) {
    /** The parent of a stratum whose units serve as PSUs. */
    public static final int NO_PARENT = -1;

    public VarianceStratum {
        sizes = List.copyOf(sizes);
    }

    /** Whether it has one unit, which is compared with the mean of all PSUs unless the scale is 0. */
    public boolean isLone() {
        return units() == 1;
    }

    /** Whether its units lie within a unit of another stratum, whose total they make up. */
    public boolean isSecondStage() {
        return parent != NO_PARENT;
    }

    /** What multiplies its variance with replacement. */
    public double correction() {
        return scale * (1 - fraction);
    }

    /** The same units as a stratum on its own, from another position on and with another scale. */
    public VarianceStratum moved(int position, double otherScale) {
        return new VarianceStratum(label, treatment, position, sizes, fraction, otherScale, NO_PARENT);
    }

    public int units() {
        return sizes.size();
    }

    public int psus() {
        return sizes.stream().mapToInt(Integer::intValue).sum();
    }

    /** The finite population correction of a departure from 1. */
    double shrinkage() {
        return Math.sqrt(correction());
    }

    /** What a unit's departure from 1 is multiplied by, so that unequal groups keep the stratum's size. */
    public double tilt(int unit) {
        return shrinkage() * (units() == 2 ? Math.sqrt((double) sizes.get(1 - unit) / sizes.get(unit)) : 1);
    }
}
