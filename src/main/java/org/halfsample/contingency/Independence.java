package org.halfsample.contingency;

import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.Internal;

/** A two-way table's shares, as the test of its independence needs them. No row or column may be empty. */
@Internal
public final class Independence {
    private final List<List<List<Series>>> shares;
    private final long sample;
    private final double df;
    // The position after the last row or column is the margin.
    private final double[][] proportions;

    /**
     * Takes a table from another analysis.
     *
     * @param shares by row, column and imputation, each cell's share of the whole table
     * @param sample the rows of the sample in it
     * @param df their degrees of freedom
     */
    public Independence(List<List<List<Series>>> shares, long sample, double df) {
        this.shares = shares;
        this.sample = sample;
        this.df = df;
        this.proportions = new double[rows() + 1][columns() + 1];
        for (int i = 0; i < rows(); i++) {
            for (int j = 0; j < columns(); j++) {
                for (Series imputation : shares(i, j)) {
                    proportions[i][j] += imputation.value(0) / imputations();
                }
                proportions[i][columns()] += proportions[i][j];
                proportions[rows()][j] += proportions[i][j];
            }
        }
    }

    static Independence of(PooledTable table, Variance variance) {
        return new Independence(
                IntStream.range(0, table.rows())
                        .mapToObj(i -> IntStream.range(0, table.columns())
                                .mapToObj(j -> table.series(own -> own.share(i, j)))
                                .toList())
                        .toList(),
                table.sample(),
                table.degreesOfFreedom(variance));
    }

    /** The p-value of Rao and Scott's second-order test; NaN if the design effects are unknown. */
    public double pValue(Variance variance) {
        return new RaoScott(this, variance).secondOrder().p();
    }

    int rows() {
        return shares.size();
    }

    int columns() {
        return shares.get(0).size();
    }

    int imputations() {
        return shares(0, 0).size();
    }

    long sample() {
        return sample;
    }

    double degreesOfFreedom() {
        return df;
    }

    List<Series> shares(int row, int column) {
        return shares.get(row).get(column);
    }

    double proportion(int row, int column) {
        return proportions[row][column];
    }

    double expected(int row, int column) {
        return proportions[row][columns()] * proportions[rows()][column];
    }
}
