package org.halfsample.replicate.inference;

import java.util.List;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.replicate.kernel.Totals;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.Execution;
import org.halfsample.table.Internal;

/**
 * Finds the sampling variance of statistics under a design. {@link Variance} adds the variance between imputations, and
 * is all that an analysis sees.
 *
 * <p>Replication and linearisation both write a covariance as a dot product of deviations: one for each replicate, or
 * one for each PSU. Variances and covariance matrices have methods of their own, so that an estimator need not write
 * out deviations that are mostly 0.
 *
 * <p>Each method takes a statistic's series in one or more imputations, and averages over them.
 */
@Internal
public interface VarianceEstimator {
    /** The number of sets of weights, beside the full sample's, under which an analysis evaluates its statistic. */
    int replicates();

    /** The design's degrees of freedom. */
    double degreesOfFreedom();

    /** A statistic's degrees of freedom, which under independent samples depend on the samples behind it. */
    default double degreesOfFreedom(List<Series> imputations) {
        return degreesOfFreedom();
    }

    /** Starts the sums that this estimator needs of one analysis in a scan with these weights. */
    Totals totals(RowWeights weights, Execution execution);

    /** A statistic's sampling variance. */
    SamplingVariance variance(List<Series> imputations);

    /** Numbers whose dot product with another statistic's is their sampling covariance. */
    double[] deviations(List<Series> imputations);

    /** The sampling covariances of some statistics. */
    default double[][] covariances(List<List<Series>> statistics) {
        double[][] all = statistics.stream().map(this::deviations).toArray(double[][]::new);
        return Vectors.products(all, all);
    }

    /**
     * A sampling variance, and how far it can be trusted.
     *
     * @param value the variance; NaN if it is unknown, as when too many replicates failed
     * @param failed the most replicates of one imputation in which the statistic is undefined
     */
    record SamplingVariance(double value, int failed) {}
}
