package org.halfsample.analysis;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.halfsample.design.weights.ColumnWeights;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.replicate.inference.Reach;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Extent} of each cell of a scan. A cell is settled once it has rows of two PSUs, and a batch costs
 * nothing once all cells are. Counting a cell's own degrees of freedom takes a look at every row.
 */
@Internal
public final class Extents {
    private final RowWeights weights;
    private final @Nullable ColumnWeights columns;
    private final float[] departures;
    private final @Nullable CellUnits units;
    private Extent[] extents = {};
    private boolean[] settled = {};
    private int settledCount;

    Extents(RowWeights weights, boolean counted) {
        this.units = counted && weights.design().hasStrata() ? new CellUnits() : null;
        this.weights = weights;
        this.columns = weights.supplied();
        this.departures = new float[columns == null ? 0 : columns.columnCount()];
    }

    /**
     * Takes the current batch. Rows without a full-sample weight do not count.
     *
     * @param rows the number of its rows
     * @param cells each row's cell, or -1
     * @param count the number of cells so far
     */
    public void read(int rows, int[] cells, int count) {
        read(rows, cells, count, row -> true);
    }

    /**
     * Takes some rows of the current batch.
     *
     * @param rows the number of its rows
     * @param cells each row's cell, or -1
     * @param count the number of cells so far
     * @param counted which rows count
     */
    public void read(int rows, int[] cells, int count, IntPredicate counted) {
        if (extents.length < count) {
            int before = extents.length;
            extents = Arrays.copyOf(extents, 2 * count);
            settled = Arrays.copyOf(settled, 2 * count);
            Arrays.fill(extents, before, extents.length, Extent.NOWHERE);
        }
        if (units != null) {
            units.read(rows, cells, count, weights, counted);
        }
        double[] full = weights.full();
        for (int i = 0; i < rows && settledCount < count; i++) {
            if (cells[i] >= 0 && !settled[cells[i]] && full[i] != 0 && counted.test(i)) {
                add(cells[i], i);
            }
        }
    }

    private void add(int cell, int row) {
        int unit =
                columns == null ? weights.design().requireStructure().psuOf(weights.units()[row]) : columns.sample(row);
        if (columns != null) {
            columns.departures(row, weights.base()[row], departures);
        }
        if (extents[cell].isEmpty()) {
            extents[cell] = columns == null
                    ? Extent.ofUnit(
                            unit, unit == weights.design().requireStructure().units())
                    : Extent.ofDepartures(unit, departures);
        } else if (!extents[cell].holds(unit, departures)) {
            extents[cell] = Extent.SEVERAL;
            settled[cell] = true;
            settledCount++;
        }
    }

    /**
     * Gives a cell's extent, after the scan.
     *
     * @param cell the cell's number
     * @return where its rows lie
     */
    public Extent of(int cell) {
        return units == null ? extents[cell] : extents[cell].with(Reach.of(units.of(cell)));
    }
}
