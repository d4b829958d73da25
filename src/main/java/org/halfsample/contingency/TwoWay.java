package org.halfsample.contingency;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.halfsample.analysis.Extent;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.Label;

/**
 * One imputation's table with its margins, in every replicate. The position after the last row or column is the margin.
 */
final class TwoWay {
    private final List<Label> rowLabels;
    private final List<Label> columnLabels;
    private final Series[][] totals;
    private final long[][] sample;
    private final Extent[][] extents;

    TwoWay(CellCounts counts, List<Label> rowLabels, List<Label> columnLabels) {
        this.rowLabels = rowLabels;
        this.columnLabels = columnLabels;
        this.totals = new Series[rows() + 1][columns() + 1];
        this.sample = new long[rows() + 1][columns() + 1];
        this.extents = new Extent[rows() + 1][columns() + 1];
        Arrays.stream(extents).forEach(row -> Arrays.fill(row, Extent.NOWHERE));
        for (int i = 0; i < rows(); i++) {
            for (int j = 0; j < columns(); j++) {
                List<Label> cell = List.of(rowLabels.get(i), columnLabels.get(j));
                totals[i][j] = counts.total(cell);
                add(i, j, counts.rows(cell), counts.extent(cell));
            }
            totals[i][columns()] = sum(Arrays.stream(totals[i], 0, columns()), counts);
        }
        for (int j = 0; j < columns(); j++) {
            int column = j;
            totals[rows()][j] = sum(Arrays.stream(totals, 0, rows()).map(row -> row[column]), counts);
        }
        totals[rows()][columns()] =
                sum(Arrays.stream(totals, 0, rows()).flatMap(row -> Arrays.stream(row, 0, columns())), counts);
    }

    private static Series sum(Stream<Series> cells, CellCounts counts) {
        return Series.sum(
                Stream.concat(Stream.of(counts.total(List.of())), cells).toList());
    }

    private void add(int row, int column, long count, Extent extent) {
        for (int i : new int[] {row, rows()}) {
            for (int j : new int[] {column, columns()}) {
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
        return totals[row][column].within(extents[row][column].reach().ofTotal());
    }

    /** A cell's share of another. */
    Series share(int row, int column, int baseRow, int baseColumn) {
        return totals[row][column].over(totals[baseRow][baseColumn]).within(extents[baseRow][baseColumn].reach());
    }

    /** A cell's share of the whole table. */
    Series share(int row, int column) {
        return share(row, column, rows(), columns());
    }

    /** A cell's full-sample share of the whole table. */
    double proportion(int row, int column) {
        return totals[row][column].value(0) / totals[rows()][columns()].value(0);
    }

    /** The linear approximation to a cell's total less what independence gives it. */
    Series excess(int row, int column) {
        double across = proportion(row, columns());
        double down = proportion(rows(), column);
        List<Series> parts =
                List.of(totals[row][column], totals[row][columns()], totals[rows()][column], totals[rows()][columns()]);
        return Series.sum(parts, 1, -down, -across, across * down);
    }
}
