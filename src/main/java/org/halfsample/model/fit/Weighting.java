package org.halfsample.model.fit;

import org.halfsample.model.family.ModelRows;
import org.halfsample.replicate.kernel.KeptWeights;
import org.halfsample.replicate.kernel.Memory;
import org.halfsample.replicate.kernel.UnitRows;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/** The full-sample weights of all domains' kept rows, and the way from those rows to their variance units. */
@Internal
public final class Weighting {
    private final KeptWeights kept;
    private final double[] full;
    private final int replicates;
    private double bytes;

    Weighting(KeptWeights kept, int[] rows, int replicates) {
        this.kept = kept;
        this.full = kept.full(rows);
        this.replicates = replicates;
    }

    double[] full() {
        return full;
    }

    /** A domain's own full-sample weights. */
    public double[] of(ModelRows rows) {
        return rows.own(full);
    }

    int replicates() {
        return replicates;
    }

    /** A domain's rows by variance unit; null under replication. */
    @Nullable
    UnitRows units(ModelRows rows) {
        return replicates > 0 ? null : kept.byUnit(rows.positions());
    }

    /** Refuses to go on if so many further influences of some rows would not fit into memory. */
    void reserve(UnitRows units, int count) {
        bytes += (double) count * units.size() * Double.BYTES;
        Memory.require(
                bytes,
                () -> "The linearised values of the model's results in every PSU",
                "Use fewer predictors or categories, or a design with replicates.");
    }
}
