package org.halfsample.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.replicate.inference.Reach;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Where some rows lie in the design: nowhere, in one variance unit, or in several.
 *
 * <p>Supplied weights name no PSUs, so a unit is known by how its factors depart from 1 over the replicates. The
 * squared distance between the departures of two PSUs is at least about as large as their own sums of squares. Within a
 * PSU, rounding and the producer's adjustments leave a small fraction of that.
 */
@Internal
public final class Extent {
    private static final float[] UNKNOWN = {};

    /** The extent of no rows. */
    public static final Extent NOWHERE = new Extent(-1, UNKNOWN, Reach.SEVERAL_PSUS);

    static final Extent SEVERAL = new Extent(-2, UNKNOWN, Reach.SEVERAL_PSUS);

    private static final double SAME_PSU = 0.1;

    private final int unit;
    private final float[] departures;
    private final Reach reach;
    // All the units of the rows, if they were counted.
    private final List<Reach> units;
    private @Nullable Reach joined;

    private Extent(int unit, float[] departures, Reach reach) {
        this(unit, departures, reach, List.of());
    }

    private Extent(int unit, float[] departures, Reach reach, List<Reach> units) {
        this.units = units;
        this.unit = unit;
        this.departures = departures;
        this.reach = reach;
    }

    static Extent ofUnit(int unit, boolean certain) {
        return new Extent(unit, UNKNOWN, certain ? Reach.CERTAINTY : Reach.ONE_PSU);
    }

    static Extent ofDepartures(int sample, float[] departures) {
        boolean certain = true;
        for (float departure : departures) {
            certain &= departure == 0;
        }
        return new Extent(sample, departures.clone(), certain ? Reach.CERTAINTY : Reach.ONE_PSU);
    }

    Extent with(Reach counted) {
        return isEmpty() ? this : new Extent(unit, departures, reach, List.of(counted));
    }

    boolean isEmpty() {
        return unit == NOWHERE.unit;
    }

    /** Whether this is the unit with that number and those departures. Generated weights have no departures. */
    boolean holds(int otherUnit, float[] others) {
        if (unit != otherUnit) {
            return false;
        }
        double distance = 0;
        double size = 0;
        for (int r = 0; r < departures.length; r++) {
            double gap = departures[r] - others[r];
            distance += gap * gap;
            size += departures[r] * departures[r];
        }
        return distance <= SAME_PSU * size;
    }

    /**
     * Joins two sets of rows.
     *
     * @param other the extent of other rows in the same scan
     * @return that of all of them
     */
    public Extent and(Extent other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        Extent both = holds(other.unit, other.departures) ? this : SEVERAL;
        return units.isEmpty()
                ? both
                : new Extent(
                        both.unit,
                        both.departures,
                        both.reach,
                        Stream.concat(units.stream(), other.units.stream()).toList());
    }

    /** {@return what this means for a statistic of the rows} */
    public Reach reach() {
        if (joined == null) {
            joined = reach == Reach.SEVERAL_PSUS ? Reach.union(units) : reach;
        }
        return joined;
    }
}
