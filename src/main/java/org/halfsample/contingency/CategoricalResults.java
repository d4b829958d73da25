package org.halfsample.contingency;

import org.halfsample.replicate.AnalysisResults;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;

/**
 * The tables that a {@link CategoricalModel} gives.
 *
 * @param coefficients a row for each parameter, with the classical standard error in 'se_classical'
 * @param tests the goodness of fit, each term and each contrast: the classical Wald statistic, and its F test
 * @param fitted a row for each cell; a reference cell has no function
 */
public record CategoricalResults(AnalysisResults coefficients, Table tests, Table fitted) {
    /** The columns of {@link #tests()}. */
    public static final Schema TEST_SCHEMA = Schema.of(Column.join(
            Column.all(ColumnType.TEXT, "test"),
            Column.all(ColumnType.DOUBLE, "chi_square", "f", "df1", "df2", "p_value")));
}
