package org.halfsample.table;

import static org.halfsample.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.halfsample.testing.Cursors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that a second thread reads arrive whole and in order, and that thread ends however the scan does. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReadAheadTest {
    private static final IntConsumer NOTHING = row -> {};

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 4095", "1, 4096", "2, 4097", "3, 150000", "9, 8192", "81, 20001", "5000, 41"})
    void everyValueArrivesInItsRow(int width, int rows) {
        Rows source = new Rows(width, rows, NOTHING);
        Scan scan = new Scan(source);
        NumberColumn[] numbers = IntStream.range(1, width + 1)
                .mapToObj(c -> scan.numbers("c" + c))
                .toArray(NumberColumn[]::new);
        LabelColumn texts = scan.labels("text");
        RowNumbers keys = scan.keyNumbers();
        long read = scan.run(Execution.DEFAULT, count -> {
            assertEquals(Math.min(Scan.BATCH_ROWS, rows - scan.position(0)), count);
            for (int i = 0; i < count; i++) {
                int row = (int) scan.position(i);
                for (int c = 0; c < width; c++) {
                    assertEquals(numberAt(row, c + 1), numbers[c].values()[i]);
                }
                assertEquals(Label.of("t" + row % 7), texts.at(i));
                assertEquals(2 * row, keys.numbers()[i]);
            }
        });
        assertEquals(rows, read);
        assertTrue(source.closed);
    }

    @Test
    void missingNumbersAreNoticed() {
        Scan scan = new Scan(new Rows(1, 100, NOTHING));
        NumberColumn numbers = scan.numbers("c1");
        scan.run(Execution.DEFAULT, count -> assertEquals(10, numbers.firstMissing(count)));
    }

    @Test
    void anInfiniteNumberIsRefusedByItsRow() {
        double[] values = new double[9000];
        values[8500] = Double.NEGATIVE_INFINITY;
        Scan scan = new Scan(Cursors.inBatches(Table.empty().with("y", values)));
        scan.numbers("y");
        assertRefused(() -> scan.run(Execution.DEFAULT, NOTHING), "'y'", "infinite", "row 8501");
    }

    @Test
    void anEmptySourceIsRefused() {
        assertRefused(() -> scanOf(new Rows(1, 0, NOTHING)).run(Execution.DEFAULT, NOTHING), "has no rows");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 4096, 200_000})
    void theReadersFailureReachesTheCaller(int failingRow) {
        IllegalStateException failure = new IllegalStateException("The disk is gone.");
        Rows source = new Rows(1, 300_000, row -> {
            if (row == failingRow) {
                throw failure;
            }
        });
        assertSame(
                failure,
                assertThrows(RuntimeException.class, () -> scanOf(source).run(Execution.DEFAULT, NOTHING)));
        assertTrue(source.closed);
    }

    @Test
    void soDoesAnError() {
        Rows source = new Rows(1, 10, row -> {
            throw new NoClassDefFoundError();
        });
        assertThrows(NoClassDefFoundError.class, () -> scanOf(source).run(Execution.DEFAULT, NOTHING));
    }

    /** KNIME cancels a node by interrupting its thread as well. */
    @Test
    void cancellingStopsTheReaderAndClosesItsCursor() {
        Rows source = new Rows(1, Integer.MAX_VALUE, NOTHING);
        Execution interruptible = new Execution() {
            @Override
            public boolean isCancelled() {
                return Thread.currentThread().isInterrupted();
            }
        };
        assertThrows(
                CancellationException.class,
                () -> scanOf(source)
                        .run(interruptible, count -> Thread.currentThread().interrupt()));
        assertTrue(Thread.interrupted());
        assertTrue(source.closed);
        assertTrue(source.row < 30 * Scan.BATCH_ROWS, "The reader stays a bounded way ahead.");
    }

    private static Scan scanOf(Rows source) {
        Scan scan = new Scan(source);
        scan.numbers("c1");
        return scan;
    }

    private static double numberAt(int row, int column) {
        return (row + column) % 11 == 0 ? Double.NaN : row * 1e4 + column;
    }

    /** One pass over a column of text and some of numbers, whose values follow from their places. */
    private static final class Rows implements DataSource, RowCursor {
        private final Schema schema;
        private final int count;
        private final IntConsumer onRow;
        private int row = -1;
        private boolean closed;

        Rows(int width, int count, IntConsumer onRow) {
            this.schema = Schema.of(IntStream.rangeClosed(0, width)
                    .mapToObj(
                            c -> c == 0 ? new Column("text", ColumnType.TEXT) : new Column("c" + c, ColumnType.DOUBLE))
                    .toList());
            this.count = count;
            this.onRow = onRow;
        }

        @Override
        public Schema schema() {
            return schema;
        }

        @Override
        public RowCursor open(int[] columns) {
            return this;
        }

        @Override
        public boolean hasRowKeys() {
            return true;
        }

        @Override
        public Optional<Executor> readerThread() {
            return Optional.of(task -> new Thread(task).start());
        }

        @Override
        public boolean next() {
            onRow.accept(++row);
            return row < count;
        }

        @Override
        public double number(int column) {
            return numberAt(row, column);
        }

        @Override
        public String text(int column) {
            return "t" + row % 7;
        }

        @Override
        public String key() {
            return "Row" + 2 * row;
        }

        @Override
        public void close() {
            closed = true;
        }
    }
}
