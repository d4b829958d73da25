package org.halfsample.replicate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.halfsample.replicate.inference.EstimateSet;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Internal;
import org.halfsample.table.Schema;

/** The columns of the tables in {@link AnalysisResults}. */
public final class AnalysisSchemas {
    /** The columns that every table of estimates has after its keys. */
    @Internal
    public static final List<Column> INFERENCE =
            Column.all(ColumnType.DOUBLE, "estimate", "se", "df", "ci_low", "ci_high");

    private static final Column METHOD = new Column("variance_method", ColumnType.TEXT);
    private static final List<Column> COMPARISON = Column.all(ColumnType.DOUBLE, "se_linearised", "se_ratio");

    private final Schema keys;
    private final List<Column> figures;
    private final boolean imputed;

    /**
     * Takes the user's grouping columns, the analysis's own keys, and the columns between the interval and the
     * failures.
     */
    @Internal
    public AnalysisSchemas(List<Column> groups, List<Column> ownKeys, List<Column> further, boolean imputed) {
        this.figures =
                Column.join(INFERENCE, further, Column.all(ColumnType.INTEGER, "failed_replicates"), List.of(METHOD));
        this.keys = Schema.grouped(
                groups,
                ownKeys,
                Stream.concat(
                                Column.join(figures, COMPARISON).stream().map(Column::name),
                                EstimateSet.RESERVED.stream())
                        .toList());
        this.imputed = imputed;
    }

    /**
     * Some columns, and then the one for a row's cautions. It is named 'note', unless the user has a column of that
     * name among them, which keeps it.
     */
    @Internal
    public static Schema withNote(List<Column> columns) {
        List<String> taken = columns.stream().map(Column::name).toList();
        String name = "note";
        while (taken.contains(name)) {
            name += " (result)";
        }
        return Schema.of(Column.join(columns, Column.all(ColumnType.TEXT, name)));
    }

    /**
     * The columns that a table has where linearised standard errors stand beside replicated ones. Only a table of
     * estimates gains any.
     */
    @Internal
    public static Schema compared(Schema table) {
        int method = table.columns().indexOf(METHOD);
        if (method < 0) {
            return table;
        }
        List<Column> columns = new ArrayList<>(table.columns());
        columns.addAll(method + 1, COMPARISON);
        return Schema.of(columns);
    }

    /** The columns of the estimates without the note. */
    Schema figures() {
        return Schema.of(Column.join(keys.columns(), figures));
    }

    /** The columns that identify an estimate. */
    @Internal
    public Schema keys() {
        return keys;
    }

    /** {@return the columns of {@link AnalysisResults#estimates()}} */
    public Schema estimates() {
        return withNote(figures().columns());
    }

    /** {@return the columns of {@link AnalysisResults#replicates()}} */
    public Schema replicates() {
        return EstimateSet.replicateSchema(keys, imputed);
    }

    /** {@return the columns of {@link AnalysisResults#covariances()}} */
    public Schema covariances() {
        return EstimateSet.COVARIANCE_SCHEMA;
    }
}
