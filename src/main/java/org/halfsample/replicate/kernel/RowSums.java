package org.halfsample.replicate.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.halfsample.design.weights.BatchWeights;
import org.halfsample.table.Execution;
import org.halfsample.table.Scan;
import org.jspecify.annotations.Nullable;

/**
 * The tallies' sums under weights that must be taken row by row. Threads share out blocks of four replicates, and each
 * sum is made by one thread at a time, in the order of the rows.
 *
 * <p>Weights that stay in memory are summed a parcel of batches at a time, while the scan prepares the next parcel.
 * That gives the same sums, to the last bit, as one batch at a time.
 */
final class RowSums {
    // The columns of terms that make a parcel: enough work to outweigh waking a thread, few enough to stay cached.
    private static final int PARCEL_COLUMNS = 16;
    private static final int MOST_COLUMNS_TWICE = 256;
    private static final int BLOCK = SortedBatch.BLOCK;

    private final BatchWeights weights;
    private final Execution execution;
    private final List<Buffers> buffers = new ArrayList<>();
    private final Deque<Batch> spare = new ArrayDeque<>();
    private List<Batch> filling = new ArrayList<>();
    private List<Batch> summing = List.of();
    private @Nullable Parallel running;

    RowSums(BatchWeights weights, Execution execution) {
        this.weights = weights;
        this.execution = execution;
    }

    void add(List<Tally> tallies, int rows) {
        int columns = tallies.stream().mapToInt(Tally::terms).sum();
        if (columns == 0) {
            return;
        }
        Batch batch = spare.isEmpty() ? new Batch(tallies) : spare.pop();
        batch.take(rows);
        filling.add(batch);

        if (!weights.isLasting() || columns > MOST_COLUMNS_TWICE) {
            flush();
        } else if (filling.size() * columns >= PARCEL_COLUMNS) {
            handOver();
        }
    }

    /** Completes the sums of all batches so far. */
    void flush() {
        if (!filling.isEmpty()) {
            handOver();
        }
        join();
    }

    private void handOver() {
        join();
        List<Batch> parcel = filling;
        summing = parcel;
        filling = new ArrayList<>();
        int threads = Math.max(1, execution.threads());
        while (buffers.size() < threads) {
            buffers.add(new Buffers(weights.isLasting()));
        }
        running = Parallel.start(threads, weights.replicates() / BLOCK + 1, thread -> block -> {
            if (thread == 0) {
                execution.stopIfCancelled();
            }
            for (Batch batch : parcel) {
                batch.add(block * BLOCK, buffers.get(thread));
            }
        });
    }

    private void join() {
        if (running != null) {
            running.finish();
            running = null;
            spare.addAll(summing);
        }
    }

    /** One thread's room for a block of weights as they come, and for summing them. */
    private static final class Buffers {
        private final double[][] given;
        private final TallyBatch.Room sums = new TallyBatch.Room();

        Buffers(boolean lasting) {
            this.given = new double[BLOCK + 1][lasting ? 0 : Scan.BATCH_ROWS];
        }
    }

    /** A batch's terms in every tally, and its weights if they last. */
    private final class Batch {
        private final List<TallyBatch> copies;
        private final double[][] lasting = new double[weights.isLasting() ? weights.replicates() + 1 : 0][];

        Batch(List<Tally> tallies) {
            this.copies = tallies.stream().map(TallyBatch::new).toList();
        }

        void take(int rows) {
            copies.forEach(copy -> copy.take(rows, weights.live()));
            double[] none = {};
            for (int r = 0; r < lasting.length; r++) {
                lasting[r] = weights.replicate(r, none, none);
            }
        }

        void add(int first, Buffers room) {
            int count = Math.min(BLOCK, weights.replicates() + 1 - first);
            double[][] block = new double[BLOCK][];
            for (int k = 0; k < count; k++) {
                block[k] = lasting.length > 0
                        ? lasting[first + k]
                        : weights.replicate(first + k, room.given[k], room.given[BLOCK]);
            }
            Arrays.fill(block, count, BLOCK, block[0]);
            for (TallyBatch copy : copies) {
                copy.add(block, first, count, room.sums);
            }
        }
    }
}
