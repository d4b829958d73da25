package org.halfsample.design.step;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.halfsample.table.Internal;

/** An immutable matrix that holds only its entries other than 0, row by row and in the order of their columns. */
@Internal
public final class SparseRows {
    /** The matrix without rows. */
    public static final SparseRows NONE = new Appender().build();

    private final int[] starts;
    private final int[] columns;
    private final double[] values;

    private SparseRows(int[] starts, int[] columns, double[] values) {
        this.starts = starts;
        this.columns = columns;
        this.values = values;
    }

    /** Takes the entries of a sparse vector. */
    @FunctionalInterface
    public interface Entries {
        /** Adds to the entry at a position. */
        void add(int position, double value);
    }

    /** The rows of some matrices, one matrix after another. */
    public static SparseRows stacked(List<SparseRows> parts) {
        Appender all = new Appender();
        for (SparseRows part : parts) {
            for (int row = 0; row < part.rows(); row++) {
                part.forEach(row, all);
                all.endRow();
            }
        }
        return all.build();
    }

    /** The number of rows. */
    public int rows() {
        return starts.length - 1;
    }

    /** The number of entries. */
    public int size() {
        return starts[rows()];
    }

    /** The number of a row's first entry, which is where those of the row before end. */
    public int start(int row) {
        return starts[row];
    }

    /** An entry's column. */
    public int column(int entry) {
        return columns[entry];
    }

    /** An entry's value. */
    public double value(int entry) {
        return values[entry];
    }

    /** Passes on a row's entries. */
    public void forEach(int row, Entries entries) {
        for (int e = starts[row]; e < starts[row + 1]; e++) {
            entries.add(columns[e], values[e]);
        }
    }

    /** A row times a dense vector, whose element for column 0 stands at an offset. */
    public double dot(int row, double[] vector, int offset) {
        double sum = 0;
        for (int e = starts[row]; e < starts[row + 1]; e++) {
            sum += values[e] * vector[offset + columns[e]];
        }
        return sum;
    }

    /** Adds a multiple of a row to a dense vector, whose element for column 0 stands at an offset. */
    public void addTo(int row, double times, double[] vector, int offset) {
        for (int e = starts[row]; e < starts[row + 1]; e++) {
            vector[offset + columns[e]] += times * values[e];
        }
    }

    /** Some of the rows, with new numbers for the columns. */
    public SparseRows selected(int[] rows, IntUnaryOperator renumbering) {
        Appender chosen = new Appender();
        for (int row : rows) {
            forEach(row, (column, value) -> chosen.add(renumbering.applyAsInt(column), value));
            chosen.endRow();
        }
        return chosen.build();
    }

    /** The transpose, given the number of columns. */
    public SparseRows transposed(int width) {
        int[] begins = new int[width + 1];
        for (int e = 0; e < size(); e++) {
            begins[columns[e] + 1]++;
        }
        for (int column = 0; column < width; column++) {
            begins[column + 1] += begins[column];
        }
        int[] next = begins.clone();
        int[] rows = new int[size()];
        double[] moved = new double[size()];
        for (int row = 0; row < rows(); row++) {
            for (int e = starts[row]; e < starts[row + 1]; e++) {
                int at = next[columns[e]]++;
                rows[at] = row;
                moved[at] = values[e];
            }
        }
        return new SparseRows(begins, rows, moved);
    }

    /** Makes a matrix one row after another. What is added to the same column of a row is summed. */
    public static final class Appender implements Entries {
        private int[] starts = new int[16];
        private int[] columns = new int[16];
        private double[] values = new double[16];
        private double[] sums = {};
        private boolean[] met = {};
        private int rows;
        private int size;

        @Override
        public void add(int column, double value) {
            if (column >= sums.length) {
                sums = Arrays.copyOf(sums, 2 * column + 1);
                met = Arrays.copyOf(met, sums.length);
            }
            if (!met[column]) {
                met[column] = true;
                if (size == columns.length) {
                    columns = Arrays.copyOf(columns, size + size / 2);
                    values = Arrays.copyOf(values, columns.length);
                }
                columns[size++] = column;
            }
            sums[column] += value;
        }

        /** Ends the current row. */
        public void endRow() {
            int end = size;
            size = starts[rows];
            Arrays.sort(columns, size, end);
            for (int e = starts[rows]; e < end; e++) {
                int column = columns[e];
                if (sums[column] != 0) {
                    columns[size] = column;
                    values[size++] = sums[column];
                }
                sums[column] = 0;
                met[column] = false;
            }
            if (++rows == starts.length) {
                starts = Arrays.copyOf(starts, 2 * rows);
            }
            starts[rows] = size;
        }

        /** The number of entries so far. */
        public int size() {
            return size;
        }

        /** The matrix of the rows that were ended. */
        public SparseRows build() {
            return new SparseRows(
                    Arrays.copyOf(starts, rows + 1), Arrays.copyOf(columns, size), Arrays.copyOf(values, size));
        }
    }
}
