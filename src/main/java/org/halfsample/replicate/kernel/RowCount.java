package org.halfsample.replicate.kernel;

import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.Internal;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Scan;

/** Counts a source's rows in a pass of its own, where the memory that they would take must be known beforehand. */
@Internal
public final class RowCount {
    private RowCount() {}

    /** The number of rows. */
    public static long of(DataSource source, Execution execution) {
        long count = 0;
        try (RowCursor cursor = source.open(new int[0])) {
            while (cursor.next()) {
                if (++count % Scan.BATCH_ROWS == 0) {
                    execution.stopIfCancelled();
                }
            }
        }
        return count;
    }
}
