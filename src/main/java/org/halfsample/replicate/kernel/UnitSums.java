package org.halfsample.replicate.kernel;

import org.halfsample.design.weights.RowWeights;
import org.halfsample.table.PairIndex;
import org.halfsample.table.Scan;
import org.jspecify.annotations.Nullable;

/** A tally's sums under linearisation: one for each cell and variance unit that have rows in common. */
final class UnitSums {
    // With fewer rows than this in the average unit, finding a row's entry would cost more than one for each row.
    private static final int FEW_ROWS = 3;

    private final Tally tally;
    private final RowWeights weights;
    private final boolean byRow;
    private final int[] entryOfRow = new int[Scan.BATCH_ROWS];
    private final CellEntries entries;
    private final @Nullable ParameterSums parameters;
    private PairIndex pairs = new PairIndex();
    private Influence[] influences = {};

    UnitSums(Tally tally, RowWeights weights) {
        this.tally = tally;
        this.weights = weights;
        this.entries = new CellEntries(tally);
        this.parameters = weights.design().parameters() == 0 ? null : new ParameterSums(tally, weights);
        this.byRow = weights.design().rows()
                < (long) FEW_ROWS * weights.design().requireStructure().units();
    }

    /** The numbers that are held, counting the look-up and the room to grow. */
    long held() {
        return entries.size() * (tally.terms() + (byRow ? 1L : 3L))
                + (parameters == null ? 0 : parameters.size() * (tally.terms() + 3L));
    }

    void add(int rows) {
        if (tally.terms() == 0) {
            return;
        }
        findEntries(rows);
        double[] full = weights.full();
        for (int term = 0; term < tally.terms(); term++) {
            double[] y = tally.values(term);
            double[] to = entries.sums(term);
            for (int i = 0; i < rows; i++) {
                if (entryOfRow[i] >= 0) {
                    to[entryOfRow[i]] += full[i] * y[i];
                }
            }
        }
        if (parameters != null) {
            parameters.add(rows);
        }
    }

    private void findEntries(int rows) {
        int[] cellOfRow = tally.cells();
        int[] unitOfRow = weights.units();
        boolean[] live = weights.live();
        for (int i = 0; i < rows; i++) {
            entryOfRow[i] = live[i] ? cellOfRow[i] : -1;
        }
        int size = entries.size();
        if (byRow) {
            for (int i = 0; i < rows; i++) {
                entryOfRow[i] = entryOfRow[i] < 0 ? -1 : size++;
            }
        } else {
            pairs.numberAll(rows, entryOfRow, unitOfRow, entryOfRow);
            size = pairs.size();
        }
        entries.place(size, rows, entryOfRow, cellOfRow, unitOfRow);
    }

    /** Gives the tally its totals. */
    void finish() {
        pairs = new PairIndex();
        entries.finish();
        CellEntries slopes = parameters == null ? null : parameters.finish();
        influences = new Influence[tally.cellCount() * tally.terms()];
        for (int term = 0; term < tally.terms(); term++) {
            for (int cell = 0; cell < tally.cellCount(); cell++) {
                tally.sums(cell)[term] = entries.total(cell, term);
                Influence own = entries.influence(cell, term);
                influences[cell * tally.terms() + term] =
                        slopes == null ? own : own.plus(1, slopes.influence(cell, term));
            }
        }
    }

    Influence influence(int cell, int term) {
        int at = cell * tally.terms() + term;
        return at < influences.length ? influences[at] : Influence.NONE;
    }
}
