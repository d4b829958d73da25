package org.halfsample.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.SurveyDesign;
import org.halfsample.estimate.EstimateResults;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.ProportionInterval;
import org.halfsample.estimate.QuantileVariance;
import org.halfsample.estimate.Statistic;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * How often 95% intervals cover the truth in clustered, unequally weighted samples. docs/validation.md has the figures.
 */
class CoverageTest {
    private static final int RUNS = 1000;

    private final Map<String, Integer> covered = new LinkedHashMap<>();

    /**
     * 20 strata of 2 PSUs of 15 rows. x and e are standard normal, with a tenth of their variance between PSUs, and y
     * is 1 + (x + e)/√2. A side of -1 or 1 adds itself to the variable 'sided'.
     */
    private static Table sample(Random random) {
        Table.Builder table = Table.builder(Schema.of(Column.all(
                ColumnType.DOUBLE, "h", "psu", "w", "x", "y", "positive", "side", "sided", "event", "count")));
        for (int psu = 0; psu < 40; psu++) {
            double[] shared = {random.nextGaussian(), random.nextGaussian()};
            for (int row = 0; row < 15; row++) {
                double x = Math.sqrt(0.1) * shared[0] + Math.sqrt(0.9) * random.nextGaussian();
                double e = Math.sqrt(0.1) * shared[1] + Math.sqrt(0.9) * random.nextGaussian();
                double y = 1 + (x + e) / Math.sqrt(2);
                int side = 2 * random.nextInt(2) - 1;
                double chance = 1 / (1 + Math.exp(1 - x));
                table.add(
                        psu / 2,
                        psu % 2,
                        1 + 2 * random.nextDouble(),
                        x,
                        y,
                        Math.exp(y),
                        side,
                        y + side,
                        random.nextDouble() < chance ? 1 : 0,
                        poisson(Math.exp(x / 2), random));
            }
        }
        Table data = table.build();
        return Tables.with(data, "below", row -> data.number(row, "y") < 0 ? 1 : 0);
    }

    private static int poisson(double mean, Random random) {
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }

    private void count(String name, Table table, int row, double truth) {
        covered.merge(
                name,
                table.number(row, "ci_low") <= truth && truth <= table.number(row, "ci_high") ? 1 : 0,
                Integer::sum);
    }

    private void describe(Table data, SurveyDesign design) {
        Function<Estimates, EstimateResults> of =
                estimates -> estimates.applyTo(data, design).value();
        count("mean", of.apply(Estimates.of(Statistic.MEAN, "y")).estimates(), 0, 1);
        count("ratio", of.apply(Estimates.of().withRatio("y", "positive")).estimates(), 0, Math.exp(-1.5));
        count("sd", of.apply(Estimates.of(Statistic.SD, "y")).estimates(), 0, 1);
        count(
                "geometric mean",
                of.apply(Estimates.of(Statistic.GEOMETRIC_MEAN, "positive")).estimates(),
                0,
                Math.E);
        count(
                "difference",
                of.apply(Estimates.of(Statistic.MEAN, "sided").withBy("side")).differences(),
                0,
                -2);
        for (QuantileVariance source :
                design.isLinearised() ? List.of(QuantileVariance.WOODRUFF) : List.of(QuantileVariance.values())) {
            count(
                    "median " + source,
                    of.apply(Estimates.of(Statistic.QUANTILE, "y").withQuantileVariance(source))
                            .estimates(),
                    1,
                    1);
        }
        for (ProportionInterval kind : ProportionInterval.values()) {
            count(
                    "proportion " + kind,
                    of.apply(Estimates.of(Statistic.PROPORTION, "below").withProportionInterval(kind))
                            .estimates(),
                    1,
                    0.15865525393145707);
        }
    }

    private void model(Table data, SurveyDesign design) {
        RegressionResults linear = Regression.of("y", "x").applyTo(data, design).value();
        count("linear slope", linear.coefficients(), 1, Math.sqrt(0.5));
        count("R squared", linear.fit(), 1, 0.5);
        count(
                "logistic slope",
                Regression.of("event", "x")
                        .withFamily(Family.LOGISTIC)
                        .applyTo(data, design)
                        .value()
                        .coefficients(),
                1,
                1);
        count(
                "Poisson slope",
                Regression.of("count", "x")
                        .withFamily(Family.POISSON)
                        .applyTo(data, design)
                        .value()
                        .coefficients(),
                1,
                0.5);
        count(
                "correlation",
                Correlation.of(List.of("x", "y")).applyTo(data, design).value().estimates(),
                0,
                Math.sqrt(0.5));
        Table classes = ClassificationAnalysis.of("sided", List.of("side"))
                .withSplits(0)
                .applyTo(data, design)
                .value()
                .estimates();
        count("beta", classes, 4, Math.sqrt(0.5));
        count("adjusted deviation", classes, 6, -1);
        Table tests = Regression.of("y", "side", "w", "psu")
                .applyTo(data, design)
                .value()
                .tests();
        covered.merge("F test of 3 coefficients", tests.number(0, "p_value") >= 0.05 ? 1 : 0, Integer::sum);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void intervalsCoverAsTheyShould(boolean linearised) {
        Random random = new Random(1970);
        for (int run = 0; run < RUNS; run++) {
            Table data = sample(random);
            SurveyDesign design = linearised
                    ? Samples.CLUSTERED.applyTo(data).value()
                    : Samples.design(data, Samples.CLUSTERED, Replication.of(Method.BRR));
            describe(data, design);
            model(data, design);
        }
        System.out.println("Covered in " + RUNS + (linearised ? " linearised" : "") + " samples: " + covered);
        // The share is uncertain by 0.7 points.
        assertThat(covered)
                .hasSize(linearised ? 18 : 19)
                .allSatisfy((name, count) -> assertThat(count).as(name).isBetween(925, 975));
    }
}
