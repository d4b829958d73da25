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

    public RowUnits(SampleStructure structure, Scan scan) {
        this.structure = structure;
        this.table = scan.source() instanceof Table inMemory ? inMemory : null;
        List<int[]> known = table == null ? null : structure.unitsOfTables().get(table);
        this.finder = known == null ? new UnitFinder(structure, scan) : null;
        this.batches = Objects.requireNonNullElseGet(known, ArrayList::new);
    }

    /** The units in the scan's current batch, not to be changed or kept. */
    public int[] read(int rows, double[] weights) {
        if (finder == null) {
            return batches.get(batch++);
        }
        int[] units = finder.read(rows, weights);
        if (table != null) {
            batches.add(units.clone());
        }
        return units;
    }

    /** The last check, after a scan that has read so many of the rows that the design was made from. */
    public void finish(long rows, long expected) {
        if (finder == null) {
            return;
        }
        finder.requireAll(rows, expected);
        if (table != null && rows == table.rowCount()) {
            structure.unitsOfTables().put(table, batches);
        }
    }
}
