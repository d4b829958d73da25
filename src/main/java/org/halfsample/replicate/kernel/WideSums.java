package org.halfsample.replicate.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.design.weights.BatchWeights;
import org.halfsample.table.Execution;
import org.halfsample.table.Scan;

/**
 * The tallies' sums where there are many terms, as in a regression. It is then worth turning a batch's weights round,
 * so that a row's replicates lie side by side: adding multiples of such rows is vectorised, which a dot product is not.
 * Threads share out the terms.
 */
final class WideSums {
    private static final int LEAST_TERMS = 12;
    private static final int LEAST_SETS = 32;
    private static final int MOST_SETS = 256;
    private static final int SETS_IN_TASK = 16;
    private static final int TERMS_IN_TASK = 7;
    private static final int TILE_ROWS = 32;

    private final BatchWeights weights;
    private final Execution execution;
    private final List<SortedBatch> batches;
    private final double[][] weightsOfRow;
    private final List<double[][]> buffers = new ArrayList<>();

    WideSums(BatchWeights weights, List<Tally> tallies, Execution execution) {
        this.weights = weights;
        this.execution = execution;
        this.batches = tallies.stream().map(SortedBatch::new).toList();
        this.weightsOfRow = new double[Scan.BATCH_ROWS][weights.replicates() + 1];
    }

    /** Whether this is the quicker way, and its copy of the weights small. */
    static boolean suits(BatchWeights weights, List<Tally> tallies) {
        int sets = weights.replicates() + 1;
        return sets >= LEAST_SETS
                && sets <= MOST_SETS
                && tallies.stream().anyMatch(tally -> tally.terms() >= LEAST_TERMS);
    }

    void add(int rows) {
        int threads = Math.max(1, execution.threads());
        while (buffers.size() < threads) {
            buffers.add(new double[5][Scan.BATCH_ROWS]);
        }
        Parallel turning = Parallel.start(
                threads,
                weights.replicates() / SETS_IN_TASK + 1,
                thread -> task -> turn(task * SETS_IN_TASK, rows, buffers.get(thread)));
        List<Runnable> tasks = new ArrayList<>();
        for (SortedBatch batch : batches) {
            batch.sort(rows, weights.live());
            double[][] sorted = batch.arranged(weightsOfRow);
            for (int first = 0; first < batch.sources(); first += TERMS_IN_TASK) {
                int from = first;
                tasks.add(() -> add(batch, sorted, from, Math.min(batch.sources(), from + TERMS_IN_TASK)));
            }
        }
        turning.finish();
        Parallel.run(threads, tasks.size(), thread -> task -> {
            if (thread == 0) {
                execution.stopIfCancelled();
            }
            tasks.get(task).run();
        });
    }

    private void turn(int first, int rows, double[][] buffer) {
        int last = Math.min(weights.replicates(), first + SETS_IN_TASK - 1);
        for (int set = first; set <= last; set += 4) {
            // At the end, the last replicate fills the places that are left.
            int[] at = IntStream.range(set, set + 4)
                    .map(own -> Math.min(own, last))
                    .toArray();
            double[][] given = new double[4][];
            Arrays.setAll(given, k -> weights.replicate(at[k], buffer[k], buffer[4]));
            turnFour(given, at, rows);
        }
    }

    private void turnFour(double[][] given, int[] at, int rows) {
        double[] w0 = given[0];
        double[] w1 = given[1];
        double[] w2 = given[2];
        double[] w3 = given[3];
        for (int i = 0; i < rows; i++) {
            double[] row = weightsOfRow[i];
            row[at[0]] = w0[i];
            row[at[1]] = w1[i];
            row[at[2]] = w2[i];
            row[at[3]] = w3[i];
        }
    }

    private void add(SortedBatch batch, double[][] sorted, int firstSource, int endSource) {
        double[][] partial = new double[endSource - firstSource][weights.replicates() + 1];
        for (int run = 0; run < batch.runs(); run++) {
            int end = batch.start(run + 1);
            for (int from = batch.start(run); from < end; from += TILE_ROWS) {
                for (int k = 0; k < partial.length; k++) {
                    addRows(sorted, batch.source(firstSource + k), from, Math.min(end, from + TILE_ROWS), partial[k]);
                }
            }
            batch.addToRun(run, firstSource, partial);
            Arrays.stream(partial).forEach(sums -> Arrays.fill(sums, 0));
        }
    }

    private static void addRows(double[][] rows, double[] y, int from, int to, double[] sums) {
        int i = from;
        for (; i + 3 < to; i += 4) {
            addFour(rows, y, i, sums);
        }
        for (; i < to; i++) {
            addOne(rows[i], y[i], sums);
        }
    }

    private static void addFour(double[][] rows, double[] y, int i, double[] sums) {
        double[] w0 = rows[i];
        double[] w1 = rows[i + 1];
        double[] w2 = rows[i + 2];
        double[] w3 = rows[i + 3];
        double y0 = y[i];
        double y1 = y[i + 1];
        double y2 = y[i + 2];
        double y3 = y[i + 3];
        for (int r = 0; r < sums.length; r++) {
            sums[r] += w0[r] * y0 + w1[r] * y1 + w2[r] * y2 + w3[r] * y3;
        }
    }

    private static void addOne(double[] row, double y, double[] sums) {
        for (int r = 0; r < sums.length; r++) {
            sums[r] += row[r] * y;
        }
    }
}
