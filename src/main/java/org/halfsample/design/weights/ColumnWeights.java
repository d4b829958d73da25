package org.halfsample.design.weights;

import java.util.List;
import org.halfsample.table.InputException;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Scan;

/** Replicate weights, or multipliers, that are columns of the data. */
final class ColumnWeights implements UnadjustedWeights {
    private final Scan scan;
    private final List<NumberColumn> columns;
    private final boolean multipliers;
    private final int first;

    /** Reads these columns, which hold the replicates from this one on. */
    ColumnWeights(Scan scan, List<String> names, boolean multipliers, int first) {
        this.scan = scan;
        this.columns = names.stream().map(scan::numbers).toList();
        this.multipliers = multipliers;
        this.first = first;
    }

    @Override
    public void read(int rows, double[] base) {
        for (NumberColumn column : columns) {
            int missing = column.firstMissing(rows);
            if (missing >= 0) {
                throw new InputException(
                        "The replicate weight in column '" + column.name() + "' is missing in " + scan.where(missing)
                                + ".",
                        "Correct it, or set it to 0 if the row is not in that replicate.");
            }
        }
    }

    @Override
    public boolean revives(int row) {
        return !multipliers && columns.stream().anyMatch(column -> column.values()[row] != 0);
    }

    /** Whether the weights are a table's own arrays. */
    boolean areInMemory() {
        return !multipliers && columns.stream().allMatch(NumberColumn::isInMemory);
    }

    @Override
    public double[] replicate(int replicate, int rows, double[] base, double[] buffer) {
        double[] values = columns.get(replicate - first).values();
        if (!multipliers) {
            return values;
        }
        for (int i = 0; i < rows; i++) {
            buffer[i] = base[i] * values[i];
        }
        return buffer;
    }
}
