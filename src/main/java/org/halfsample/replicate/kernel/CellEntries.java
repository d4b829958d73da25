package org.halfsample.replicate.kernel;

import java.util.Arrays;

/** A sum of each of a tally's terms for some pairs of a cell and a position of an {@link Influence}. */
final class CellEntries {
    private final Tally tally;
    private int[] cells = {};
    private int[] positions = {};
    private double[][] sums = {};
    private int[] starts = {0};
    private int size;

    CellEntries(Tally tally) {
        this.tally = tally;
    }

    int size() {
        return size;
    }

    /** Grows to so many entries, and notes the cell and position of each item whose entry is not -1. */
    void place(int entries, int items, int[] entryOfItem, int[] cellOfItem, int[] positionOfItem) {
        size = entries;
        makeRoom();
        for (int i = 0; i < items; i++) {
            if (entryOfItem[i] >= 0) {
                cells[entryOfItem[i]] = cellOfItem[i];
                positions[entryOfItem[i]] = positionOfItem[i];
            }
        }
    }

    private void makeRoom() {
        if (sums.length == 0) {
            sums = new double[tally.terms()][0];
        }
        if (cells.length < size) {
            int room = Math.max(size, cells.length + cells.length / 2);
            cells = Arrays.copyOf(cells, room);
            positions = Arrays.copyOf(positions, room);
            Arrays.setAll(sums, term -> Arrays.copyOf(sums[term], room));
        }
    }

    /** A term's sums by entry, to be added to. */
    double[] sums(int term) {
        return sums[term];
    }

    /** After the scan, puts each cell's entries side by side. */
    void finish() {
        makeRoom();
        int[] order = orderByCell();
        int[] unsorted = positions;
        positions = new int[size];
        Arrays.setAll(positions, k -> unsorted[order[k]]);
        for (int term = 0; term < sums.length; term++) {
            double[] before = sums[term];
            sums[term] = new double[size];
            Arrays.setAll(sums[term], k -> before[order[k]]);
        }
    }

    private int[] orderByCell() {
        starts = new int[tally.cellCount() + 1];
        for (int k = 0; k < size; k++) {
            starts[cells[k] + 1]++;
        }
        for (int cell = 0; cell < tally.cellCount(); cell++) {
            starts[cell + 1] += starts[cell];
        }
        int[] next = starts.clone();
        int[] order = new int[size];
        for (int k = 0; k < size; k++) {
            order[next[cells[k]]++] = k;
        }
        cells = new int[0];
        return order;
    }

    /** Once finished, the sum of a term's entries in a cell. */
    double total(int cell, int term) {
        return Arrays.stream(sums[term], starts[cell], starts[cell + 1]).sum();
    }

    /** Once finished, those entries. */
    Influence influence(int cell, int term) {
        return Influence.of(positions, sums[term], starts[cell], starts[cell + 1]);
    }
}
