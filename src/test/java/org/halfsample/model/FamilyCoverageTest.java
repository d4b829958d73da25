package org.halfsample.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The coverage of the further families and of margins, and the size of their tests. docs/validation.md has them. */
class FamilyCoverageTest {
    private static final int RUNS = 500;
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private final Map<String, Integer> kept = new LinkedHashMap<>();

    /** 20 strata of 2 PSUs of 15 rows. Each response has an error with a tenth of its variance between PSUs. */
    private static Table sample(Random random) {
        Table.Builder table = Table.builder(Schema.of(Column.all(
                ColumnType.DOUBLE,
                "h",
                "psu",
                "w",
                "x",
                "b",
                "probit",
                "common",
                "amount",
                "level",
                "kind",
                "won",
                "tried")));
        for (int psu = 0; psu < 40; psu++) {
            double[] shared = {random.nextGaussian(), random.nextGaussian()};
            for (int row = 0; row < 15; row++) {
                double x = Math.sqrt(0.1) * shared[0] + Math.sqrt(0.9) * random.nextGaussian();
                double e = Math.sqrt(0.1) * shared[1] + Math.sqrt(0.9) * random.nextGaussian();
                double u = NORMAL.cumulativeProbability(e);
                int b = random.nextInt(2);
                double latent = 0.5 * x + Math.log(u / (1 - u));
                double odds = Math.exp(0.5 * x);
                table.add(
                        psu / 2,
                        psu % 2,
                        1 + 2 * random.nextDouble(),
                        x,
                        b,
                        0.5 * x + 0.5 * b + e > 0 ? 1 : 0,
                        u < 0.3 * Math.exp(0.5 * b) ? 1 : 0,
                        odds * -Math.log(u * random.nextDouble()),
                        DoubleStream.of(-1, 0, 1).filter(cut -> latent > cut).count(),
                        DoubleStream.of(1, 1 + odds)
                                .filter(sum -> u * (2 + odds) > sum)
                                .count(),
                        DoubleStream.of(u, random.nextDouble(), random.nextDouble())
                                .filter(v -> v < odds / (1 + odds))
                                .count(),
                        3);
            }
        }
        return table.build();
    }

    private void cover(String name, Table table, int row, double truth) {
        boolean covered = table.number(row, "ci_low") <= truth && truth <= table.number(row, "ci_high");
        kept.merge(name, covered ? 1 : 0, Integer::sum);
    }

    private void accept(String name, Table table) {
        int row = Tables.texts(table, "term").indexOf(name);
        kept.merge(name, table.number(row, "p_value") >= 0.05 ? 1 : 0, Integer::sum);
    }

    private void fit(Table data, SurveyDesign design) {
        BiFunction<Regression, Family, RegressionResults> of = (model, family) ->
                model.withFamily(family).applyTo(data, design).value();
        RegressionResults probit = of.apply(
                Regression.of("probit", "x", "b")
                        .withCategorical("b")
                        .withMargins("b")
                        .withFitMeasures(true),
                Family.PROBIT);
        cover("probit", probit.coefficients(), 1, 0.5);
        double risk = NORMAL.cumulativeProbability(0.5 / Math.sqrt(1.25));
        cover("margin", probit.margins().estimates(), 1, risk);
        cover("risk ratio", probit.effects(), 1, risk / 0.5);
        accept("(Archer-Lemeshow F)", probit.fit());
        cover(
                "prevalence",
                of.apply(Regression.of("common", "b"), Family.PREVALENCE).coefficients(),
                1,
                0.5);
        cover("Gamma", of.apply(Regression.of("amount", "x"), Family.GAMMA).coefficients(), 1, 0.5);
        RegressionResults ordinal = of.apply(Regression.of("level", "x").withFitMeasures(true), Family.ORDINAL);
        cover("ordinal", ordinal.coefficients(), 0, 0.5);
        accept("(Proportional odds)", ordinal.tests());
        cover(
                "multinomial",
                of.apply(Regression.of("kind", "x"), Family.MULTINOMIAL).coefficients(),
                1,
                0.5);
        Regression counts = Regression.of("won", "x").withTrials("tried");
        cover("counts", of.apply(counts, Family.LOGISTIC).coefficients(), 1, 0.5);
        accept(
                "x (non-linear)",
                of.apply(counts.withSpline("x", 4), Family.LOGISTIC).tests());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void intervalsCoverAndTestsKeepTheirSize(boolean linearised) {
        Random random = new Random(1974);
        for (int run = 0; run < RUNS; run++) {
            Table data = sample(random);
            fit(
                    data,
                    linearised
                            ? Samples.CLUSTERED.applyTo(data).value()
                            : Samples.design(data, Samples.CLUSTERED, Replication.of(Method.BRR)));
        }
        System.out.println("Kept in " + RUNS + (linearised ? " linearised" : "") + " samples: " + kept);
        // A share is uncertain by 1 point, and these limits are three of those from 95%.
        assertThat(kept)
                .hasSize(11)
                .allSatisfy((name, count) -> assertThat(count).as(name).isBetween(460, 490));
    }
}
