package org.halfsample.replicate.kernel;

import org.halfsample.table.Batches;
import org.halfsample.table.Scan;
import org.jspecify.annotations.Nullable;

/** A copy of a tally's batch, in the form in which it is summed the quickest. */
final class TallyBatch {
    private final Tally tally;
    private final SortedBatch sorted;
    private @Nullable ScatteredBatch scattered;
    private boolean isScattered;

    TallyBatch(Tally tally) {
        this.tally = tally;
        this.sorted = new SortedBatch(tally);
    }

    /** Takes the tally's current batch. */
    void take(int rows, boolean[] live) {
        isScattered = tally.terms() > 0
                && tally.terms() <= ScatteredBatch.MOST_TERMS
                && !(Batches.isOneCell(rows, tally.cells()) && Batches.all(rows, live));
        if (isScattered) {
            scattered().take(rows, live);
        } else {
            sorted.sort(rows, live);
        }
    }

    private ScatteredBatch scattered() {
        if (scattered == null) {
            scattered = new ScatteredBatch(tally);
        }
        return scattered;
    }

    /** Adds the batch under a block of weights, of which the first few are these replicates'. */
    void add(double[][] block, int first, int count, Room room) {
        if (isScattered) {
            scattered().add(block, first, count, room.sums(scattered().room()));
        } else {
            sorted.add(sorted.arranged(block, room::weights), first, count);
        }
    }

    /** One thread's room for either form, which is made when it is first needed. */
    static final class Room {
        private double[][] weights = {};
        private double[] sums = {};

        private double[][] weights() {
            if (weights.length == 0) {
                weights = new double[SortedBatch.BLOCK][Scan.BATCH_ROWS + 1];
            }
            return weights;
        }

        private double[] sums(int length) {
            if (sums.length < length) {
                sums = new double[2 * length];
            }
            return sums;
        }
    }
}
