package org.halfsample.design.sample;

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
        rows = psus.stream().mapToLong(Psu::rows).toArray();
        units = psus.stream()
                .mapToInt(psu -> psu.unit() == Psu.CERTAIN ? certain : psu.unit())
                .toArray();
        weights = psus.stream().mapToDouble(Psu::weight).toArray();
        byRow = columns.namesRows() ? new RowIndex(columns, psus) : null;
        if (byRow == null) {
            psus.forEach(psu -> byKey.put(psu.key(), byKey.size()));
        }
    }

    /** What finds the PSUs if they are single rows with names; otherwise null, and {@link #ofKey} does. */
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
