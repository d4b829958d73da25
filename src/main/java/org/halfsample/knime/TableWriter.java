package org.halfsample.knime;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/** Streams the engine's rows into a KNIME table. */
final class TableWriter {
    private static final int ROWS_BETWEEN_CHECKS = 256;
    private static final int RECENT_BITS = 10;
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private TableWriter() {}

    /** The rows keep their keys if they have any, and are numbered otherwise. */
    static BufferedDataTable write(DataSource source, ExecutionContext context, Execution execution) {
        return write(source, Schemas.toSpec(source.schema()), context, execution);
    }

    /** The same with a spec that says more than the source's schema. */
    static BufferedDataTable write(
            DataSource source, DataTableSpec spec, ExecutionContext context, Execution execution) {
        List<Column> columns = source.schema().columns();
        BufferedDataContainer container = context.createDataContainer(spec);
        try (RowCursor rows = source.open(IntStream.range(0, columns.size()).toArray())) {
            for (long row = 0; rows.next(); row++) {
                if (row % ROWS_BETWEEN_CHECKS == 0) {
                    execution.reached(rows.progress());
                }
                DataCell[] cells = new DataCell[columns.size()];
                Arrays.setAll(
                        cells, column -> cell(rows, column, columns.get(column).type()));
                container.addRowToTable(
                        new DefaultRow(new RowKey(source.hasRowKeys() ? rows.key() : "Row" + row), cells));
            }
        } finally {
            container.close();
        }
        execution.reached(1);
        return container.getTable();
    }

    static BufferedDataTable empty(DataTableSpec spec, ExecutionContext context) {
        BufferedDataContainer container = context.createDataContainer(spec);
        container.close();
        return container.getTable();
    }

    /**
     * Writes the numbers that a producer hands over row by row, under the keys of another table's rows. If there are
     * texts, the first number is the position of one.
     */
    static BufferedDataTable writeBeside(
            DataSource keyed,
            Schema schema,
            List<String> texts,
            ExecutionContext context,
            Consumer<Consumer<double[]>> producer) {
        BufferedDataContainer container = context.createDataContainer(Schemas.toSpec(schema));
        try (RowCursor keys = keyed.open(new int[0])) {
            DoubleCell[] recent = new DoubleCell[1 << RECENT_BITS];
            producer.accept(values -> {
                keys.next();
                DataCell[] cells = new DataCell[values.length];
                Arrays.setAll(cells, column -> shared(values[column], recent));
                if (!texts.isEmpty() && !Double.isNaN(values[0])) {
                    cells[0] = new StringCell(texts.get((int) values[0]));
                }
                container.addRowToTable(new DefaultRow(new RowKey(keys.key()), cells));
            });
        } finally {
            container.close();
        }
        return container.getTable();
    }

    /** Copies a table's rows with the numbers that a producer hands over for each, unless the first is NaN. */
    static BufferedDataTable writeKept(
            BufferedDataTable table, Schema schema, ExecutionContext context, Consumer<Consumer<double[]>> producer) {
        KnimeTable source = new KnimeTable(table, Execution.DEFAULT);
        int own = source.schema().columns().size();
        BufferedDataContainer container =
                context.createDataContainer(new DataTableSpec(table.getSpec(), Schemas.toSpec(schema)));
        try (KnimeTable.Pass rows = source.open(IntStream.range(0, own).toArray())) {
            producer.accept(values -> {
                if (rows.next() && !Double.isNaN(values[0])) {
                    DataCell[] cells = new DataCell[own + values.length];
                    Arrays.setAll(cells, at -> at < own ? rows.cell(at) : cell(values[at - own], ColumnType.DOUBLE));
                    container.addRowToTable(new DefaultRow(new RowKey(rows.key()), cells));
                }
            });
        } finally {
            container.close();
        }
        return container.getTable();
    }

    /**
     * A row's replicate weights mostly repeat a few values. KNIME keeps new rows in memory, where a cell for each
     * weight would cause long pauses of the garbage collector.
     */
    private static DataCell shared(double number, DoubleCell[] recent) {
        if (Double.isNaN(number)) {
            return DataType.getMissingCell();
        }
        int slot = (int) ((Double.doubleToLongBits(number) * SPREAD) >>> (Long.SIZE - RECENT_BITS));
        if (recent[slot] == null || Double.compare(recent[slot].getDoubleValue(), number) != 0) {
            recent[slot] = new DoubleCell(number);
        }
        return recent[slot];
    }

    private static DataCell cell(RowCursor row, int column, ColumnType type) {
        return switch (type) {
            case BOOLEAN, INTEGER, DOUBLE -> cell(row.number(column), type);
            case LONG, TEXT, UNTYPED -> cell(row.text(column), type);
        };
    }

    private static DataCell cell(double number, ColumnType type) {
        if (Double.isNaN(number)) {
            return DataType.getMissingCell();
        }
        if (type == ColumnType.BOOLEAN) {
            return number == 0 ? BooleanCell.FALSE : BooleanCell.TRUE;
        }
        return type == ColumnType.INTEGER ? new IntCell((int) number) : new DoubleCell(number);
    }

    private static DataCell cell(@Nullable String text, ColumnType type) {
        if (text == null) {
            return DataType.getMissingCell();
        }
        return type == ColumnType.LONG ? new LongCell(Long.parseLong(text)) : new StringCell(text);
    }
}
