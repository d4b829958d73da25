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
 */
@Internal
public record VarianceStratum(String label, String treatment, int first, List<Integer> sizes, double fraction) {
    public VarianceStratum {
        sizes = List.copyOf(sizes);
    }

    public int units() {
        return sizes.size();
    }

    public int psus() {
        return sizes.stream().mapToInt(Integer::intValue).sum();
    }

    /** The finite population correction of a departure from 1. */
    double shrinkage() {
        return Math.sqrt(1 - fraction);
    }

    /** What a unit's departure from 1 is multiplied by, so that unequal groups keep the stratum's size. */
    public double tilt(int unit) {
        return shrinkage() * (units() == 2 ? Math.sqrt((double) sizes.get(1 - unit) / sizes.get(unit)) : 1);
    }
}
