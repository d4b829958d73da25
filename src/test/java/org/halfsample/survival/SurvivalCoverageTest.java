package org.halfsample.survival;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.SurveyDesign;
import org.halfsample.model.Family;
import org.halfsample.model.Regression;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.junit.jupiter.api.Test;

/** How often 95% intervals cover the truth, and a true hypothesis is kept. docs/survival.md has the figures. */
class SurvivalCoverageTest {
    private static final int RUNS = 1000;
    private static final Regression COX =
            Regression.of("died", "x").withFamily(Family.COX).withTime("time");
    private static final KaplanMeier CURVES =
            KaplanMeier.of("plain", "ended").withTimes(List.of(1.0)).withBy(List.of("side"));

    private final Map<String, Integer> covered = new LinkedHashMap<>();

    private void count(String name, Table table, double truth) {
        covered.merge(
                name, table.number(0, "ci_low") <= truth && truth <= table.number(0, "ci_high") ? 1 : 0, Integer::sum);
    }

    private void analyse(String way, Table data, SurveyDesign design) {
        count("Cox " + way, COX.applyTo(data, design).value().coefficients(), Cohorts.SLOPE);
        SurvivalResults results = CURVES.applyTo(data, design).value();
        count("curve " + way, results.curves().estimates(), Math.exp(-1));
        count("median " + way, results.medians(), Math.log(2));
        covered.merge("log-rank " + way, results.tests().number(0, "p_value") >= 0.05 ? 1 : 0, Integer::sum);
    }

    @Test
    void intervalsCoverAsTheyShould() {
        Random random = new Random(1958);
        for (int run = 0; run < RUNS; run++) {
            Table data = Cohorts.sample(random, 20);
            analyse("BRR", data, Samples.design(data, Samples.CLUSTERED, Replication.of(Method.BRR)));
            analyse("linearised", data, Samples.CLUSTERED.applyTo(data).value());
        }
        System.out.println("Covered in " + RUNS + " samples: " + covered);
        // The share is uncertain by 0.7 points.
        assertThat(covered)
                .hasSize(8)
                .allSatisfy((name, count) -> assertThat(count).as(name).isBetween(925, 975));
    }
}
