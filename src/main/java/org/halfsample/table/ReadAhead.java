package org.halfsample.table;

import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A cursor whose rows a second thread reads while the first works on the earlier ones. That thread opens, reads and
 * closes the source's own cursor. It is never interrupted, since that would close a file that the host shares.
 */
final class ReadAhead implements RowCursor {
    /** The most tiles in use: enough for the reader to go on while a batch of many weights is summed. */
    private static final int TILES = 24;

    private final int[] numberColumns;
    private final int[] textColumns;
    private final Queue<RowTile> filled = new ConcurrentLinkedQueue<>();
    private final Queue<RowTile> spare = new ConcurrentLinkedQueue<>();
    private final Semaphore room = new Semaphore(TILES - 1);

    /** Has a permit for each filled tile, and one more when the reader has ended. */
    private final Semaphore ready = new Semaphore(0);

    private final CompletableFuture<@Nullable Void> reading;
    private volatile boolean closed;
    private boolean ended;
    private RowTile tile;
    private int nextRow;

    /**
     * Starts to read.
     *
     * @param numberColumns the columns whose numbers will be asked for, ascending
     * @param textColumns the same for texts, with {@link ScannedColumn#ROW_KEYS} for the keys
     */
    ReadAhead(Supplier<RowCursor> source, int[] numberColumns, int[] textColumns, Executor reader) {
        this.numberColumns = numberColumns;
        this.textColumns = textColumns;
        this.tile = new RowTile(numberColumns, textColumns);
        this.reading = CompletableFuture.runAsync(() -> read(source), reader);
    }

    private void read(Supplier<RowCursor> source) {
        try (RowCursor cursor = source.get()) {
            boolean more = true;
            while (more && awaitRoom()) {
                RowTile next = Objects.requireNonNullElseGet(spare.poll(), this::newTile);
                more = next.fill(cursor);
                filled.add(next);
                ready.release();
            }
        } finally {
            ready.release();
        }
    }

    private RowTile newTile() {
        return new RowTile(numberColumns, textColumns);
    }

    private boolean awaitRoom() {
        room.acquireUninterruptibly();
        return !closed;
    }

    /** Whether a row is left. Moves to the next tile if need be. */
    private boolean hasRow() {
        while (nextRow == tile.rows() && !ended) {
            ready.acquireUninterruptibly();
            RowTile next = filled.poll();
            if (next == null) {
                ended = true;
                failAsTheReaderDid();
            } else {
                spare.add(tile);
                room.release();
                tile = next;
                nextRow = 0;
            }
        }
        return nextRow < tile.rows();
    }

    private void failAsTheReaderDid() {
        try {
            reading.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public boolean next() {
        boolean found = hasRow();
        nextRow += found ? 1 : 0;
        return found;
    }

    @Override
    public double number(int column) {
        return tile.number(nextRow - 1, slot(numberColumns, column));
    }

    /**
     * Moves on by a batch, or to the end, and gives the number of rows. The numbers in some columns go into the arrays
     * unchecked. The other columns take their values while this cursor stands on each row.
     */
    int readBatch(int[] columns, double[][] arrays, ScannedColumn[] others) {
        int[] slots = Arrays.stream(columns).map(at -> slot(numberColumns, at)).toArray();
        int rows = 0;
        while (rows < Scan.BATCH_ROWS && hasRow()) {
            int first = nextRow;
            int count = Math.min(Scan.BATCH_ROWS - rows, tile.rows() - first);
            tile.copy(first, count, slots, arrays, rows);
            for (int i = 0; others.length > 0 && i < count; i++) {
                nextRow++;
                for (ScannedColumn column : others) {
                    column.read(this, rows + i);
                }
            }
            nextRow = first + count;
            rows += count;
        }
        return rows;
    }

    @Override
    public @Nullable String text(int column) {
        return tile.text(nextRow - 1, slot(textColumns, column));
    }

    @Override
    public String key() {
        return Objects.requireNonNull(text(ScannedColumn.ROW_KEYS));
    }

    @Override
    public double progress() {
        return tile.progress();
    }

    /** Waits until the source's cursor is closed. A failure in rows that nobody asked for is of no account. */
    @Override
    public void close() {
        closed = true;
        room.release();
        reading.handle((nothing, failure) -> true).join();
    }

    private static int slot(int[] columns, int column) {
        int slot = Arrays.binarySearch(columns, column);
        if (slot < 0) {
            throw new IllegalArgumentException("Column " + column + " was not read ahead in this form.");
        }
        return slot;
    }
}
