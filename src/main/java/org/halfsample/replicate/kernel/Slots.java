package org.halfsample.replicate.kernel;

import org.halfsample.table.Batches;
import org.halfsample.table.PairIndex;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the pairs of a run of rows and a variance unit, under which {@link ClassSums} keeps its sums. In the dense
 * form every pair has a number, found by arithmetic. In the sparse form only those that occur have one.
 */
final class Slots {
    private final int units;
    private final @Nullable PairIndex pairs;
    private int runs;

    private Slots(int units, @Nullable PairIndex pairs) {
        this.units = units;
        this.pairs = pairs;
    }

    static Slots dense(int units) {
        return new Slots(units, null);
    }

    static Slots sparse() {
        return new Slots(0, new PairIndex());
    }

    boolean isDense() {
        return pairs == null;
    }

    /** Each row's slot, or -1 where its run is -1, in the buffer or in an array that must not be changed. */
    int[] number(int rows, int[] runOfRow, int runCount, int[] unitOfRow, int[] buffer) {
        runs = runCount;
        if (pairs != null) {
            pairs.numberAll(rows, runOfRow, unitOfRow, buffer);
        } else if (runCount == 1 && Batches.isOneCell(rows, runOfRow)) {
            return unitOfRow;
        } else {
            for (int i = 0; i < rows; i++) {
                buffer[i] = Math.max(-1, runOfRow[i] * units + unitOfRow[i]);
            }
        }
        return buffer;
    }

    int size() {
        return pairs == null ? runs * units : pairs.size();
    }

    int run(int slot) {
        return pairs == null ? slot / units : pairs.first(slot);
    }

    int unit(int slot) {
        return pairs == null ? slot % units : pairs.second(slot);
    }
}
