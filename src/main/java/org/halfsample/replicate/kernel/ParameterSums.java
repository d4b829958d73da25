package org.halfsample.replicate.kernel;

import org.halfsample.design.weights.Gradients;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.table.PairIndex;

/** The derivatives of a tally's totals by the parameters of the adjustments, whose positions follow the units'. */
final class ParameterSums {
    private final Tally tally;
    private final RowWeights weights;
    private final CellEntries entries;
    private final int first;
    private PairIndex pairs = new PairIndex();
    // An item is one derivative of one row's weight in the current batch.
    private int[] rowOfItem = {};
    private int[] cellOfItem = {};
    private int[] positionOfItem = {};
    private int[] entryOfItem = {};
    private double[] slopes = {};

    ParameterSums(Tally tally, RowWeights weights) {
        this.tally = tally;
        this.weights = weights;
        this.entries = new CellEntries(tally);
        this.first = Influence.firstParameter(weights.design());
    }

    int size() {
        return entries.size();
    }

    void add(int rows) {
        int items = list(rows, weights.gradients());
        pairs.numberAll(items, cellOfItem, positionOfItem, entryOfItem);
        for (int item = 0; item < items; item++) {
            positionOfItem[item] += first;
        }
        entries.place(pairs.size(), items, entryOfItem, cellOfItem, positionOfItem);
        for (int term = 0; term < tally.terms(); term++) {
            double[] y = tally.values(term);
            double[] to = entries.sums(term);
            for (int item = 0; item < items; item++) {
                to[entryOfItem[item]] += slopes[item] * y[rowOfItem[item]];
            }
        }
    }

    private int list(int rows, Gradients gradients) {
        if (slopes.length < gradients.start(rows)) {
            slopes = new double[2 * gradients.start(rows)];
            rowOfItem = new int[slopes.length];
            cellOfItem = new int[slopes.length];
            positionOfItem = new int[slopes.length];
            entryOfItem = new int[slopes.length];
        }
        int[] cells = tally.cells();
        double[] full = weights.full();
        int items = 0;
        for (int i = 0; i < rows; i++) {
            for (int e = gradients.start(i); cells[i] >= 0 && e < gradients.start(i + 1); e++) {
                rowOfItem[items] = i;
                cellOfItem[items] = cells[i];
                positionOfItem[items] = gradients.parameter(e);
                slopes[items++] = full[i] * gradients.value(e);
            }
        }
        return items;
    }

    CellEntries finish() {
        pairs = new PairIndex();
        entries.finish();
        return entries;
    }
}
