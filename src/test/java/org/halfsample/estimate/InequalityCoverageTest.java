package org.halfsample.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.SurveyDesign;
import org.halfsample.estimate.inequality.Inequality;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.junit.jupiter.api.Test;

/** How often the 95% intervals hold the figures of a lognormal population, which are known in closed form. */
class InequalityCoverageTest {
    private static final int SAMPLES = 1000;
    private static final int PSUS = 60;
    private static final int ROWS = 20;
    private static final double BETWEEN = 0.2;
    private static final double WITHIN = 0.6;
    private static final double SIGMA = Math.hypot(BETWEEN, WITHIN);
    private static final NormalDistribution NORMAL = new NormalDistribution();

    private static double lorenz(double share) {
        return NORMAL.cumulativeProbability(NORMAL.inverseCumulativeProbability(share) - SIGMA);
    }

    private static double[] truths() {
        double half = SIGMA * SIGMA / 2;
        double line = Math.log(0.6) / SIGMA;
        double rate = NORMAL.cumulativeProbability(line);
        double first = Math.exp(half) / 0.6 * NORMAL.cumulativeProbability(line - SIGMA);
        double second = Math.exp(4 * half) / 0.36 * NORMAL.cumulativeProbability(line - 2 * SIGMA);
        return new double[] {
            2 * NORMAL.cumulativeProbability(SIGMA / Math.sqrt(2)) - 1,
            lorenz(0.5),
            (1 - lorenz(0.8)) / lorenz(0.2),
            half,
            half,
            1 - Math.exp(-half),
            rate,
            rate - first,
            rate - 2 * first + second
        };
    }

    private static Table frame(Random random) {
        int[] psus = new int[PSUS * ROWS];
        Arrays.setAll(psus, row -> row / ROWS);
        return Table.empty()
                .with("h", Arrays.stream(psus).map(psu -> psu / 2).toArray())
                .with("psu", psus)
                .with("w", random.doubles(psus.length, 1000, 4000).toArray());
    }

    private static double[] incomes(Random random) {
        double[] effects = new double[PSUS];
        Arrays.setAll(effects, psu -> BETWEEN * random.nextGaussian());
        double[] incomes = new double[PSUS * ROWS];
        Arrays.setAll(incomes, row -> Math.exp(effects[row / ROWS] + WITHIN * random.nextGaussian()));
        return incomes;
    }

    private static Estimates estimates(Inequality.Bandwidth bandwidth) {
        Estimates estimates = Estimates.of()
                .withInequality(Inequality.of()
                        .withLorenzSteps(2)
                        .withAversions(List.of(1.0))
                        .withBandwidth(bandwidth));
        for (Statistic statistic : Statistic.values()) {
            boolean known = statistic != Statistic.QUANTILE_SHARE && statistic != Statistic.POVERTY_THRESHOLD;
            estimates = statistic.isOfIncomes() && known ? estimates.with(statistic, List.of("y")) : estimates;
        }
        return estimates;
    }

    /** In thousandths. */
    private static int[] covered(String name, Table frame, SurveyDesign design, Inequality.Bandwidth bandwidth) {
        Random random = new Random(2009);
        Estimates estimates = estimates(bandwidth);
        double[] truths = truths();
        int[] covered = new int[truths.length];
        for (int sample = 0; sample < SAMPLES; sample++) {
            Table found = estimates
                    .applyTo(frame.with("y", incomes(random)), design)
                    .value()
                    .estimates();
            for (int k = 0; k < truths.length; k++) {
                covered[k] += found.number(k, "ci_low") <= truths[k] && truths[k] <= found.number(k, "ci_high") ? 1 : 0;
            }
        }
        System.out.println(name + ": " + Arrays.toString(covered));
        return covered;
    }

    @Test
    void intervalsCoverAboutAsOftenAsTheySay() {
        Table frame = frame(new Random(1));
        SurveyDesign fay = Samples.design(frame, Samples.CLUSTERED, Replication.of(Method.FAY));
        List<int[]> all = List.of(
                covered("linearised", frame, fay.withoutReplicates(), Inequality.Bandwidth.SILVERMAN),
                covered("linearised as in convey", frame, fay.withoutReplicates(), Inequality.Bandwidth.CONVEY),
                covered("Fay", frame, fay, Inequality.Bandwidth.SILVERMAN));
        assertThat(all.stream().flatMapToInt(Arrays::stream).boxed())
                .allSatisfy(count -> assertThat(count).isBetween(920, 980));
    }
}
