package org.halfsample.replicate.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.design.Center;
import org.halfsample.design.Complements;
import org.halfsample.design.scheme.VarianceRule;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;

/**
 * The one place where replicate estimates become variances and covariances: V = Σ c_r (θ_r - θ)².
 *
 * <p>Where a statistic is undefined in some replicates, the rest are scaled up by Σ c over their own Σ c; if the rest
 * do not vary, the variance is unknown and not 0. Several imputations are combined by Rubin's rules, with the degrees
 * of freedom of Barnard and Rubin (1999).
 */
@Internal
public final class Variance {
    // Replicates that agree to this share differ by rounding alone.
    private static final double ROUNDING = 1e-12;

    private final VarianceRule rule;
    private final double[] coefficients;
    private final double total;
    private final boolean firstImputationOnly;

    /** The variance of a design. With imputations, the sampling part may be taken from the first alone. */
    public Variance(VarianceRule rule, boolean firstImputationOnly) {
        this.rule = rule;
        this.coefficients =
                rule.coefficients().stream().mapToDouble(Double::doubleValue).toArray();
        this.total = Arrays.stream(coefficients).sum();
        this.firstImputationOnly = firstImputationOnly;
    }

    /** The number of replicates. */
    public int replicates() {
        return coefficients.length;
    }

    /** The design's degrees of freedom. */
    public double degreesOfFreedom() {
        return rule.degreesOfFreedom();
    }

    /** Estimates a statistic from its series in each imputation, or from its only one. */
    public Estimate estimate(List<Series> imputations) {
        double value = mean(imputations);
        if (Double.isNaN(value)) {
            return new Estimate(imputations, value, Double.NaN, degreesOfFreedom(), 0);
        }
        double[] deviations = deviations(imputations);
        int sampled = sampled(imputations).size() * replicates();
        double within = sumOfSquares(deviations, 0, sampled);
        double between = sumOfSquares(deviations, sampled, deviations.length);
        int failed =
                sampled(imputations).stream().mapToInt(this::failures).max().orElseThrow();
        double variance = within + between;
        if (Double.isInfinite(variance) && Double.isFinite(value)) {
            throw new InputException(
                    "A variance is too large for a floating-point number.", "Rescale the variables or the weights.");
        }
        boolean unknown = (failed > 0 && within == 0) || !Double.isFinite(variance);
        return new Estimate(
                imputations,
                value,
                unknown ? Double.NaN : Math.sqrt(variance),
                pooledDf(between / variance, imputations.size()),
                failed);
    }

    private double pooledDf(double share, int imputations) {
        double complete = degreesOfFreedom();
        if (!(share > 0)) {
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

    /** Numbers whose products with another statistic's add up to their covariance. */
    public double[] deviations(List<Series> imputations) {
        List<Series> sampled = sampled(imputations);
        int count = imputations.size();
        double[] all = new double[sampled.size() * replicates() + (count > 1 ? count : 0)];
        for (int m = 0; m < sampled.size(); m++) {
            fill(sampled.get(m).varying(), 1.0 / sampled.size(), all, m * replicates());
        }
        double mean = mean(imputations);
        for (int m = 0; count > 1 && m < count; m++) {
            all[all.length - count + m] =
                    (imputations.get(m).value(0) - mean) * Math.sqrt((1 + 1.0 / count) / (count - 1));
        }
        return all;
    }

    private void fill(double[] values, double share, double[] deviations, int at) {
        double center = center(values);
        double valid = 0;
        double largest = 0;
        for (int r = 0; r < replicates(); r++) {
            double departure = departure(values, r, center);
            if (Double.isFinite(departure) && coefficients[r] > 0) {
                deviations[at + r] = departure;
                valid += coefficients[r];
                largest = Math.max(largest, Math.abs(departure));
            }
        }
        double scale = largest <= ROUNDING * Math.abs(values[0]) || valid == 0 ? 0 : share * total / valid;
        for (int r = 0; r < replicates(); r++) {
            deviations[at + r] *= Math.sqrt(coefficients[r] * scale);
        }
    }

    private double departure(double[] values, int r, double center) {
        if (rule.complements() == Complements.DIFFERENCE) {
            return (values[r + 1] - values[(r + replicates() / 2) % replicates() + 1]) / 2;
        }
        return values[r + 1] - values[0] - center;
    }

    /** The centre's departure from the full-sample value. */
    private double center(double[] values) {
        if (rule.center() == Center.FULL) {
            return 0;
        }
        return IntStream.range(0, replicates())
                .filter(r -> coefficients[r] > 0 && Double.isFinite(values[r + 1]))
                .mapToDouble(r -> values[r + 1] - values[0])
                .average()
                .orElse(0);
    }

    private int failures(Series series) {
        double[] values = series.varying();
        int failed = 0;
        for (int r = 0; r < replicates(); r++) {
            boolean used = coefficients[r] > 0 && Double.isFinite(values[0]);
            failed += used && !Double.isFinite(values[r + 1]) ? 1 : 0;
        }
        // A statistic whose variance could not even be approximated fails in all of them.
        return Double.isFinite(values[0]) ? failed : replicates();
    }

    private static double sumOfSquares(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i] * values[i];
        }
        return sum;
    }

    /** The covariance matrix of some estimates. */
    public double[][] covariances(List<Estimate> estimates) {
        List<double[]> all = estimates.stream()
                .map(estimate -> deviations(estimate.series()))
                .toList();
        return all.stream()
                .map(first -> all.stream()
                        .mapToDouble(second -> covariance(first, second))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The covariance of two statistics, from their {@link #deviations}. */
    public static double covariance(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
