package org.halfsample.design.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.halfsample.table.Internal;
import org.halfsample.table.Scan;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The variance unit of each row of a scan. Neither a table in memory nor a structure can change, so once a table's rows
 * were found to fit, the structure keeps their units, and later scans do not look for them again.
 */
@Internal
public final class RowUnits {
    private final SampleStructure structure;
    private final @Nullable Table table;
    // Null where the units are known.
    private final @Nullable UnitFinder finder;
    private final List<int[]> batches;
    private int batch;

    public RowUnits(SampleStructure structure, Scan scan, KeyedRows keyed) {
        this.structure = structure;
        this.table = scan.source() instanceof Table inMemory ? inMemory : null;
        List<int[]> known = table == null || keyed.hasMarks()
                ? null
                : structure.unitsOfTables().get(table);
        this.finder = known == null ? new UnitFinder(structure, scan, keyed) : null;
        this.batches = Objects.requireNonNullElseGet(known, ArrayList::new);
    }

    /** The units in the scan's current batch, not to be changed or kept. */
    public int[] read(int rows, double[] weights, int[] marks) {
        if (finder == null) {
            return batches.get(batch++);
        }
        int[] units = finder.read(rows, weights, marks);
        if (table != null) {
            batches.add(units.clone());
        }
        return units;
    }

    /** The last check, and its warnings, after a scan of so many of the rows that the design was made from. */
    public List<String> finish(long rows, long expected) {
        if (finder == null) {
            return List.of();
        }
        List<String> warnings = finder.finish(rows, expected);
        if (table != null && warnings.isEmpty() && rows == table.rowCount()) {
            structure.unitsOfTables().put(table, batches);
        }
        return warnings;
    }
}
