package org.halfsample.knime;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.util.ThreadUtils;

/** A KNIME table as the engine reads it. Only this class uses KNIME's row cursor, which KNIME calls experimental. */
final class KnimeTable implements DataSource {
    private final BufferedDataTable table;
    private final Schema schema;
    private final Execution execution;

    /** The execution lets the user cancel the search for a faulty row's key, which may read the whole table. */
    KnimeTable(BufferedDataTable table, Execution execution) {
        this.table = table;
        this.execution = execution;
        this.schema = Schemas.of(table.getSpec());
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public Pass open(int[] columns) {
        return new Pass(columns);
    }

    @Override
    public boolean hasRowKeys() {
        return true;
    }

    /** The thread carries the node's context, which KNIME needs to read some cells and to name the node in its log. */
    @Override
    public Optional<Executor> readerThread() {
        return Optional.of(
                task -> ThreadUtils.threadWithContext(task, "Halfsample reader").start());
    }

    @Override
    public String describeRow(long position) {
        try (RowCursor rows = open(new int[0])) {
            for (long row = 0; rows.next(); row++) {
                execution.stopIfCancelled();
                if (row == position) {
                    return "row " + (position + 1) + " (RowID '" + rows.key() + "')";
                }
            }
        }
        return DataSource.super.describeRow(position);
    }

    /** A test for a class is much cheaper than a cast to an interface, and these two are nearly all that come. */
    private static double numberIn(RowRead row, int column) {
        if (row.isMissing(column)) {
            return Double.NaN;
        }
        DataValue value = row.getValue(column);
        if (value instanceof DoubleCell cell) {
            return cell.getDoubleValue();
        }
        return value instanceof IntCell cell ? cell.getDoubleValue() : ((DoubleValue) value).getDoubleValue();
    }

    /** One pass over the rows. */
    final class Pass implements RowCursor {
        private final org.knime.core.data.v2.RowCursor cursor;
        private @Nullable RowRead row;
        private long rowsRead;

        Pass(int[] columns) {
            this.cursor = table.cursor(TableFilter.materializeCols(columns));
        }

        @Override
        public boolean next() {
            if (!cursor.canForward()) {
                return false;
            }
            row = cursor.forward();
            rowsRead++;
            return true;
        }

        @Override
        public double number(int column) {
            return numberIn(row(), column);
        }

        @Override
        public @Nullable String text(int column) {
            if (row().isMissing(column)) {
                return null;
            }
            DataValue value = row().getValue(column);
            if (schema.columns().get(column).type() == ColumnType.LONG) {
                return Long.toString(((LongValue) value).getLongValue());
            }
            return value instanceof StringValue text
                    ? text.getStringValue()
                    : value.materializeDataCell().toString();
        }

        @Override
        public String key() {
            return row().getRowKey().getString();
        }

        @Override
        public double progress() {
            return (double) rowsRead / Math.max(1, table.size());
        }

        @Override
        public void close() {
            cursor.close();
        }

        /** A cell as it is, to be passed on. */
        DataCell cell(int column) {
            return row().getAsDataCell(column);
        }

        private RowRead row() {
            return Objects.requireNonNull(row, "The cursor is before the first row.");
        }
    }
}
