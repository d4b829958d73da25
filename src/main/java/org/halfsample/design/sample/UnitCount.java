package org.halfsample.design.sample;

import java.util.Arrays;
import org.halfsample.table.Internal;

/** Counts a domain's degrees of freedom: the variance units that hold its rows, less the strata that do. */
@Internal
public final class UnitCount {
    private final SampleStructure structure;
    private final int[] strata;

    /** Counts in a sample. */
    public UnitCount(SampleStructure structure) {
        this.structure = structure;
        this.strata = structure.strataOfUnits();
    }

    /** The degrees of freedom of some units, in ascending order. Certainty PSUs have none. */
    public int degreesOfFreedom(int[] ofRows) {
        int[] units = structure.hasSecondStage()
                ? Arrays.stream(ofRows)
                        .map(structure::psuOf)
                        .sorted()
                        .distinct()
                        .toArray()
                : ofRows;
        int degrees = 0;
        for (int k = 1; k < units.length && units[k] < strata.length; k++) {
            degrees += strata[units[k]] == strata[units[k - 1]] ? 1 : 0;
        }
        return degrees;
    }
}
