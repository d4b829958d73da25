package org.halfsample.design.step;

import java.util.stream.IntStream;
import org.halfsample.table.Internal;
import org.halfsample.table.Scan;
import org.jspecify.annotations.Nullable;

/** Sees whether the rows of a scan can be among those that an adjustment was fitted to. */
@Internal
public final class FingerprintCheck {
    // Numbers that were stored in single precision pass.
    private static final double ROUNDING = 1e-7;

    private final Fingerprint fingerprint;
    private final long rowsFitted;
    private final RowMarks marks;
    private final Scan scan;
    private final MarkCounts unseen;
    private @Nullable String stranger;

    /** Takes the number of rows that the fingerprint was made from, and the same step's marks in a scan. */
    public FingerprintCheck(Fingerprint fingerprint, long rowsFitted, RowMarks marks, Scan scan) {
        this.fingerprint = fingerprint;
        this.rowsFitted = rowsFitted;
        this.marks = marks;
        this.scan = scan;
        this.unseen = new MarkCounts(fingerprint.highest());
        for (int k = 0; k < fingerprint.hashes().length; k++) {
            unseen.add(fingerprint.hashes()[k], fingerprint.counts()[k]);
        }
    }

    /** Takes the current batch, once its marks are read. */
    public void add(int rows, int[] units, double[] weights) {
        int[] hashes = marks.add(rows, units, weights);
        int highest = stranger == null ? unseen.highest() : -1;
        for (int i = 0; i < rows; i++) {
            int hash = hashes[i];
            if (hash <= highest && hash >= 0 && !unseen.take(hash) && !marks.isOnAnEdge(i, weights[i])) {
                stranger = scan.where(i);
                return;
            }
        }
    }

    /** After the scan, the first row that was found not to be of the sample; null if there is none. */
    public @Nullable String stranger() {
        return stranger;
    }

    /** After the scan, whether it had as many rows as the sample, but not the same. */
    public boolean isAltered() {
        double[] found = marks.checksums();
        return marks.liveRows() == rowsFitted
                && IntStream.range(0, found.length)
                        .anyMatch(c ->
                                Math.abs(found[c] - fingerprint.checksums()[c]) > ROUNDING * marks.magnitudes()[c]);
    }
}
