package org.halfsample.design.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.halfsample.table.Internal;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/** The strata and PSUs of a sample, and the variance units made of them. */
@Internal
public final class SampleStructure {
    /** The most PSUs that a design may have. */
    public static final int MAX_PSUS = 1_000_000;

    /** The memory that a PSU takes while a design is made, stored or read, as measured on 200,000 rows. */
    public static final double BYTES_PER_PSU = 560;

    private final KeyColumns columns;
    private final List<Psu> psus;
    private final List<VarianceStratum> strata;
    private final List<String> notes;
    // Weak, so that a design keeps no table from being collected.
    private final Map<Table, List<int[]>> unitsOfTables = Collections.synchronizedMap(new WeakHashMap<>());
    // Made for the first scan. Threads that race for it make equal ones.
    private volatile @Nullable PsuIndex index;

    public SampleStructure(KeyColumns columns, List<Psu> psus, List<VarianceStratum> strata, List<String> notes) {
        this.columns = columns;
        this.psus = List.copyOf(psus);
        this.strata = List.copyOf(strata);
        this.notes = List.copyOf(notes);
    }

    /** The columns that place a row. */
    public KeyColumns columns() {
        return columns;
    }

    /** Every PSU, sorted by key. */
    public List<Psu> psus() {
        return psus;
    }

    /** The variance strata. */
    public List<VarianceStratum> strata() {
        return strata;
    }

    /** Sentences on how they were made. */
    public List<String> notes() {
        return notes;
    }

    PsuIndex index() {
        PsuIndex known = index;
        if (known == null) {
            known = new PsuIndex(columns, psus, units());
            index = known;
        }
        return known;
    }

    /** The variance units in each batch of the tables that were found to fit, which {@link RowUnits} fills in. */
    Map<Table, List<int[]>> unitsOfTables() {
        return unitsOfTables;
    }

    /** The number of variance units. It is also the position that stands for all certainty PSUs. */
    public int units() {
        return strata.isEmpty()
                ? 0
                : strata.get(strata.size() - 1).first()
                        + strata.get(strata.size() - 1).units();
    }

    /** Whether each variance unit is one row, which is known only by its key or position. */
    public boolean hasUnitsOfOneRow() {
        return columns.usesRowKeys() && strata.stream().allMatch(stratum -> stratum.psus() == stratum.units());
    }

    public int degreesOfFreedom() {
        return units() - strata.size();
    }

    /** The position of each unit's variance stratum. */
    public int[] strataOfUnits() {
        int[] positions = new int[units()];
        for (int h = 0; h < strata.size(); h++) {
            VarianceStratum stratum = strata.get(h);
            Arrays.fill(positions, stratum.first(), stratum.first() + stratum.units(), h);
        }
        return positions;
    }

    /** One label for each contrast: the stratum's own, then "86 #2" and so on. */
    public List<String> matrixLabels() {
        List<String> labels = new ArrayList<>();
        for (VarianceStratum stratum : strata) {
            for (int contrast = 1; contrast < stratum.units(); contrast++) {
                labels.add(contrast == 1 ? stratum.label() : stratum.label() + " #" + contrast);
            }
        }
        return labels;
    }
}
