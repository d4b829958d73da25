package org.halfsample.replicate.kernel;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.halfsample.design.step.SparseRows;
import org.halfsample.table.Internal;
import org.halfsample.table.PairIndex;

/** Some kept rows of a linearised design, which turn a value for each row into an {@link Influence}. */
@Internal
public final class UnitRows {
    private final double[] weights;
    private final int[] entryOfRow;
    private final int[] positions;
    // For each row, the derivatives of its weight's logarithm, by entry. Without adjustments there are no rows.
    private final SparseRows gradients;

    /**
     * Takes over the rows' units and full-sample weights.
     *
     * @param rows their places in the scan
     * @param ofScan the derivatives of the logarithms of the scan's weights by the adjustments' parameters, if any
     * @param first the position of the first parameter
     */
    UnitRows(int[] unitOfRow, double[] weights, int[] rows, SparseRows ofScan, int first) {
        PairIndex distinct = new PairIndex();
        this.weights = weights;
        this.entryOfRow = unitOfRow;
        Arrays.setAll(entryOfRow, j -> distinct.numberOf(0, unitOfRow[j]));
        this.gradients = ofScan.rows() == 0
                ? SparseRows.NONE
                : ofScan.selected(rows, parameter -> distinct.numberOf(0, first + parameter));
        this.positions = new int[distinct.size()];
        Arrays.setAll(positions, distinct::second);
    }

    /** The number of totals in each of their influences. */
    public int size() {
        return positions.length;
    }

    /** The influence of the total of w z, given z for the j-th of these rows. A row without a weight is not asked. */
    public Influence total(IntToDoubleFunction value) {
        double[] totals = new double[positions.length];
        for (int j = 0; j < weights.length; j++) {
            if (weights[j] != 0) {
                double term = weights[j] * value.applyAsDouble(j);
                totals[entryOfRow[j]] += term;
                if (j < gradients.rows()) {
                    gradients.addTo(j, term, totals, 0);
                }
            }
        }
        return Influence.of(positions, totals, 0, positions.length);
    }
}
