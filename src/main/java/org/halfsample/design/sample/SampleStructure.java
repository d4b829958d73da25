package org.halfsample.design.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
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
    // The first-stage unit of each unit; empty without a second stage.
    private final int[] psuOfUnit;
    private final int sampledStrata;
    private final int sampledPsus;
    // Weak, so that a design keeps no table from being collected.
    private final Map<Table, List<int[]>> unitsOfTables = Collections.synchronizedMap(new WeakHashMap<>());
    // Made for the first scan. Threads that race for it make equal ones.
    private volatile @Nullable PsuIndex index;

    public SampleStructure(KeyColumns columns, List<Psu> psus, List<VarianceStratum> strata, List<String> notes) {
        this.columns = columns;
        this.psus = psus instanceof NumberedPsus ? psus : List.copyOf(psus);
        this.strata = List.copyOf(strata);
        this.notes = List.copyOf(notes);
        this.psuOfUnit = psusOfUnits();
        boolean numbered = psus instanceof NumberedPsus;
        this.sampledStrata = psus instanceof NumberedPsus own ? own.runs().size() : countRuns(PsuKey::stratum);
        this.sampledPsus = numbered || columns.secondStage() == null ? psus.size() : countRuns(PsuKey::whole);
    }

    private int[] psusOfUnits() {
        if (strata.stream().noneMatch(VarianceStratum::isSecondStage)) {
            return new int[0];
        }
        int[] found = IntStream.rangeClosed(0, units()).toArray();
        strata.stream()
                .filter(VarianceStratum::isSecondStage)
                .forEach(
                        within -> Arrays.fill(found, within.first(), within.first() + within.units(), within.parent()));
        return found;
    }

    private int countRuns(Function<PsuKey, Object> part) {
        return (int) IntStream.range(0, psus.size())
                .filter(i -> i == 0
                        || !part.apply(psus.get(i).key())
                                .equals(part.apply(psus.get(i - 1).key())))
                .count();
    }

    /** The number of strata in the data, before any collapsing or splitting. */
    public int sampledStrata() {
        return sampledStrata;
    }

    /** The number of PSUs in the data, certain ones included. */
    public int sampledPsus() {
        return sampledPsus;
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

    /** Whether some units lie within others. */
    public boolean hasSecondStage() {
        return psuOfUnit.length > 0;
    }

    /** The unit that serves as the PSU of a unit's rows: the unit itself, or its parent at a second stage. */
    public int psuOf(int unit) {
        return psuOfUnit.length == 0 ? unit : psuOfUnit[unit];
    }

    /** The strata whose one PSU is compared with the mean of all PSUs. */
    public List<VarianceStratum> centred() {
        return strata.stream()
                .filter(stratum -> stratum.isLone() && stratum.scale() > 0)
                .toList();
    }

    /** Whether the variance is just the sum of the textbook variances of strata of one stage. */
    public boolean isPlain() {
        return strata.stream()
                .noneMatch(stratum -> stratum.isLone() || stratum.isSecondStage() || stratum.scale() != 1);
    }

    /** Whether everything in the sample was certain to be drawn, so that nothing has a sampling variance. */
    public boolean isCensus() {
        return strata.isEmpty();
    }

    /** The number of independent comparisons among the units of all strata, at either stage. */
    public int contrasts() {
        return units() - strata.size();
    }

    /**
     * First-stage units minus their strata. Where that is 0, as in a census or if every PSU is centred, the sample's
     * PSUs count as one stratum, so that intervals are defined.
     */
    public int degreesOfFreedom() {
        int firstStage = strata.stream()
                .filter(stratum -> !stratum.isSecondStage())
                .mapToInt(stratum -> stratum.units() - 1)
                .sum();
        return firstStage > 0 ? firstStage : Math.max(1, sampledPsus - 1);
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
