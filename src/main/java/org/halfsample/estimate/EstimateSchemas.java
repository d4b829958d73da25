package org.halfsample.estimate;

import java.util.List;
import org.halfsample.analysis.Scope;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Schema;

/** The columns of the tables in {@link EstimateResults}. */
public final class EstimateSchemas {
    private static final List<Column> KEYS = Column.all(ColumnType.TEXT, "variable", "statistic", "level");
    private static final List<Column> FIGURES = Column.join(
            Column.all(ColumnType.LONG, "n"),
            Column.all(ColumnType.DOUBLE, "cv", "weighted_n", "deff", "deft", "n_effective", "se_srs", "rel_variance"),
            Column.all(ColumnType.TEXT, "reliability"));

    private final AnalysisSchemas estimates;
    private final List<Column> ownKeys;
    private final boolean holm;

    EstimateSchemas(Scope scope, Schema one, boolean subtotals, boolean holm) {
        this.ownKeys = subtotals ? Column.join(Column.all(ColumnType.TEXT, "summed_over"), KEYS) : KEYS;
        this.estimates = scope.schemas(one, ownKeys, FIGURES);
        this.holm = holm;
    }

    AnalysisSchemas ofEstimates() {
        return estimates;
    }

    /** {@return the columns of {@link EstimateResults#estimates()}} */
    public Schema estimates() {
        return estimates.estimates();
    }

    /** {@return the columns of {@link EstimateResults#replicates()}} */
    public Schema replicates() {
        return estimates.replicates();
    }

    /** {@return the columns of {@link EstimateResults#differences()}} */
    public Schema differences() {
        return AnalysisSchemas.withNote(Column.join(
                ownKeys,
                Column.all(ColumnType.TEXT, "first", "second"),
                AnalysisSchemas.INFERENCE,
                Column.all(ColumnType.DOUBLE, "covariance", "t", "p_value"),
                holm ? Column.all(ColumnType.DOUBLE, "p_holm") : List.of()));
    }

    /** {@return the columns of {@link EstimateResults#covariances()}} */
    public Schema covariances() {
        return estimates.covariances();
    }
}
