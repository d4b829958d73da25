package org.halfsample.design.sample;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a scan needs to know of a sample's PSUs, by their positions, in a form that is quick to look up. */
final class PsuIndex {
    private final long[] rows;
    private final int[] units;
    private final double[] weights;
    private final @Nullable RowIndex byRow;
    private final Map<PsuKey, Integer> byKey = new HashMap<>();

    /** The last argument is the unit that stands for the certainty PSUs. */
    PsuIndex(KeyColumns columns, List<Psu> psus, int certain) {
        rows = new long[psus.size()];
        units = new int[psus.size()];
        weights = new double[psus.size()];
        if (psus instanceof NumberedPsus numbered) {
            fill(numbered);
            byRow = new RowIndex(numbered);
        } else {
            Arrays.setAll(rows, psu -> psus.get(psu).rows());
            Arrays.setAll(units, psu -> psus.get(psu).unit());
            Arrays.setAll(weights, psu -> psus.get(psu).weight());
            byRow = columns.namesRows() ? new RowIndex(columns, psus) : null;
        }
        Arrays.setAll(units, psu -> units[psu] == Psu.CERTAIN ? certain : units[psu]);
        if (byRow == null) {
            psus.forEach(psu -> byKey.put(psu.key(), byKey.size()));
        }
    }

    private void fill(NumberedPsus psus) {
        for (int h = 0; h < psus.runs().size(); h++) {
            NumberedPsus.Run run = psus.runs().get(h);
            int start = psus.start(h);
            System.arraycopy(run.weights(), 0, weights, start, run.size());
            for (int i = 0; i < run.size(); i++) {
                rows[start + i] = run.rows()[i];
                units[start + i] = psus.unit(h, i);
            }
        }
    }

    /** What finds the PSUs if they are numbered, or single rows with names; otherwise null, and {@link #ofKey} does. */
    @Nullable
    RowIndex byRow() {
        return byRow;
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
