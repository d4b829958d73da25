package org.halfsample.design.sample;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.halfsample.table.Label;
import org.halfsample.table.RowNumbers;
import org.jspecify.annotations.Nullable;

/**
 * Finds PSUs that are numbered, or single rows: by the numbers in their names where it can, and otherwise by hashing.
 */
final class RowIndex {
    // Row numbers are looked up in an array if at least one in so many is a PSU.
    private static final int SPARSEST_NUMBERS = 32;
    private static final int SPREAD = 0x9E3779B9;

    private final Map<Label, Integer> numbersOfStrata = new HashMap<>();
    private final int[] strata;
    private final int leastNumber;
    private final int[] byNumber;
    // The next two are empty where rows are found by number.
    private final Label[] names;
    // A hash above its PSU plus one, so that 0 marks a free slot. At most half full.
    private final long[] slots;
    private final @Nullable NumberedPsus numbered;

    RowIndex(NumberedPsus psus) {
        numbered = psus;
        strata = new int[psus.size()];
        int[] numbers = new int[psus.size()];
        for (NumberedPsus.Run run : psus.runs()) {
            int h = numbersOfStrata.size();
            numbersOfStrata.put(run.stratum(), h);
            Arrays.fill(strata, psus.start(h), psus.start(h + 1), h);
            System.arraycopy(run.numbers(), 0, numbers, psus.start(h), run.size());
        }
        leastNumber = Arrays.stream(numbers).min().orElseThrow();
        byNumber = byNumber(numbers, leastNumber);
        names = new Label[0];
        slots = new long[0];
    }

    RowIndex(KeyColumns columns, List<Psu> psus) {
        numbered = null;
        strata = psus.stream()
                .mapToInt(psu -> numbersOfStrata.computeIfAbsent(psu.key().stratum(), label -> numbersOfStrata.size()))
                .toArray();
        int[] numbers =
                psus.stream().mapToInt(psu -> columns.numberOf(psu.key().psu())).toArray();
        leastNumber = Arrays.stream(numbers).min().orElse(-1);
        byNumber = leastNumber < 0 ? new int[0] : byNumber(numbers, leastNumber);
        names = byNumber.length > 0
                ? new Label[0]
                : psus.stream().map(psu -> psu.key().psu()).toArray(Label[]::new);
        slots = new long[4 * Integer.highestOneBit(names.length)];
        for (int psu = 0; psu < names.length; psu++) {
            int hash = hash(strata[psu], names[psu]);
            int slot = home(hash);
            while (slots[slot] != 0) {
                slot = after(slot);
            }
            slots[slot] = ((long) hash << Integer.SIZE) | (psu + 1);
        }
    }

    /** The PSU of each number from the least on. Empty unless the numbers are distinct, and not too sparse. */
    private static int[] byNumber(int[] numbers, int least) {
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

    /** A number for a stratum; -1 if there is no such stratum. */
    int stratum(Label label) {
        return numbersOfStrata.getOrDefault(label, -1);
    }

    /** Puts the PSU of each row of a batch, given its {@link #stratum}, into the last array; -1 if there is none. */
    void find(int rows, int[] rowStrata, RowNumbers rowNames, int[] psus) {
        if (byNumber.length == 0 && numbered != null) {
            for (int i = 0; i < rows; i++) {
                psus[i] = numbered.find(rowStrata[i], rowNames.numbers()[i]);
            }
            return;
        }
        if (byNumber.length == 0) {
            findByNames(rows, rowStrata, rowNames, psus);
            return;
        }
        int[] numbers = rowNames.numbers();
        for (int i = 0; i < rows; i++) {
            int number = numbers[i];
            int psu = number >= leastNumber && number - leastNumber < byNumber.length
                    ? byNumber[number - leastNumber]
                    : -1;
            psus[i] = psu >= 0 && strata[psu] == rowStrata[i] ? psu : -1;
        }
    }

    /** In a large table each step misses the cache. In a short loop of its own, many rows wait for memory at once. */
    private void findByNames(int rows, int[] rowStrata, RowNumbers rowNames, int[] psus) {
        Label[] wanted = new Label[rows];
        int[] hashes = new int[rows];
        for (int i = 0; i < rows; i++) {
            wanted[i] = rowNames.name(i);
            hashes[i] = hash(rowStrata[i], wanted[i]);
        }
        long[] atHome = new long[rows];
        for (int i = 0; i < rows; i++) {
            atHome[i] = slots[home(hashes[i])];
        }
        for (int i = 0; i < rows; i++) {
            psus[i] = probe(hashes[i], atHome[i], rowStrata[i], wanted[i]);
        }
    }

    private int probe(int hash, long atHome, int stratum, Label name) {
        int slot = home(hash);
        for (long entry = atHome; entry != 0; entry = slots[slot]) {
            int psu = (int) entry - 1;
            if ((int) (entry >> Integer.SIZE) == hash && strata[psu] == stratum && names[psu].equals(name)) {
                return psu;
            }
            slot = after(slot);
        }
        return -1;
    }

    private static int hash(int stratum, Label name) {
        return (stratum * SPREAD + name.hashCode()) * SPREAD;
    }

    private int home(int hash) {
        return hash >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    private int after(int slot) {
        return (slot + 1) & (slots.length - 1);
    }
}
