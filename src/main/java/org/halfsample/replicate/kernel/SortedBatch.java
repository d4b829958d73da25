package org.halfsample.replicate.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.halfsample.table.Batches;
import org.halfsample.table.Scan;

/** A copy of a tally's batch, ordered by cell, so that each cell's sums are plain dot products. */
final class SortedBatch {
    /** The replicates that are summed at once. */
    static final int BLOCK = DotProducts.LEFT;

    private static final int LEFT_OUT = Scan.BATCH_ROWS;

    private final Tally tally;
    private final List<double[]> sumsOfRuns = new ArrayList<>();
    private final List<double[]> copies = new ArrayList<>();
    private final int[] sourceOfTerm;
    private final double[][] sources;
    private int[] places = {};
    private int[] starts = new int[2];
    private int sourceCount;
    private int rows;
    private boolean inOrder;

    SortedBatch(Tally tally) {
        this.tally = tally;
        this.sourceOfTerm = new int[tally.terms()];
        this.sources = new double[tally.terms()][];
    }

    /** Takes the tally's current batch. */
    void sort(int count, boolean[] live) {
        rows = count;
        sumsOfRuns.clear();
        if (tally.terms() == 0) {
            return;
        }
        inOrder = Batches.isOneCell(rows, tally.cells()) && Batches.all(rows, live);
        if (inOrder) {
            starts[1] = rows;
            sumsOfRuns.add(tally.sums(tally.cells()[0]));
        } else {
            findPlaces(live);
        }
        copyTerms();
    }

    private void findPlaces(boolean[] live) {
        int[] cellOfRow = tally.cells();
        int[] counts = tally.counters();
        int[] cells = new int[Math.min(rows, tally.cellCount())];
        if (places.length < rows) {
            places = new int[rows];
        }
        if (starts.length <= cells.length) {
            starts = new int[cells.length + 1];
        }
        int runs = 0;
        for (int i = 0; i < rows; i++) {
            if (cellOfRow[i] >= 0 && live[i] && counts[cellOfRow[i]]++ == 0) {
                cells[runs++] = cellOfRow[i];
            }
        }
        for (int run = 0; run < runs; run++) {
            starts[run + 1] = starts[run] + counts[cells[run]];
            counts[cells[run]] = starts[run];
            sumsOfRuns.add(tally.sums(cells[run]));
        }
        for (int i = 0; i < rows; i++) {
            places[i] = cellOfRow[i] >= 0 && live[i] ? counts[cellOfRow[i]]++ : LEFT_OUT;
        }
        for (int run = 0; run < runs; run++) {
            counts[cells[run]] = 0;
        }
    }

    private void copyTerms() {
        IdentityHashMap<double[], Integer> positions = new IdentityHashMap<>();
        sourceCount = 0;
        Arrays.setAll(sourceOfTerm, term -> positions.computeIfAbsent(tally.values(term), this::addSource));
    }

    private int addSource(double[] values) {
        if (copies.size() == sourceCount) {
            copies.add(new double[0]);
        }
        if (values != Tally.ONES && copies.get(sourceCount).length == 0) {
            copies.set(sourceCount, new double[Scan.BATCH_ROWS + 1]);
        }
        sources[sourceCount] = values == Tally.ONES ? values : arrange(values, copies.get(sourceCount));
        return sourceCount++;
    }

    private double[] arrange(double[] values, double[] arranged) {
        if (inOrder) {
            System.arraycopy(values, 0, arranged, 0, rows);
            return arranged;
        }
        int[] to = places;
        for (int i = 0; i < rows; i++) {
            arranged[to[i]] = values[i];
        }
        return arranged;
    }

    /** Four columns in one loop keep more reads from memory under way. */
    private double[][] arrangeBlock(double[][] given, double[][] room) {
        double[] w0 = given[0];
        double[] w1 = given[1];
        double[] w2 = given[2];
        double[] w3 = given[3];
        double[] to0 = room[0];
        double[] to1 = room[1];
        double[] to2 = room[2];
        double[] to3 = room[3];
        for (int i = 0; i < rows; i++) {
            int place = places[i];
            to0[place] = w0[i];
            to1[place] = w1[i];
            to2[place] = w2[i];
            to3[place] = w3[i];
        }
        return room;
    }

    /** The number of cells in the batch. */
    int runs() {
        return sumsOfRuns.size();
    }

    /** Where a cell's rows start, which is where those of the one before end. */
    int start(int run) {
        return starts[run];
    }

    /** The number of distinct arrays among the terms. */
    int sources() {
        return sourceCount;
    }

    double[] source(int source) {
        return sources[source];
    }

    /** Something of each row, in the batch's order. */
    double[][] arranged(double[][] ofRow) {
        if (inOrder || sumsOfRuns.isEmpty()) {
            return ofRow;
        }
        double[][] arranged = new double[Scan.BATCH_ROWS + 1][];
        for (int i = 0; i < rows; i++) {
            arranged[places[i]] = ofRow[i];
        }
        return arranged;
    }

    /** A block of weights in the batch's order, for which room is asked only if that is not the rows' order. */
    double[][] arranged(double[][] block, Supplier<double[][]> room) {
        return inOrder || sumsOfRuns.isEmpty() ? block : arrangeBlock(block, room.get());
    }

    /** Adds to a cell the sums of some sources, from this one on, in every replicate. */
    void addToRun(int run, int firstSource, double[][] partial) {
        double[] sums = sumsOfRuns.get(run);
        for (int term = 0; term < sourceOfTerm.length; term++) {
            int k = sourceOfTerm[term] - firstSource;
            for (int r = 0; k >= 0 && k < partial.length && r < partial[k].length; r++) {
                sums[term * partial[k].length + r] += partial[k][r];
            }
        }
    }

    /** Adds the batch under a block of weights in its order, of which the first few are these replicates'. */
    void add(double[][] weights, int first, int count) {
        double[] partial = new double[sourceCount * BLOCK];
        int sets = tally.sets();
        for (int run = 0; run < sumsOfRuns.size(); run++) {
            DotProducts.of(weights, sources, sourceCount, starts[run], starts[run + 1], partial);
            double[] sums = sumsOfRuns.get(run);
            for (int term = 0; term < sourceOfTerm.length; term++) {
                for (int k = 0; k < count; k++) {
                    sums[term * sets + first + k] += partial[sourceOfTerm[term] * BLOCK + k];
                }
            }
        }
    }
}
