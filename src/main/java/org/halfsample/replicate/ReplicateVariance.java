package org.halfsample.replicate;

import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.ReplicationEstimator;
import org.halfsample.replicate.inference.ResultChecks;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Outcome;
import org.halfsample.table.Schema;

/**
 * Gives standard errors, intervals and covariances to any statistic, from its value in each of a design's replicates.
 */
public final class ReplicateVariance {
    private final ReplicateTable table;
    private final double confidence;
    private final boolean firstOnly;

    private ReplicateVariance(ReplicateTable table, double confidence, boolean firstOnly) {
        this.table = table;
        this.confidence = confidence;
        this.firstOnly = firstOnly;
    }

    /**
     * For a table that is read in this way, with 95% intervals.
     *
     * @param table which columns hold the keys and the values
     * @return the operation
     */
    public static ReplicateVariance of(ReplicateTable table) {
        return new ReplicateVariance(table, Confidence.DEFAULT_LEVEL, false);
    }

    /**
     * Sets the confidence level.
     *
     * @param level the level, above 0 and below 1
     * @return a copy with this setting
     * @throws InputException if the level is not between 0 and 1
     */
    public ReplicateVariance withConfidence(double level) {
        return new ReplicateVariance(table, Confidence.check(level), firstOnly);
    }

    /**
     * Under imputations, takes the sampling variance from the first alone.
     *
     * @param value true for the first alone, false for the mean of all, which is the default
     * @return a copy with this setting
     */
    public ReplicateVariance withFirstSamplingVariance(boolean value) {
        return new ReplicateVariance(table, confidence, value);
    }

    /**
     * Checks the settings against the table's columns, and gives the columns of the results.
     *
     * @param replicates the columns of the table of replicate estimates
     * @return the columns of the result tables
     * @throws InputException if the table lacks the column 'replicate' or a chosen one
     */
    public AnalysisSchemas schemas(Schema replicates) {
        return table.schemas(replicates, Column.all(ColumnType.DOUBLE, "t", "p_value"));
    }

    /**
     * The estimates of a table of replicate estimates that were made with this design.
     *
     * @param replicates the table of replicate estimates
     * @param design the design with which they were made
     * @return a row for each estimate, and any warnings
     * @throws InputException if a column is absent, or a replicate is absent, repeated or not the design's
     */
    public Outcome<AnalysisResults> applyTo(DataSource replicates, SurveyDesign design) {
        return applyTo(replicates, design, Execution.DEFAULT);
    }

    /**
     * Does the same as {@link #applyTo(DataSource, SurveyDesign)}, with progress and cancellation.
     *
     * @param replicates the table of replicate estimates
     * @param design the design with which they were made
     * @param execution takes the progress, can cancel, and limits the threads
     * @return a row for each estimate, and any warnings
     * @throws InputException if a column is absent, or a replicate is absent, repeated or not the design's
     * @throws java.util.concurrent.CancellationException if the execution is cancelled
     */
    public Outcome<AnalysisResults> applyTo(DataSource replicates, SurveyDesign design, Execution execution) {
        AnalysisSchemas schemas = schemas(replicates.schema());
        Variance variance = new Variance(ReplicationEstimator.of(design), firstOnly);
        ResultBuilder results =
                new ResultBuilder(schemas, schemas.keys().columns().size(), variance);
        Confidence intervals = new Confidence(confidence);
        table.read(replicates, design.replicates(), execution).forEach((key, series) -> {
            Estimate estimate = variance.estimate(series);
            results.add(key, estimate, intervals.around(estimate), estimate.t(), estimate.pValue());
        });
        return new Outcome<>(
                results.build(),
                results.warnings(ResultChecks.Causes.of("The value in replicate 0, the full sample, is missing.")));
    }
}
