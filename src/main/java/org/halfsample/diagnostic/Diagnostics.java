package org.halfsample.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.ReplicateTable;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * McCarthy's (1969) internal evaluation of replicate estimates: whether their mean reveals a bias, and whether the
 * variance formulas agree. Most of it needs half-samples with complements; other designs get what applies to them.
 *
 * <p>The bias is estimated as Σ c_r (θ_r - θ). For half-samples that is their mean θ* less θ, and taking it off gives
 * Quenouille's estimate 2θ - θ*.
 */
public final class Diagnostics {
    private final ReplicateTable table;
    private final @Nullable DataSource estimates;

    private Diagnostics(ReplicateTable table, @Nullable DataSource estimates) {
        this.estimates = estimates;
        this.table = table;
    }

    /**
     * For a table that is read in this way.
     *
     * @param table which columns hold the keys and the values
     * @return the operation
     */
    public static Diagnostics of(ReplicateTable table) {
        return new Diagnostics(table, null);
    }

    /**
     * Also judges how far each replicated standard error is from the linearised one.
     *
     * @param value the analysis's table of estimates, made with {@link SurveyDesign#withLinearisedErrors}; null for
     *     none, which is the default
     * @return the new diagnostics
     */
    public Diagnostics withEstimates(@Nullable DataSource value) {
        return new Diagnostics(table, value);
    }

    /** Checks the columns of such a table. */
    @Internal
    public void checkEstimates(Schema columns, Schema replicates) {
        LinearisedErrors.check(columns, table.keyNames(replicates));
    }

    /**
     * Checks the settings against the table's columns, and gives the columns of the result.
     *
     * @param replicates the columns of the table of replicate estimates
     * @return the keys, and then the diagnostics
     * @throws InputException if the table lacks the column 'replicate' or a chosen one
     */
    public Schema schema(Schema replicates) {
        return Statistics.schema(table.keyColumns(replicates), Evaluation.COLUMNS);
    }

    /**
     * Evaluates a table of replicate estimates that were made with this design: a row for each estimate.
     *
     * @param replicates the table of replicate estimates
     * @param design the design with which they were made
     * @return the diagnostics, and warnings on what the design cannot show
     * @throws InputException if a column is absent, or a replicate is absent, repeated or not the design's
     */
    public Outcome<Table> applyTo(DataSource replicates, SurveyDesign design) {
        return applyTo(replicates, design, Execution.DEFAULT);
    }

    /**
     * Does the same as {@link #applyTo(DataSource, SurveyDesign)}, with progress and cancellation.
     *
     * @param replicates the table of replicate estimates
     * @param design the design with which they were made
     * @param execution takes the progress, can cancel, and limits the threads
     * @return the diagnostics, and warnings on what the design cannot show
     * @throws InputException if a column is absent, or a replicate is absent, repeated or not the design's
     * @throws java.util.concurrent.CancellationException if the execution is cancelled
     */
    public Outcome<Table> applyTo(DataSource replicates, SurveyDesign design, Execution execution) {
        Table.Builder rows = Table.builder(schema(replicates.schema()));
        Outcome<Map<List<Label>, Series>> read = Statistics.read(table, replicates, design, execution);
        Evaluation evaluation = new Evaluation(design);
        LinearisedErrors linearised = estimates == null
                ? LinearisedErrors.NONE
                : LinearisedErrors.read(estimates, table.keyNames(replicates.schema()), execution.part(1, 1));
        read.value()
                .forEach((key, series) -> rows.add(key, evaluation.of(series, linearised.of(key, series.value(0)))));
        List<String> warnings = new ArrayList<>(evaluation.warnings());
        long unmatched = read.value().entrySet().stream()
                .filter(entry -> !Double.isNaN(entry.getValue().value(0))
                        && Double.isNaN(linearised
                                .of(entry.getKey(), entry.getValue().value(0))
                                .estimate()))
                .count();
        if (estimates != null && unmatched > 0) {
            warnings.add(Phrases.count(unmatched, "estimate is", "estimates are")
                    + " not in the table of estimates with the same keys and value, and so not compared with"
                    + " a linearised standard error.");
        }
        return new Outcome<>(rows.build(), warnings).withWarnings(read.warnings());
    }
}
