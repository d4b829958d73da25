package org.halfsample.replicate;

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

    private final Schema keys;
    private final List<Column> figures;
    private final boolean imputed;

    /**
     * Takes the user's grouping columns, the analysis's own keys, and the columns between the interval and the
     * failures.
     */
    @Internal
    public AnalysisSchemas(List<Column> groups, List<Column> ownKeys, List<Column> further, boolean imputed) {
        this.figures = Column.join(INFERENCE, further, Column.all(ColumnType.INTEGER, "failed_replicates"));
        this.keys = Schema.grouped(
                groups,
                ownKeys,
                Stream.concat(figures.stream().map(Column::name), EstimateSet.RESERVED.stream())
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
