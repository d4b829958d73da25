package org.halfsample.testing;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.IntFunction;
import org.halfsample.table.DataSource;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/** A table's rows as other hosts give them, which the engine cannot take from memory. */
public final class Cursors implements DataSource {
    private final Table table;
    private final @Nullable IntFunction<String> keys;
    private final boolean batches;

    private Cursors(Table table, @Nullable IntFunction<String> keys, boolean batches) {
        this.table = table;
        this.keys = keys;
        this.batches = batches;
    }

    /** One row at a time, as from a file. */
    public static DataSource rowByRow(Table table) {
        return new Cursors(table, null, false);
    }

    /** Many rows at a time, read ahead as from KNIME. */
    public static DataSource inBatches(Table table) {
        return new Cursors(table, null, true);
    }

    /** Rows with keys, as from KNIME. */
    public static DataSource keyed(Table table, IntFunction<String> keys) {
        return new Cursors(table, keys, true);
    }

    @Override
    public Schema schema() {
        return table.schema();
    }

    @Override
    public boolean hasRowKeys() {
        return keys != null;
    }

    @Override
    public Optional<Executor> readerThread() {
        return batches ? Optional.of(task -> new Thread(task).start()) : Optional.empty();
    }

    @Override
    public RowCursor open(int[] columns) {
        return new Rows(table.open(columns));
    }

    /** One pass. */
    private final class Rows implements RowCursor {
        private final RowCursor rows;
        private int row = -1;

        Rows(RowCursor rows) {
            this.rows = rows;
        }

        @Override
        public boolean next() {
            row++;
            return rows.next();
        }

        @Override
        public double number(int column) {
            return rows.number(column);
        }

        @Override
        public @Nullable String text(int column) {
            return rows.text(column);
        }

        @Override
        public String key() {
            return Objects.requireNonNull(keys).apply(row);
        }

        @Override
        public void close() {
            rows.close();
        }
    }
}
