package org.halfsample.contingency;

import java.util.Arrays;
import java.util.List;
import org.halfsample.analysis.Extent;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.Label;

/**
 * One imputation's table with its margins, in every replicate. The position after the last row or column is the margin.
 */
final class TwoWay {
    private final List<Label> rowLabels;
    private final List<Label> columnLabels;
    private final double[][][] totals;
    private final long[][] sample;
    private final Extent[][] extents;

    TwoWay(CellCounts counts, List<Label> rowLabels, List<Label> columnLabels, int replicates) {
        this.rowLabels = rowLabels;
        this.columnLabels = columnLabels;
        this.totals = new double[rows() + 1][columns() + 1][replicates + 1];
        this.sample = new long[rows() + 1][columns() + 1];
        this.extents = new Extent[rows() + 1][columns() + 1];
        Arrays.stream(extents).forEach(row -> Arrays.fill(row, Extent.NOWHERE));
        for (int i = 0; i < rows(); i++) {
            for (int j = 0; j < columns(); j++) {
                List<Label> cell = List.of(rowLabels.get(i), columnLabels.get(j));
                add(i, j, counts.totals(cell), counts.rows(cell), counts.extent(cell));
            }
        }
    }

    private void add(int row, int column, double[] own, long count, Extent extent) {
        for (int i : new int[] {row, rows()}) {
            for (int j : new int[] {column, columns()}) {
                double[] sums = totals[i][j];
                Arrays.setAll(sums, r -> sums[r] + own[r]);
                sample[i][j] += count;
                extents[i][j] = extents[i][j].and(extent);
            }
        }
    }

    int rows() {
        return rowLabels.size();
    }

    int columns() {
        return columnLabels.size();
    }

    /** The labels of a cell; a margin's is missing. */
    List<Label> labels(int row, int column) {
        return List.of(
                row < rows() ? rowLabels.get(row) : Label.MISSING,
                column < columns() ? columnLabels.get(column) : Label.MISSING);
    }

    /** The rows of the sample in a cell. */
    long sample(int row, int column) {
        return sample[row][column];
    }

    Series total(int row, int column) {
        return Series.of(totals[row][column])
                .within(extents[row][column].reach().ofTotal());
    }

    /** A cell's share of another. */
    Series share(int row, int column, int baseRow, int baseColumn) {
        double[] part = totals[row][column];
        return Series.of(0, part.length - 1, r -> part[r] / totals[baseRow][baseColumn][r])
                .within(extents[baseRow][baseColumn].reach());
    }

    /** A cell's share of the whole table. */
    Series share(int row, int column) {
        return share(row, column, rows(), columns());
    }

    /** A cell's full-sample share of the whole table. */
    double proportion(int row, int column) {
        return totals[row][column][0] / totals[rows()][columns()][0];
    }

    /** The linear approximation to a cell's total less what independence gives it. */
    Series excess(int row, int column) {
        double across = proportion(row, columns());
        double down = proportion(rows(), column);
        double[] cell = totals[row][column];
        return Series.of(
                0,
                cell.length - 1,
                r -> cell[r]
                        - down * totals[row][columns()][r]
                        - across * totals[rows()][column][r]
                        + across * down * totals[rows()][columns()][r]);
    }
}
