package org.halfsample.estimate;

import java.util.List;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;

/** The columns of the tables in {@link EstimateResults}. */
public final class EstimateSchemas {
    private static final List<Column> KEYS = Column.all(ColumnType.TEXT, "variable", "statistic", "level");
    private static final List<Column> FIGURES = Column.join(
            Column.all(ColumnType.LONG, "n"),
            Column.all(ColumnType.DOUBLE, "cv", "weighted_n", "deff", "deft", "n_effective", "se_srs", "rel_variance"),
            Column.all(ColumnType.TEXT, "reliability"));

    private final AnalysisSchemas estimates;
    private final List<Column> ownKeys;
    private final List<Column> groups;
    private final Estimates spec;

    EstimateSchemas(Estimates spec, Schema one) {
        this.ownKeys = spec.subtotals() ? Column.join(Column.all(ColumnType.TEXT, "summed_over"), KEYS) : KEYS;
        this.estimates = spec.scope().schemas(one, ownKeys, FIGURES);
        this.groups = spec.scope().groupColumns(one);
        this.spec = spec;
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
        return ofFamilies(
                spec.compared(),
                Column.join(
                        Column.all(ColumnType.TEXT, "first", "second"),
                        AnalysisSchemas.INFERENCE,
                        Column.all(ColumnType.DOUBLE, "covariance", "t", "p_value"),
                        spec.holm() ? Column.all(ColumnType.DOUBLE, "p_holm") : List.of()));
    }

    /** {@return the columns of {@link EstimateResults#trends()}} */
    public Schema trends() {
        return ofFamilies(
                spec.trend(),
                Column.join(
                        Column.all(ColumnType.TEXT, "trend"),
                        AnalysisSchemas.INFERENCE,
                        Column.all(ColumnType.DOUBLE, "t", "p_value"),
                        Column.all(ColumnType.TEXT, "over")));
    }

    /** {@return the columns of {@link EstimateResults#lorenzCurve()}} */
    public Schema lorenzCurve() {
        List<Column> own = Column.join(
                ownKeys.subList(0, ownKeys.size() - 2),
                Column.all(ColumnType.DOUBLE, "population_share"),
                AnalysisSchemas.INFERENCE,
                Column.all(ColumnType.LONG, "n"));
        return AnalysisSchemas.withNote(Schema.grouped(groups, own, List.of()).columns());
    }

    private Schema ofFamilies(@Nullable String compared, List<Column> figures) {
        List<Column> others = groups.stream()
                .filter(column -> compared != null && !column.name().equals(compared))
                .toList();
        return AnalysisSchemas.withNote(
                Schema.grouped(others, Column.join(ownKeys, figures), List.of()).columns());
    }

    /** {@return the columns of {@link EstimateResults#covariances()}} */
    public Schema covariances() {
        return estimates.covariances();
    }
}
