package org.halfsample.histogram;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.halfsample.analysis.Accumulator;
import org.halfsample.analysis.Pass;
import org.halfsample.table.Breaks;
import org.halfsample.table.Execution;
import org.halfsample.table.Label;
import org.halfsample.table.NumberColumn;
import org.jspecify.annotations.Nullable;

/** Finds the bins. Unless their limits are given, that takes a first reading of all imputations for their range. */
final class Range {
    private final Binning binning;
    private @Nullable Breaks breaks;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;
    private boolean whole = true;

    Range(Binning binning) {
        this.binning = binning;
        this.breaks = binning.given();
    }

    boolean isOpen() {
        return breaks == null;
    }

    Breaks breaks() {
        return Objects.requireNonNull(breaks);
    }

    /** Fixes the bins after the first reading, and tells whether that is what it did. */
    boolean settle() {
        if (breaks != null) {
            return false;
        }
        // Without any value, the second reading says so.
        breaks = least > most ? binning.over(0, 0, true) : binning.over(least, most, whole);
        return true;
    }

    Accumulator<Map<List<Label>, Group>> search(Pass pass, String variable) {
        NumberColumn column = pass.numbers(variable);
        return new Accumulator<>() {
            @Override
            public void read(int rows) {
                double[] values = column.values();
                boolean[] live = pass.weights().live();
                for (int row = 0; row < rows; row++) {
                    if (live[row] && !Double.isNaN(values[row])) {
                        least = Math.min(least, values[row]);
                        most = Math.max(most, values[row]);
                        whole &= values[row] == Math.rint(values[row]);
                    }
                }
            }

            @Override
            public Map<List<Label>, Group> finish(Execution execution) {
                return Map.of();
            }
        };
    }
}
