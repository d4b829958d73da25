package org.halfsample.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Schema;

/**
 * Which PSU of each stratum is in each half-sample: a row per replicate and a labelled column per stratum, with 1 for
 * the stratum's first PSU in sort order and -1 for the second. A stratum of n PSUs takes n - 1 columns.
 */
public final class HalfSampleMatrix {
    /** The most rows that a matrix may have. */
    public static final int MAX_REPLICATES = 4096;

    private final List<String> labels;
    private final byte[][] columns;
    private final String construction;

    /** Takes the columns without copying them. */
    @Internal
    public HalfSampleMatrix(List<String> labels, byte[][] columns, String construction) {
        this.labels = List.copyOf(labels);
        this.columns = columns;
        this.construction = construction;
    }

    /**
     * Reads a matrix from a table of signs: 1 and -1, 1 and 0, or + and -.
     *
     * @param table a row for each replicate and a column for each stratum
     * @return the matrix, with the table's column names as labels
     * @throws InputException if the table is empty or too long, or holds anything but signs
     */
    public static HalfSampleMatrix read(DataSource table) {
        return MatrixReader.read(table);
    }

    /**
     * The schema of {@link #toTable()} for a matrix with these column labels.
     *
     * @param labels the matrix's column labels
     * @return a column of whole numbers for each
     * @throws InputException if a label is repeated
     */
    public static Schema schema(List<String> labels) {
        return Schema.of(labels.stream()
                .map(label -> new Column(label, ColumnType.INTEGER))
                .toList());
    }

    /** {@return the number of rows} */
    public int replicates() {
        return columns[0].length;
    }

    /** {@return the columns' labels} */
    public List<String> labels() {
        return labels;
    }

    /**
     * The sign, 1 or -1, in a row and a column, both counted from 0.
     *
     * @param replicate the row
     * @param column the column
     * @return 1 for the first PSU and -1 for the second
     */
    public int sign(int replicate, int column) {
        return columns[column][replicate];
    }

    /** {@return how the matrix was made, in words} */
    public String construction() {
        return construction;
    }

    /** Checks the balance of every column and pair of columns. */
    @Internal
    public Balance balance() {
        return Balance.of(labels, columns);
    }

    /** The matrix of the columns at these positions. */
    @Internal
    public HalfSampleMatrix select(int[] positions) {
        return new HalfSampleMatrix(
                Arrays.stream(positions).mapToObj(labels::get).toList(),
                Arrays.stream(positions).mapToObj(at -> columns[at]).toArray(byte[][]::new),
                construction);
    }

    /** Whether a column holds only one sign. */
    @Internal
    public boolean isConstant(int column) {
        return IntStream.range(1, replicates()).allMatch(row -> columns[column][row] == columns[column][0]);
    }

    /** {@return the matrix as a table, which {@link #read} reads back} It is a view and takes no further memory. */
    public DataSource toTable() {
        Schema schema = schema(labels);
        return new DataSource() {
            @Override
            public Schema schema() {
                return schema;
            }

            @Override
            public RowCursor open(int[] wanted) {
                return new Rows();
            }
        };
    }

    /** A pass over the replicates. */
    private final class Rows implements RowCursor {
        private int row = -1;

        @Override
        public boolean next() {
            return ++row < replicates();
        }

        @Override
        public double number(int column) {
            return sign(row, column);
        }

        @Override
        public String text(int column) {
            return Integer.toString(sign(row, column));
        }

        @Override
        public double progress() {
            return (row + 1.0) / replicates();
        }

        @Override
        public void close() {}
    }
}
