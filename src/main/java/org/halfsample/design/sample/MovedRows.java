package org.halfsample.design.sample;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.halfsample.table.Label;

/**
 * Finds a PSU for a row that has lost its key, among those that agree with it in all that the design knows. A jackknife
 * that drops each row in turn gives the same variance whichever of them it gets, and so does linearisation.
 */
final class MovedRows {
    // Equal PSUs form a chain, which -1 ends.
    private final Map<Traits, Integer> heads = new HashMap<>();
    private final int[] next;

    /** Takes the mark that the adjustments left for each PSU, or 0. */
    MovedRows(List<Psu> psus, IntUnaryOperator mark) {
        next = new int[psus.size()];
        for (int psu = psus.size() - 1; psu >= 0; psu--) {
            Psu own = psus.get(psu);
            Integer later = heads.put(new Traits(own.key().stratum(), own.weight(), mark.applyAsInt(psu)), psu);
            next[psu] = later == null ? -1 : later;
        }
    }

    /** Whether the order of a stratum's rows plays no part in its variance units. */
    static boolean areExchangeable(SampleStructure structure) {
        int[] strata = structure.strataOfUnits();
        Map<Label, Integer> homes = new HashMap<>();
        for (Psu psu : structure.psus()) {
            int home = psu.unit() == Psu.CERTAIN ? -1 : strata[psu.unit()];
            if (homes.computeIfAbsent(psu.key().stratum(), label -> home) != home) {
                return false;
            }
        }
        return structure.hasUnitsOfOneRow();
    }

    /** The first free PSU with these traits, or else with no mark; -1 if there is none. */
    int find(Label stratum, double weight, int mark, IntPredicate free) {
        Traits traits = new Traits(stratum, weight + 0.0, mark);
        int psu = heads.getOrDefault(traits, -1);
        while (psu >= 0 && !free.test(psu)) {
            psu = next[psu];
        }
        heads.replace(traits, psu);
        return psu >= 0 || mark == 0 ? psu : find(stratum, weight, 0, free);
    }

    private record Traits(Label stratum, double weight, int mark) {}
}
