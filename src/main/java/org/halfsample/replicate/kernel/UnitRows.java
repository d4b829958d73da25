package org.halfsample.replicate.kernel;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.halfsample.table.Internal;
import org.halfsample.table.PairIndex;

/** Some kept rows of a linearised design, which turn a value for each row into an {@link Influence}. */
@Internal
public final class UnitRows {
    private final double[] weights;
    private final int[] entryOfRow;
    private final int[] units;

    /** Takes over the rows' units and full-sample weights. */
    UnitRows(int[] unitOfRow, double[] weights) {
        PairIndex distinct = new PairIndex();
        this.weights = weights;
        this.entryOfRow = unitOfRow;
        Arrays.setAll(entryOfRow, j -> distinct.numberOf(0, unitOfRow[j]));
        this.units = new int[distinct.size()];
        Arrays.setAll(units, distinct::second);
    }

    /** The influence of the total of w z, given z for the j-th of these rows. A row without a weight is not asked. */
    public Influence total(IntToDoubleFunction value) {
        double[] totals = new double[units.length];
        for (int j = 0; j < weights.length; j++) {
            if (weights[j] != 0) {
                totals[entryOfRow[j]] += weights[j] * value.applyAsDouble(j);
            }
        }
        return Influence.of(units, totals, 0, units.length);
    }
}
