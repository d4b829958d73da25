package org.halfsample.replicate.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;

/** Estimates under their keys, with the tables that every analysis gives in the same form. */
@Internal
public final class EstimateSet {
    /** The columns that follow the keys in a table of replicate estimates. */
    public static final List<String> RESERVED = List.of("imputation", "replicate", "value");

    /** The columns of {@link #covariances()}. */
    public static final Schema COVARIANCE_SCHEMA = Schema.of(
            new Column("first_row", ColumnType.INTEGER),
            new Column("second_row", ColumnType.INTEGER),
            new Column("first", ColumnType.TEXT),
            new Column("second", ColumnType.TEXT),
            new Column("covariance", ColumnType.DOUBLE),
            new Column("correlation", ColumnType.DOUBLE));

    private static final int MOST_COVARIANCES = 1000;

    private final Table keys;
    private final int groups;
    private final List<Estimate> estimates;
    private final Variance variance;
    private final boolean imputed;

    /** Takes a row of keys for each estimate. So many of the first key columns are the user's groups. */
    public EstimateSet(Table keys, int groups, List<Estimate> estimates, Variance variance, boolean imputed) {
        this.keys = keys;
        this.groups = groups;
        this.estimates = List.copyOf(estimates);
        this.variance = variance;
        this.imputed = imputed;
    }

    /** The columns of {@link #replicates()} for these keys. */
    public static Schema replicateSchema(Schema keys, boolean imputed) {
        List<Column> columns = new ArrayList<>(keys.columns());
        if (imputed) {
            columns.add(new Column("imputation", ColumnType.INTEGER));
        }
        columns.add(new Column("replicate", ColumnType.INTEGER));
        columns.add(new Column("value", ColumnType.DOUBLE));
        return Schema.of(columns);
    }

    /** A row for each estimate and replicate, where 0 is the full sample. It is a view and takes no further memory. */
    public DataSource replicates() {
        return new ReplicateView(replicateSchema(keys.schema(), imputed), keys, estimates, variance.replicates());
    }

    /** The covariance matrix, a row for each of its cells. */
    public Table covariances() {
        if (estimates.size() > MOST_COVARIANCES) {
            throw new InputException(
                    "The covariance matrix is given for up to " + Phrases.whole(MOST_COVARIANCES)
                            + " estimates, and there are " + Phrases.whole(estimates.size()) + ".",
                    "Ask for fewer variables or groups at a time.");
        }
        double[][] covariances = variance.covariances(estimates);
        List<String> names =
                IntStream.range(0, estimates.size()).mapToObj(this::name).toList();
        Table.Builder table = Table.builder(COVARIANCE_SCHEMA);
        for (int a = 0; a < estimates.size(); a++) {
            for (int b = 0; b < estimates.size(); b++) {
                double product = estimates.get(a).se() * estimates.get(b).se();
                double covariance = Double.isNaN(product) ? product : covariances[a][b];
                table.add(
                        a + 1,
                        b + 1,
                        names.get(a),
                        names.get(b),
                        covariance,
                        a == b && product > 0 ? 1 : covariance / product);
            }
        }
        return table.build();
    }

    /** An estimate's keys in words. */
    String name(int row) {
        StringJoiner name = new StringJoiner(", ");
        List<String> columns = keys.schema().names();
        for (int c = 0; c < columns.size(); c++) {
            String text = keys.text(row, columns.get(c));
            if (text != null) {
                String shown = keys.schema().columns().get(c).type() == ColumnType.DOUBLE
                        ? Label.of(keys.number(row, columns.get(c))).text()
                        : text;
                name.add(c < groups ? columns.get(c) + " = " + shown : shown);
            }
        }
        return name.toString();
    }

    /** The estimates, in the order of their keys. */
    public List<Estimate> estimates() {
        return estimates;
    }

    /** A row of keys for each estimate. */
    public Table keys() {
        return keys;
    }

    /** What gave the estimates their standard errors. */
    public Variance variance() {
        return variance;
    }

    int replicateCount() {
        return variance.replicates();
    }
}
