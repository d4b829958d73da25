package org.halfsample.model;

import java.util.List;
import org.halfsample.analysis.Scope;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Schema;

/** The columns of the tables in {@link RegressionResults}. */
public final class RegressionSchemas {
    private static final List<Column> TEST = Column.all(ColumnType.DOUBLE, "f", "df1", "df2", "p_value");
    private static final List<Column> TERM = Column.all(ColumnType.TEXT, "term");

    private final AnalysisSchemas coefficients;
    private final AnalysisSchemas fit;
    private final Schema tests;

    RegressionSchemas(Scope scope, Schema data, Family family) {
        String ratio = family == Family.LOGISTIC ? "odds_ratio" : "rate_ratio";
        List<Column> rows = Column.all(ColumnType.LONG, "n");
        List<Column> ratios = family == Family.LINEAR
                ? List.of()
                : Column.all(ColumnType.DOUBLE, ratio, ratio + "_low", ratio + "_high");
        this.coefficients = scope.schemas(
                data, TERM, Column.join(rows, Column.all(ColumnType.DOUBLE, "t", "p_value"), ratios, Pooled.EFFECTS));
        this.fit = scope.schemas(data, TERM, rows);
        this.tests = Schema.grouped(
                scope.groupColumns(data),
                Column.join(TERM, TEST, Column.all(ColumnType.TEXT, "hypothesis")),
                List.of());
    }

    AnalysisSchemas ofCoefficients() {
        return coefficients;
    }

    AnalysisSchemas ofFit() {
        return fit;
    }

    /** {@return the columns of {@link RegressionResults#coefficients()}} */
    public Schema coefficients() {
        return coefficients.estimates();
    }

    /** {@return the columns of {@link RegressionResults#tests()}} */
    public Schema tests() {
        return tests;
    }

    /** {@return the columns of {@link RegressionResults#fit()}} */
    public Schema fit() {
        return fit.estimates();
    }

    /** {@return the columns of {@link RegressionResults#replicates()}} */
    public Schema replicates() {
        return coefficients.replicates();
    }

    /** {@return the columns of {@link RegressionResults#covariances()}} */
    public Schema covariances() {
        return coefficients.covariances();
    }
}
