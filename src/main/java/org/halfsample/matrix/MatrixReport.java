package org.halfsample.matrix;

import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;

/**
 * A half-sample matrix and how precise a variance estimate it gives.
 *
 * <p>For L strata of equal variance and kurtosis β, the rel-variance of the variance estimate is (β + 1)/(2L) plus
 * 2/L² times the sum, over ordered pairs of columns, of their squared mean product. On average that is McCarthy's
 * (1966) 2(L - 1)/(kL) for k independent halves, and exactly his 2(L - k)/(kL) when k columns are repeated evenly.
 */
public final class MatrixReport {
    /** The kurtosis that the hosts assume unless another is chosen: a normal variable's. */
    @Internal
    public static final double DEFAULT_KURTOSIS = 3;

    /** The columns of {@link #toTable}. */
    public static final Schema SCHEMA = Schema.of(
            new Column("replicates", ColumnType.INTEGER),
            new Column("columns", ColumnType.INTEGER),
            new Column("construction", ColumnType.TEXT),
            new Column("balance", ColumnType.TEXT),
            new Column("kurtosis", ColumnType.DOUBLE),
            new Column("rel_variance", ColumnType.DOUBLE),
            new Column("equivalent_df", ColumnType.DOUBLE),
            new Column("realised_rel_variance", ColumnType.DOUBLE));

    private final HalfSampleMatrix matrix;
    private final Balance balance;
    private final double expectedCrossProducts;

    MatrixReport(HalfSampleMatrix matrix, Balance balance, double expectedCrossProducts) {
        this.matrix = matrix;
        this.balance = balance;
        this.expectedCrossProducts = expectedCrossProducts;
    }

    /** {@return the matrix} */
    public HalfSampleMatrix matrix() {
        return matrix;
    }

    /**
     * The rel-variance of the variance estimate, on average over the plan's draws. A normal variable has kurtosis 3.
     *
     * @param kurtosis the kurtosis β of the strata's differences
     * @return the variance of the variance estimate over its squared mean
     * @throws InputException if the kurtosis is below 1 or infinite
     */
    public double relVariance(double kurtosis) {
        return relVariance(kurtosis, expectedCrossProducts);
    }

    private double relVariance(double kurtosis, double crossProducts) {
        if (!(kurtosis >= 1) || Double.isInfinite(kurtosis)) {
            throw new InputException(
                    "The kurtosis cannot be " + Phrases.number(kurtosis) + ".",
                    "Give a number of at least 1; a normal variable has 3.");
        }
        double strata = matrix.labels().size();
        return (kurtosis + 1) / (2 * strata) + 2 * crossProducts / (strata * strata);
    }

    /**
     * The degrees of freedom of a χ² variable with that rel-variance.
     *
     * @param kurtosis the kurtosis β of the strata's differences
     * @return 2 over {@link #relVariance}
     * @throws InputException if the kurtosis is below 1 or infinite
     */
    public double equivalentDegreesOfFreedom(double kurtosis) {
        return 2 / relVariance(kurtosis);
    }

    /**
     * The report as one row. Its realised rel-variance is that of the very matrix that was drawn.
     *
     * @param kurtosis the kurtosis β of the strata's differences
     * @return a table with the columns {@link #SCHEMA}
     * @throws InputException if the kurtosis is below 1 or infinite
     */
    public Table toTable(double kurtosis) {
        return Table.builder(SCHEMA)
                .add(
                        matrix.replicates(),
                        matrix.labels().size(),
                        matrix.construction(),
                        balanceInWords(),
                        kurtosis,
                        relVariance(kurtosis),
                        equivalentDegreesOfFreedom(kurtosis),
                        relVariance(kurtosis, balance.crossProducts()))
                .build();
    }

    private String balanceInWords() {
        if (!balance.isOrthogonal()) {
            return "not fully balanced";
        }
        return balance.lopsided().isEmpty() ? "full" : "orthogonal, with unequal halves";
    }
}
