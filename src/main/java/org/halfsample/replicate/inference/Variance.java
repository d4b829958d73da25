package org.halfsample.replicate.inference;

import java.util.Arrays;
import java.util.List;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;

/**
 * Standard errors and covariances: a {@link VarianceEstimator}'s sampling variance, and with several imputations
 * Rubin's rules, with the degrees of freedom of Barnard and Rubin (1999). If a statistic failed in some replicates and
 * the rest do not vary, its variance is unknown and not 0. So is that of a statistic within one PSU.
 */
@Internal
public final class Variance {
    private final VarianceEstimator estimator;
    private final DomainDegrees domains;
    private final boolean firstImputationOnly;

    /** With imputations, the sampling part may be taken from the first alone. */
    public Variance(VarianceEstimator estimator, boolean firstImputationOnly) {
        this(estimator, DomainDegrees.UNKNOWN, firstImputationOnly);
    }

    /** The same in a design that may know the degrees of freedom of a domain. */
    public Variance(VarianceEstimator estimator, DomainDegrees domains, boolean firstImputationOnly) {
        this.domains = domains;
        this.estimator = estimator;
        this.firstImputationOnly = firstImputationOnly;
    }

    /** The number of replicates. */
    public int replicates() {
        return estimator.replicates();
    }

    /** The design's degrees of freedom. */
    public double degreesOfFreedom() {
        return estimator.degreesOfFreedom();
    }

    /** Whether there are no replicates, so that statistics need their influences. */
    public boolean isLinearised() {
        return replicates() == 0;
    }

    /** The degrees of freedom that the design's rule gives a statistic in one imputation. */
    public double degreesOfFreedom(List<Series> imputations) {
        double ofDesign = estimator.degreesOfFreedom(sampled(imputations));
        return domains.areRuling() ? domains.of(imputations, ofDesign) : ofDesign;
    }

    /** The same estimate with the degrees of freedom of its own PSUs and strata, whatever the design's rule. */
    public Estimate inDomain(Estimate estimate) {
        double[] deviations = imputationDeviations(estimate.series());
        double df = pooledDf(
                domains.of(estimate.series(), estimator.degreesOfFreedom(sampled(estimate.series()))),
                Vectors.dot(deviations, deviations) / (estimate.se() * estimate.se()),
                estimate.series().size());
        return new Estimate(estimate.series(), estimate.value(), estimate.se(), df, estimate.failed());
    }

    /** Estimates a statistic from its series in each imputation, or from its only one. */
    public Estimate estimate(List<Series> imputations) {
        return estimate(imputations, 0);
    }

    /** The same for a statistic whose fit has used up some of the sample's degrees of freedom. */
    public Estimate estimate(List<Series> imputations, int spentDf) {
        double value = mean(imputations);
        if (Double.isNaN(value)) {
            return new Estimate(imputations, value, Double.NaN, degreesOfFreedom() - spentDf, 0);
        }
        VarianceEstimator.SamplingVariance within = estimator.variance(sampled(imputations));
        double[] deviations = imputationDeviations(imputations);
        double between = Vectors.dot(deviations, deviations);
        double variance = within.value() + between;
        if (Double.isInfinite(variance) && Double.isFinite(value)) {
            throw new InputException(
                    "A variance is too large for a floating-point number.", "Rescale the variables or the weights.");
        }
        boolean unknown = (within.failed() > 0 && within.value() == 0)
                || !Double.isFinite(variance)
                || Series.reach(imputations) == Reach.ONE_PSU;
        return new Estimate(
                imputations,
                value,
                unknown ? Double.NaN : Math.sqrt(variance),
                pooledDf(degreesOfFreedom(imputations) - spentDf, between / variance, imputations.size()),
                within.failed());
    }

    /** Barnard and Rubin's degrees of freedom, where this share of a variance lies between the imputations. */
    public static double pooledDf(double complete, double share, int imputations) {
        if (!(share > 0) || complete <= 0) {
            return complete;
        }
        double observed = (complete + 1) / (complete + 3) * complete * (1 - share);
        return Math.max(1, 1 / (share * share / (imputations - 1) + 1 / observed));
    }

    private static double mean(List<Series> imputations) {
        double first = imputations.get(0).value(0);
        return first
                + imputations.stream()
                                .mapToDouble(series -> series.value(0) - first)
                                .sum()
                        / imputations.size();
    }

    private List<Series> sampled(List<Series> imputations) {
        return firstImputationOnly ? imputations.subList(0, 1) : imputations;
    }

    /** Numbers whose dot product with another statistic's is their covariance. */
    public double[] deviations(List<Series> imputations) {
        double[] within = estimator.deviations(sampled(imputations));
        double[] between = imputationDeviations(imputations);
        if (between.length == 0) {
            return within;
        }
        double[] all = Arrays.copyOf(within, within.length + between.length);
        System.arraycopy(between, 0, all, within.length, between.length);
        return all;
    }

    /** Those of the variance between the imputations. There are none without imputations. */
    private static double[] imputationDeviations(List<Series> imputations) {
        int count = imputations.size();
        if (count == 1) {
            return new double[0];
        }
        Series first = imputations.get(0);
        double mean =
                imputations.stream().mapToDouble(series -> series.above(first)).sum() / count;
        double scale = Math.sqrt((1 + 1.0 / count) / (count - 1));
        return imputations.stream()
                .mapToDouble(series -> (series.above(first) - mean) * scale)
                .toArray();
    }

    /** The covariance matrix of some estimates. */
    public double[][] covariances(List<Estimate> estimates) {
        return totalCovariances(estimates.stream().map(Estimate::series).toList());
    }

    /** The covariance matrix of some statistics, each in all its imputations. */
    public double[][] totalCovariances(List<List<Series>> statistics) {
        double[][] all = samplingCovariances(statistics);
        if (!statistics.isEmpty() && statistics.get(0).size() > 1) {
            double[][] between = imputationCovariances(statistics);
            for (int a = 0; a < all.length; a++) {
                int row = a;
                Arrays.setAll(all[row], b -> all[row][b] + between[row][b]);
            }
        }
        return all;
    }

    /** The part of that matrix which comes from sampling. */
    public double[][] samplingCovariances(List<List<Series>> statistics) {
        return estimator.covariances(statistics.stream().map(this::sampled).toList());
    }

    /** The rest, (1 + 1/M) B. */
    public static double[][] imputationCovariances(List<List<Series>> statistics) {
        double[][] all = statistics.stream().map(Variance::imputationDeviations).toArray(double[][]::new);
        return Vectors.products(all, all);
    }
}
