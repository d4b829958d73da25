package org.halfsample.model.risk;

import org.halfsample.table.Internal;

/** The regressors' means in every risk set, whose products turn raw second moments into Cox's information. */
@Internal
public final class RiskMeans {
    private final Hazards hazards;
    private final RiskSets sets;
    private final int width;
    // Σ w r x by slot and then by column, over the risk set and over the events.
    private final double[] ofAll;
    private final double[] ofEvents;

    /** Starts the sums of so many columns. */
    public RiskMeans(Hazards hazards, int width) {
        this.hazards = hazards;
        this.sets = hazards.sets;
        this.width = width;
        this.ofAll = new double[Math.multiplyExact(sets.slots(), width)];
        this.ofEvents = new double[hazards.isTied() ? ofAll.length : 0];
    }

    /** Adds a column's values in a run of rows. */
    public void add(int first, double[] values, int column) {
        for (int i = 0; i < values.length; i++) {
            add(first + i, values[i], column);
        }
    }

    /** The same for values that each have a column of their own. */
    public void add(int first, double[] values, int[] columns) {
        for (int i = 0; i < values.length; i++) {
            add(first + i, values[i], columns[i]);
        }
    }

    private void add(int row, double value, int column) {
        double part = hazards.risks[row] * value;
        int at = sets.exits[row] * width + column;
        ofAll[at] += part;
        if (sets.delayed) {
            ofAll[sets.entries[row] * width + column] -= part;
        }
        if (ofEvents.length > 0) {
            ofEvents[at] += part * sets.happened[row];
        }
    }

    /** Takes Σ W x̄ x̄ᵀ over all steps from a lower triangle. Nothing can be added afterwards. */
    public void subtractFrom(double[][] matrix) {
        sets.addLater(ofAll, width);
        for (int k = 0; k < sets.slots(); k++) {
            int m = hazards.steps(k);
            double whole = 0;
            double mixed = 0;
            double own = 0;
            for (int l = 0; l < m; l++) {
                double share = (double) l / m;
                double factor = hazards.events[k] / (m * hazards.faced(k, l)) / hazards.faced(k, l);
                whole += factor;
                mixed += factor * share;
                own += factor * share * share;
            }
            if (m > 0) {
                subtract(matrix, k * width, whole, ofAll, ofAll);
            }
            if (m > 1) {
                subtract(matrix, k * width, -mixed, ofAll, ofEvents);
                subtract(matrix, k * width, -mixed, ofEvents, ofAll);
                subtract(matrix, k * width, own, ofEvents, ofEvents);
            }
        }
    }

    private static void subtract(double[][] matrix, int at, double factor, double[] left, double[] right) {
        for (int a = 0; a < matrix.length; a++) {
            double scaled = factor * left[at + a];
            double[] row = matrix[a];
            for (int b = 0; b < row.length; b++) {
                row[b] -= scaled * right[at + b];
            }
        }
    }
}
