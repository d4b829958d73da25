package org.halfsample.estimate;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.replicate.inference.EstimateSet;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Schema;

/** The columns of the tables in {@link EstimateResults}. */
public final class EstimateSchemas {
    private static final List<Column> KEYS = Column.all(ColumnType.TEXT, "variable", "statistic", "level");
    private static final List<Column> INFERENCE = AnalysisSchemas.INFERENCE;
    private static final List<Column> FIGURES = Column.join(
            INFERENCE,
            Column.all(ColumnType.LONG, "n"),
            Column.all(ColumnType.DOUBLE, "cv", "weighted_n", "deff", "deft", "n_effective", "se_srs", "rel_variance"),
            Column.all(ColumnType.TEXT, "reliability"),
            Column.all(ColumnType.INTEGER, "failed_replicates"));

    private final Schema keys;
    private final List<Column> ownKeys;
    private final boolean holm;
    private final boolean imputed;

    EstimateSchemas(List<Column> by, boolean subtotals, boolean holm, boolean imputed) {
        this.ownKeys = subtotals ? Column.join(Column.all(ColumnType.TEXT, "summed_over"), KEYS) : KEYS;
        List<String> reserved = Stream.concat(FIGURES.stream().map(Column::name), EstimateSet.RESERVED.stream())
                .toList();
        this.keys = Schema.grouped(by, ownKeys, reserved);
        this.holm = holm;
        this.imputed = imputed;
    }

    Schema keys() {
        return keys;
    }

    /** The columns of {@link EstimateResults#estimates()}. */
    public Schema estimates() {
        return Schema.of(Column.join(keys.columns(), FIGURES));
    }

    /** The columns of {@link EstimateResults#replicates()}. */
    public Schema replicates() {
        return EstimateSet.replicateSchema(keys, imputed);
    }

    /** The columns of {@link EstimateResults#differences()}. */
    public Schema differences() {
        return Schema.of(Column.join(
                ownKeys,
                Column.all(ColumnType.TEXT, "first", "second"),
                INFERENCE,
                Column.all(ColumnType.DOUBLE, "covariance", "t", "p_value"),
                holm ? Column.all(ColumnType.DOUBLE, "p_holm") : List.of()));
    }

    /** The columns of {@link EstimateResults#covariances()}. */
    public Schema covariances() {
        return EstimateSet.COVARIANCE_SCHEMA;
    }
}
