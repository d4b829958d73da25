package org.halfsample.replicate.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.design.Center;
import org.halfsample.design.Complements;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.scheme.Replicates;
import org.halfsample.design.scheme.VarianceRule;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.replicate.kernel.Totals;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.Execution;
import org.halfsample.table.Internal;

/**
 * The one place where replicate estimates become variances and covariances: V = Σ c_r (θ_r - θ)². Where a statistic is
 * undefined in some replicates, the rest are scaled up by Σ c over their own Σ c. Those that fail are the ones that
 * would have departed most, so beyond a share of them the variance is withheld. The simulation behind that share is in
 * docs/validation.md.
 */
@Internal
public final class ReplicationEstimator implements VarianceEstimator {
    /** The largest percentage of the replicates that may fail, other than under a jackknife. */
    static final int TOLERATED_PERCENT = 15;

    // Replicates that agree to this share differ by rounding alone.
    private static final double ROUNDING = 1e-12;

    private final VarianceRule rule;
    private final double[] coefficients;
    private final double total;
    private final long tolerated;

    /** The estimator that follows a rule, for replicates that are no jackknife's. */
    public ReplicationEstimator(VarianceRule rule) {
        this(rule, TOLERATED_PERCENT);
    }

    private ReplicationEstimator(VarianceRule rule, int toleratedPercent) {
        this.rule = rule;
        this.coefficients =
                rule.coefficients().stream().mapToDouble(Double::doubleValue).toArray();
        this.total = Arrays.stream(coefficients).sum();
        this.tolerated = Arrays.stream(coefficients).filter(c -> c > 0).count() * toleratedPercent / 100;
    }

    /** A design's estimator. */
    public static VarianceEstimator of(SurveyDesign design) {
        return design.source() instanceof Replicates.OfColumns supplied
                        && supplied.samples().blocks() > 1
                ? new IndependentEstimator(supplied)
                : of(design.rule(), design.isJackknife());
    }

    /** A jackknife may lose no replicate, since each is the only one to drop its PSU. */
    static ReplicationEstimator of(VarianceRule rule, boolean jackknife) {
        return new ReplicationEstimator(rule, jackknife ? 0 : TOLERATED_PERCENT);
    }

    @Override
    public int replicates() {
        return coefficients.length;
    }

    @Override
    public double degreesOfFreedom() {
        return rule.degreesOfFreedom();
    }

    @Override
    public Totals totals(RowWeights weights, Execution execution) {
        return new Totals(weights, execution);
    }

    @Override
    public SamplingVariance variance(List<Series> imputations) {
        double[] deviations = deviations(imputations);
        int failed = imputations.stream().mapToInt(this::failures).max().orElseThrow();
        return new SamplingVariance(failed > tolerated ? Double.NaN : Vectors.dot(deviations, deviations), failed);
    }

    @Override
    public double[] deviations(List<Series> imputations) {
        double[] all = new double[imputations.size() * replicates()];
        for (int m = 0; m < imputations.size(); m++) {
            fill(imputations.get(m).varying(), 1.0 / imputations.size(), all, m * replicates());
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
}
