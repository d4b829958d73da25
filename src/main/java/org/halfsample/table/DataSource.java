package org.halfsample.table;

import java.util.Optional;
import java.util.concurrent.Executor;

/** Rows that the engine can read more than once: a {@link Table} in memory, a file, or a host's table. */
public interface DataSource {
    /** The columns. */
    Schema schema();

    /**
     * Starts a pass over the rows. Every pass gives the same rows in the same order.
     *
     * @param columns the positions in the schema of the only columns that will be read, ascending
     */
    RowCursor open(int[] columns);

    /** Names a row in a message, in lower case, given its position from 0. Called only when something is wrong. */
    default String describeRow(long position) {
        return "row " + (position + 1);
    }

    /** Whether {@link RowCursor#key()} gives keys that stay with their rows when others are filtered out. */
    default boolean hasRowKeys() {
        return false;
    }

    /**
     * What starts a thread on which a scan reads ahead, if it should. Such a source has no untyped column, and its
     * cursors keep the default of {@link RowCursor#label}.
     */
    @Internal
    default Optional<Executor> readerThread() {
        return Optional.empty();
    }
}
