package org.halfsample.estimate;

import java.util.stream.IntStream;
import org.halfsample.replicate.numerics.RowOrder;
import org.halfsample.table.Internal;

/** Holm's (1979) step-down adjustment for several tests. */
@Internal
public final class Holm {
    private Holm() {}

    /** The adjusted p-values, among those that are known. */
    public static double[] adjust(double[] p) {
        int[] order = RowOrder.byValue(
                IntStream.range(0, p.length).filter(i -> !Double.isNaN(p[i])).toArray(), p);
        double[] adjusted = p.clone();
        double highest = 0;
        for (int rank = 0; rank < order.length; rank++) {
            highest = Math.max(highest, Math.min(1, (order.length - rank) * p[order[rank]]));
            adjusted[order[rank]] = highest;
        }
        return adjusted;
    }
}
