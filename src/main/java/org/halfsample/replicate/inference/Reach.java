package org.halfsample.replicate.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.halfsample.design.sample.UnitCount;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/**
 * How the rows behind a statistic lie in the design, which decides what its standard error is worth. Only rows in
 * several PSUs have instances beside the constants, and those name their variance units.
 */
@Internal
public final class Reach {
    /** In several PSUs, or it is not known where. */
    public static final Reach SEVERAL_PSUS = new Reach(0, null);

    /** In PSUs that add no variance, so that a standard error of 0 is right. */
    public static final Reach CERTAINTY = new Reach(1, null);

    /** In one PSU, for a total. That still varies with the sample, and its variance is unbiased. */
    public static final Reach TOTAL_OF_ONE_PSU = new Reach(2, null);

    /** In one PSU. A replicate scales all the weights alike, so it shows nothing of the statistic's variance. */
    public static final Reach ONE_PSU = new Reach(3, null);

    private final int severity;
    private final int @Nullable [] units;

    private Reach(int severity, int @Nullable [] units) {
        this.severity = severity;
        this.units = units;
    }

    /** In these variance units, in ascending order. The array is not copied. */
    public static Reach of(int[] units) {
        return new Reach(0, units);
    }

    /** {@return the reach of a total of the same rows} */
    public Reach ofTotal() {
        return this == ONE_PSU ? TOTAL_OF_ONE_PSU : this;
    }

    /** The worse of this and another. */
    Reach worst(Reach other) {
        return other.severity > severity ? other : this;
    }

    /** The reach of a function of statistics, which rests on the rows of all of them. */
    public static Reach union(List<Reach> all) {
        if (all.stream().allMatch(reach -> reach == all.get(0))) {
            return all.isEmpty() ? SEVERAL_PSUS : all.get(0);
        }
        List<int[]> known =
                all.stream().map(reach -> reach.units).filter(Objects::nonNull).toList();
        if (known.isEmpty() || all.contains(SEVERAL_PSUS)) {
            return SEVERAL_PSUS;
        }
        int[] sorted =
                known.stream().distinct().flatMapToInt(Arrays::stream).sorted().toArray();
        return of(IntStream.range(0, sorted.length)
                .filter(k -> k == 0 || sorted[k] != sorted[k - 1])
                .map(k -> sorted[k])
                .toArray());
    }

    /** The rows' own degrees of freedom, or the design's if their units were not counted. */
    double degreesOfFreedom(UnitCount count, double ofDesign) {
        if (units != null) {
            return Math.min(ofDesign, count.degreesOfFreedom(units));
        }
        return this == ONE_PSU || this == TOTAL_OF_ONE_PSU ? 0 : ofDesign;
    }
}
