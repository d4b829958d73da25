package org.halfsample.design.weights;

import java.util.Arrays;
import org.halfsample.design.sample.KeyedRows;
import org.halfsample.design.sample.RowUnits;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.scheme.ReplicateFactors;
import org.halfsample.table.Scan;

/** Replicate weights that are the full-sample weight times a factor of the row's variance unit. */
final class GeneratedWeights implements UnadjustedWeights {
    private final RowUnits rowUnits;
    private final ReplicateFactors factors;
    private final AdjustedRows adjusted;
    private final int unitCount;
    private int[] units = {};

    GeneratedWeights(
            SampleStructure structure, ReplicateFactors factors, Scan scan, boolean symmetric, AdjustedRows adjusted) {
        this.rowUnits = new RowUnits(structure, scan, new KeyedRows(symmetric, adjusted.unitMarks()));
        this.adjusted = adjusted;
        this.factors = factors;
        this.unitCount = structure.units() + 1;
    }

    @Override
    public void read(int rows, double[] base) {
        units = rowUnits.read(rows, base, adjusted.rowMarks(rows));
    }

    @Override
    public boolean revives(int row) {
        return false;
    }

    @Override
    public double[] replicate(int replicate, int rows, double[] base, double[] buffer) {
        if (unitCount < rows) {
            double[] table = new double[unitCount];
            Arrays.setAll(table, unit -> factors.factor(unit, replicate));
            for (int i = 0; i < rows; i++) {
                buffer[i] = base[i] * table[units[i]];
            }
        } else {
            for (int i = 0; i < rows; i++) {
                buffer[i] = base[i] * factors.factor(units[i], replicate);
            }
        }
        return buffer;
    }

    int[] units() {
        return units;
    }

    int unitCount() {
        return unitCount;
    }

    ReplicateFactors factors() {
        return factors;
    }

    RowUnits rowUnits() {
        return rowUnits;
    }
}
