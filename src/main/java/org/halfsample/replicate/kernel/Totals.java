package org.halfsample.replicate.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.halfsample.design.weights.BatchWeights;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.design.weights.WeightClasses;
import org.halfsample.table.Execution;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * The kernel: weighted sums in every replicate, in one streaming pass. Means, ratios, proportions and linear models
 * are all functions of such totals. Memory follows the cells and not the rows.
 */
@Internal
public final class Totals {
    private final BatchWeights weights;
    private final Execution execution;
    private final List<Tally> tallies = new ArrayList<>();
    private final List<ClassSums> classSums = new ArrayList<>();
    private final RowSums rowSums;
    private @Nullable WideSums wideSums;
    private AtomicLong reserved = new AtomicLong();

    /** Sums with the weights of a scan. */
    public Totals(BatchWeights weights, Execution execution) {
        this.weights = weights;
        this.execution = execution;
        this.rowSums = new RowSums(weights, execution);
        if (weights instanceof RowWeights design && design.classes() == null) {
            RowWeights.requireDense(design.design(), "Estimation after trimming or numeric calibration");
        }
    }

    /** Starts a further tally, before the scan. */
    public Tally tally() {
        Tally tally = new Tally(this, weights.replicates() + 1);
        tallies.add(tally);
        WeightClasses classes = weights instanceof RowWeights design ? design.classes() : null;
        if (classes != null) {
            classSums.add(new ClassSums(tally, classes, execution));
        }
        return tally;
    }

    /** Adds the current batch, once the weights are read and the tallies set. */
    public void add(int rows) {
        if (weights instanceof RowWeights design && design.classes() != null) {
            classSums.forEach(sums -> sums.add(rows, design.base(), design.live()));
        } else if (WideSums.suits(weights, tallies)) {
            if (wideSums == null) {
                wideSums = new WideSums(weights, tallies, execution);
            }
            wideSums.add(rows);
        } else {
            rowSums.add(tallies, rows);
        }
    }

    /** Completes the tallies after the scan. */
    public void finish() {
        classSums.forEach(ClassSums::flush);
        rowSums.flush();
    }

    /** Counts these sums with another's, which are held at the same time, against the heap. */
    public void shareMemoryWith(Totals other) {
        reserved = other.reserved;
    }

    void reserve(long sums) {

        // The estimates made of the sums take as much again.
        Memory.require(
                2.0 * Double.BYTES * reserved.addAndGet(sums),
                () -> "The sums for these groups and variables in " + Phrases.whole(weights.replicates())
                        + " replicates",
                "Use fewer groups or variables at a time, or a scheme with fewer replicates, such as the bootstrap.");
    }
}
