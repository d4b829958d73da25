package org.halfsample.replicate;

import java.util.List;
import java.util.Map;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Says how to read a table of replicate estimates: key columns, 'replicate' (0 for the full sample), 'value' and,
 * under imputations, 'imputation'. The table may have been transformed in any way since an estimator put it out.
 */
public final class ReplicateTable {
    /** The column of estimates unless others are chosen. */
    @Internal
    public static final String DEFAULT_VALUE_COLUMN = "value";

    private static final String REPLICATE = "replicate";
    private static final String IMPUTATION = "imputation";

    private final List<String> values;
    private final @Nullable List<String> keys;
    private final boolean absentFails;

    private ReplicateTable(List<String> values, @Nullable List<String> keys, boolean absentFails) {
        this.values = values;
        this.keys = keys;
        this.absentFails = absentFails;
    }

    /** {@return the table as estimators put it out} */
    public static ReplicateTable standard() {
        return new ReplicateTable(List.of(DEFAULT_VALUE_COLUMN), null, false);
    }

    /**
     * Takes the estimates from these columns. With more than one, the results get a key 'column'.
     *
     * @param columns numeric columns
     * @return a copy with this setting
     * @throws InputException if the list is empty
     */
    public ReplicateTable withValues(List<String> columns) {
        if (columns.isEmpty()) {
            throw new InputException("No column holds the estimates.", "Choose one " + Setting.VALUES.hint() + ".");
        }
        return new ReplicateTable(columns.stream().distinct().toList(), keys, absentFails);
    }

    /**
     * Tells estimates apart by these columns. By default every other column does.
     *
     * @param columns the key columns, or none for a single estimate
     * @return a copy with this setting
     */
    public ReplicateTable withKeys(List<String> columns) {
        return new ReplicateTable(values, columns.stream().distinct().toList(), absentFails);
    }

    /**
     * Counts a replicate that has no row as failed, like one whose value is missing. By default it is refused.
     *
     * @param failed true to count it as failed, false to refuse the table
     * @return a copy with this setting
     */
    public ReplicateTable withAbsentAsFailed(boolean failed) {
        return new ReplicateTable(values, keys, failed);
    }

    private List<String> keys(Schema table) {
        return (keys == null ? table.names() : keys)
                .stream()
                        .filter(name -> !values.contains(name) && !REPLICATE.equals(name) && !IMPUTATION.equals(name))
                        .toList();
    }

    /** The names in the table of the columns that tell estimates apart. */
    @Internal
    public List<String> keyNames(Schema table) {
        return keys(table);
    }

    /** Checks the table's columns, and gives those that tell estimates apart, with 'column' for several values. */
    @Internal
    public List<Column> keyColumns(Schema table) {
        return Column.join(
                keys(table).stream().map(table::column).toList(),
                schemas(table, List.of()).keys().columns().stream()
                        .skip(keys(table).size())
                        .toList());
    }

    /** Checks the table's columns, and gives the schemas of results that have these further columns. */
    @Internal
    public AnalysisSchemas schemas(Schema table, List<Column> further) {
        if (!table.has(REPLICATE)) {
            throw new InputException(
                    "The table has no column 'replicate', so it holds no replicate estimates.",
                    "Use an estimator's table of replicates " + Setting.RESULT_TABLE.hint()
                            + ", and keep that column.");
        }
        table.requireNumbers(REPLICATE);
        values.forEach(table::requireNumbers);
        return new AnalysisSchemas(
                keys(table).stream().map(table::column).toList(),
                values.size() > 1 ? Column.all(ColumnType.TEXT, "column") : List.of(),
                further,
                table.has(IMPUTATION));
    }

    /** Each estimate's series in each imputation, in the order in which the keys first appear. */
    @Internal
    public Map<List<Label>, List<Series>> read(DataSource table, int replicates, Execution execution) {
        schemas(table.schema(), List.of());
        return new ReplicateReader(table, keys(table.schema()), values, replicates).read(absentFails, execution);
    }
}
