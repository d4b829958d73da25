package org.halfsample.design;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.halfsample.table.Label;

/** What a scan needs to know of a frame's PSUs, by their positions, in a form that is quick to look up. */
final class PsuIndex {
    // Row numbers are looked up in an array if at least one in so many is a PSU.
    private static final int SPARSEST_NUMBERS = 32;

    private final long[] rows;
    private final int[] units;
    private final double[] weights;
    private final int[] strata;
    private final Map<Label, Integer> numbersOfStrata = new HashMap<>();
    private final int leastNumber;
    private final int[] byRowNumber;
    private final Map<PsuKey, Integer> byKey = new HashMap<>();

    /** The last argument is the unit that stands for the certainty PSUs. */
    PsuIndex(KeyColumns columns, List<Psu> psus, int certain) {
        rows = psus.stream().mapToLong(Psu::rows).toArray();
        units = psus.stream()
                .mapToInt(psu -> psu.unit() == Psu.CERTAIN ? certain : psu.unit())
                .toArray();
        weights = psus.stream().mapToDouble(Psu::weight).toArray();
        strata = psus.stream()
                .mapToInt(psu -> numbersOfStrata.computeIfAbsent(psu.key().stratum(), label -> numbersOfStrata.size()))
                .toArray();
        int[] numbers = columns.namesRows()
                ? psus.stream()
                        .mapToInt(psu -> columns.numberOf(psu.key().psu()))
                        .toArray()
                : new int[0];
        leastNumber = Arrays.stream(numbers).min().orElse(-1);
        byRowNumber = leastNumber < 0 ? new int[0] : byRowNumber(numbers, leastNumber);
        if (!isByRowNumber()) {
            psus.forEach(psu -> byKey.put(psu.key(), byKey.size()));
        }
    }

    /** The PSU of each number from the least on. Empty unless the numbers are distinct, and not too sparse. */
    private static int[] byRowNumber(int[] numbers, int least) {
        int range = Arrays.stream(numbers).max().orElseThrow() - least;
        if (range / SPARSEST_NUMBERS >= numbers.length) {
            return new int[0];
        }
        int[] positions = new int[range + 1];
        Arrays.fill(positions, -1);
        for (int psu = 0; psu < numbers.length; psu++) {
            if (positions[numbers[psu] - least] >= 0) {
                return new int[0];
            }
            positions[numbers[psu] - least] = psu;
        }
        return positions;
    }

    /** Whether PSUs are found by {@link #ofRow}, and not by {@link #ofKey}. */
    boolean isByRowNumber() {
        return byRowNumber.length > 0;
    }

    /** The PSU that is the row with this number in this {@link #stratum}; -1 if there is none. */
    int ofRow(int stratum, int number) {
        int psu = number >= leastNumber && number - leastNumber < byRowNumber.length
                ? byRowNumber[number - leastNumber]
                : -1;
        return psu >= 0 && strata[psu] == stratum ? psu : -1;
    }

    /** A number for a stratum; -1 if there is no such stratum. */
    int stratum(Label label) {
        return numbersOfStrata.getOrDefault(label, -1);
    }

    /** The PSU with this key, or the whole one that it is part of; -1 if there is none. */
    int ofKey(PsuKey key) {
        Integer whole = byKey.get(key.whole());
        return whole != null ? whole : byKey.getOrDefault(key, -1);
    }

    /** A new array of each PSU's number of rows. */
    long[] rows() {
        return rows.clone();
    }

    /** Each PSU's variance unit, not to be changed. */
    int[] units() {
        return units;
    }

    double weight(int psu) {
        return weights[psu];
    }
}
