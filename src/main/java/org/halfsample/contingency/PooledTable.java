package org.halfsample.contingency;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.Label;

/**
 * One domain's table in every imputation, or in the only one. Its figures are the means of theirs, and its statistics
 * have a series for each. The position after the last row or column is the margin.
 */
final class PooledTable {
    private final List<TwoWay> imputations;
    private final long[][] sample;
    private final double[][] proportions;

    PooledTable(List<CellCounts> counts) {
        List<Label> rows = CellCounts.levels(counts, 0);
        List<Label> columns = CellCounts.levels(counts, 1);
        this.imputations =
                counts.stream().map(own -> new TwoWay(own, rows, columns)).toList();
        this.sample = new long[rows.size() + 1][columns.size() + 1];
        this.proportions = new double[rows.size() + 1][columns.size() + 1];
        for (int i = 0; i < sample.length; i++) {
            int row = i;
            Arrays.setAll(sample[row], column -> CellCounts.meanRows(imputations, table -> table.sample(row, column)));
            Arrays.setAll(proportions[row], column -> mean(table -> table.proportion(row, column)));
        }
    }

    List<TwoWay> imputations() {
        return imputations;
    }

    int rows() {
        return imputations.get(0).rows();
    }

    int columns() {
        return imputations.get(0).columns();
    }

    /** The labels of a cell; a margin's is missing. */
    List<Label> labels(int row, int column) {
        return imputations.get(0).labels(row, column);
    }

    /** The rows of the sample in a cell. */
    long sample(int row, int column) {
        return sample[row][column];
    }

    long sample() {
        return sample(rows(), columns());
    }

    /** The degrees of freedom that the design's rule gives the table's rows. */
    double degreesOfFreedom(Variance variance) {
        return variance.degreesOfFreedom(series(own -> own.total(rows(), columns())));
    }

    List<Series> series(Function<TwoWay, Series> statistic) {
        return imputations.stream().map(statistic).toList();
    }

    double mean(ToDoubleFunction<TwoWay> figure) {
        return imputations.stream().mapToDouble(figure).average().orElseThrow();
    }

    /** A cell's full-sample share of the whole table. */
    double proportion(int row, int column) {
        return proportions[row][column];
    }

    /** The share that independence gives a cell. */
    double expected(int row, int column) {
        return proportion(row, columns()) * proportion(rows(), column);
    }
}
