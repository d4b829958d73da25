package org.halfsample.replicate.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The simulation behind the share of failed replicates beyond which a standard error is withheld. */
class FailedReplicatesTest {
    private static final int PSUS = 38;
    private static final int SAMPLES = 10_000;
    // The 97.5% point of t with 19 degrees of freedom.
    private static final double T = 2.093;
    private static final int[] BANDS = {-1, 0, 10, 15, 25, 100};
    private static final Table FRAME = Tables.with(
            Tables.with(Table.empty().with("psu", IntStream.range(0, PSUS).toArray()), "h", row -> row >> 1),
            "w",
            row -> 1);

    /** One sample: the percentage of failures, and what the scaled-up standard error does. */
    private record Trial(double failed, boolean covers, boolean withheld) {}

    /** The log odds of an event in a small group, which is a logistic intercept; or the group's mean. */
    private static List<Trial> simulate(Method method, boolean odds) {
        Replication replication = Replication.of(method);
        SurveyDesign design = Samples.design(
                FRAME, Samples.CLUSTERED, method == Method.BOOTSTRAP ? replication.withReplicates(100) : replication);
        double[][] factors = Samples.weights(FRAME, design);
        VarianceEstimator estimator = ReplicationEstimator.of(design);
        Random random = new Random(1);
        List<Trial> trials = new ArrayList<>();
        for (int sample = 0; sample < SAMPLES; sample++) {
            double p = random.nextDouble(0.1, 0.5);
            double[] above = new double[design.replicates() + 1];
            double[] below = new double[above.length];
            for (int row = odds ? random.nextInt(6, 41) : random.nextInt(2, 13); row > 0; row--) {
                double[] own = factors[random.nextInt(PSUS)];
                double weight = Math.exp(random.nextGaussian() / 4);
                double y = odds ? (random.nextDouble() < p ? 1 : 0) : random.nextGaussian();
                for (int r = 0; r < own.length; r++) {
                    above[r] += own[r] * weight * y;
                    below[r] += own[r] * weight * (odds ? 1 - y : 1);
                }
            }
            Series series =
                    Series.of(0, design.replicates(), r -> odds ? Math.log(above[r] / below[r]) : above[r] / below[r]);
            double[] deviations = estimator.deviations(List.of(series));
            double se = Math.sqrt(Vectors.dot(deviations, deviations));
            if (se > 0) {
                VarianceEstimator.SamplingVariance found = estimator.variance(List.of(series));
                double error = series.value(0) - (odds ? Math.log(p / (1 - p)) : 0);
                trials.add(new Trial(
                        100.0 * found.failed() / design.replicates(),
                        Math.abs(error) < T * se,
                        Double.isNaN(found.value())));
            }
        }
        for (int band = 1; band < BANDS.length; band++) {
            List<Trial> own = between(trials, BANDS[band - 1], BANDS[band]);
            System.out.printf(
                    Locale.ROOT,
                    "%s, %s, up to %d%% failed: %.1f%% of %d covered%n",
                    method,
                    odds ? "log odds" : "mean",
                    BANDS[band],
                    100 * coverage(own),
                    own.size());
        }
        return trials;
    }

    private static List<Trial> between(List<Trial> trials, int above, int upTo) {
        return trials.stream()
                .filter(trial -> trial.failed() > above && trial.failed() <= upTo)
                .toList();
    }

    private static double coverage(List<Trial> trials) {
        return trials.stream()
                .mapToDouble(trial -> trial.covers() ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }

    @ParameterizedTest
    @EnumSource(names = {"BRR", "BOOTSTRAP"})
    void intervalsHoldUpToTheToleratedShareAndAreWithheldBeyond(Method method) {
        int limit = ReplicationEstimator.TOLERATED_PERCENT;
        List<Trial> odds = simulate(method, true);
        List<Trial> means = simulate(method, false);
        assertThat(coverage(between(odds, 10, limit))).isGreaterThan(0.93);
        assertThat(coverage(between(odds, limit, 25))).isLessThan(0.91);
        assertThat(coverage(between(means, limit, 25))).isLessThan(0.75);
        assertThat(odds).allMatch(trial -> trial.withheld() == trial.failed() > limit);
    }

    @Test
    void aJackknifeCannotSpareOneReplicate() {
        List<Trial> odds = simulate(Method.JKN, true);
        assertThat(coverage(between(odds, -1, 0))).isGreaterThan(0.94);
        assertThat(coverage(between(odds, 0, 10))).isLessThan(0.75);
        assertThat(odds).allMatch(trial -> trial.withheld() == trial.failed() > 0);
    }
}
