package org.halfsample.replicate.kernel;

import java.util.Arrays;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.table.PairIndex;
import org.halfsample.table.Scan;

/** A tally's sums under linearisation: one for each cell and variance unit that have rows in common. */
final class UnitSums {
    // With fewer rows than this in the average unit, finding a row's entry would cost more than one for each row.
    private static final int FEW_ROWS = 3;

    private final Tally tally;
    private final RowWeights weights;
    private final boolean byRow;
    private final int[] entryOfRow = new int[Scan.BATCH_ROWS];
    private PairIndex pairs = new PairIndex();
    private int[] cells = {};
    private int[] units = {};
    private double[][] sums = {};
    private int[] starts = {0};
    private Influence[] influences = {};
    private int size;

    UnitSums(Tally tally, RowWeights weights) {
        this.tally = tally;
        this.weights = weights;
        this.byRow = weights.design().rows()
                < (long) FEW_ROWS * weights.design().requireStructure().units();
    }

    /** The numbers that are held, counting the look-up and the room to grow. */
    long held() {
        return size * (tally.terms() + (byRow ? 1L : 3L));
    }

    void add(int rows) {
        if (tally.terms() == 0) {
            return;
        }
        findEntries(rows);
        double[] full = weights.full();
        for (int term = 0; term < sums.length; term++) {
            double[] y = tally.values(term);
            double[] to = sums[term];
            for (int i = 0; i < rows; i++) {
                if (entryOfRow[i] >= 0) {
                    to[entryOfRow[i]] += full[i] * y[i];
                }
            }
        }
    }

    private void findEntries(int rows) {
        int[] cellOfRow = tally.cells();
        int[] unitOfRow = weights.units();
        boolean[] live = weights.live();
        for (int i = 0; i < rows; i++) {
            entryOfRow[i] = live[i] ? cellOfRow[i] : -1;
        }
        if (byRow) {
            for (int i = 0; i < rows; i++) {
                entryOfRow[i] = entryOfRow[i] < 0 ? -1 : size++;
            }
        } else {
            pairs.numberAll(rows, entryOfRow, unitOfRow, entryOfRow);
            size = pairs.size();
        }
        makeRoom();
        for (int i = 0; i < rows; i++) {
            if (entryOfRow[i] >= 0) {
                cells[entryOfRow[i]] = cellOfRow[i];
                units[entryOfRow[i]] = unitOfRow[i];
            }
        }
    }

    private void makeRoom() {
        if (sums.length == 0) {
            sums = new double[tally.terms()][0];
        }
        if (cells.length < size) {
            int room = Math.max(size, cells.length + cells.length / 2);
            cells = Arrays.copyOf(cells, room);
            units = Arrays.copyOf(units, room);
            Arrays.setAll(sums, term -> Arrays.copyOf(sums[term], room));
        }
    }

    /** Puts each cell's entries side by side, and gives the tally its totals. */
    void finish() {
        pairs = new PairIndex();
        int[] order = orderByCell();
        int[] unsorted = units;
        units = new int[size];
        Arrays.setAll(units, k -> unsorted[order[k]]);
        influences = new Influence[tally.cellCount() * sums.length];
        for (int term = 0; term < sums.length; term++) {
            double[] before = sums[term];
            double[] sorted = new double[size];
            Arrays.setAll(sorted, k -> before[order[k]]);
            sums[term] = sorted;
            for (int cell = 0; cell < tally.cellCount(); cell++) {
                tally.sums(cell)[term] =
                        Arrays.stream(sorted, starts[cell], starts[cell + 1]).sum();
                influences[cell * sums.length + term] = Influence.of(units, sorted, starts[cell], starts[cell + 1]);
            }
        }
    }

    private int[] orderByCell() {
        starts = new int[tally.cellCount() + 1];
        for (int k = 0; k < size; k++) {
            starts[cells[k] + 1]++;
        }
        for (int cell = 0; cell < tally.cellCount(); cell++) {
            starts[cell + 1] += starts[cell];
        }
        int[] next = starts.clone();
        int[] order = new int[size];
        for (int k = 0; k < size; k++) {
            order[next[cells[k]]++] = k;
        }
        cells = new int[0];
        return order;
    }

    Influence influence(int cell, int term) {
        int at = cell * sums.length + term;
        return at < influences.length ? influences[at] : Influence.NONE;
    }
}
