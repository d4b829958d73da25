package org.halfsample.knime;

import static org.assertj.core.api.Assertions.assertThat;

import org.halfsample.design.Complements;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.Sampling;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.halfsample.weighting.Trimming;
import org.halfsample.weighting.WeightLimit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The page is made from the engine's own summaries, so that a change of their wording cannot go unnoticed. */
class DesignPageTest {
    private static final String WEIGHT = "<b>t_r 12345";
    private static final Table SAMPLE = sample();
    private static final SurveyDesign DESIGN = Sampling.of(WEIGHT)
            .withStrata("stratum")
            .withPsu("psu")
            .applyTo(SAMPLE)
            .value();

    @Test
    void amountsAreGroupedButNamesAndSeedsAreNot() {
        SurveyDesign drawn = Replication.of(Method.BOOTSTRAP)
                .withReplicates(1200)
                .withSeed(20240101)
                .withDegreesOfFreedom(1500)
                .applyTo(DESIGN)
                .value();
        assertThat(text(drawn))
                .contains(
                        "'&lt;b&gt;t_r 12345', summing to 150,000 over 5 rows",
                        "Replicates: 1,200",
                        "seed 20240101",
                        "1,200∑r = 1",
                        "freedom: 1,500.");
    }

    @Test
    void trimmingLimitsAreGrouped() {
        SurveyDesign fay =
                Replication.of(Method.FAY).withFay(0.5).applyTo(DESIGN).value();
        Trimming trimming = Trimming.between(
                        new WeightLimit(WeightLimit.Kind.VALUE, 11000.5),
                        new WeightLimit(WeightLimit.Kind.VALUE, 48000))
                .withEveryReplicate(false);
        assertThat(text(trimming.applyTo(SAMPLE, fay).value().design()))
                .contains("ρ = 0.5", "below 11,000.5 and above 48,000");
    }

    @ParameterizedTest
    @EnumSource(Complements.class)
    void everyFormulaOfHalfSamplesIsMathematics(Complements complements) {
        assertMathematics(Replication.of(Method.BRR)
                .withComplements(complements)
                .applyTo(DESIGN)
                .value());
    }

    @Test
    void soAreTheOthers() {
        assertMathematics(DESIGN);
        SurveyDesign jackknife = Replication.of(Method.JKN).applyTo(DESIGN).value();
        assertMathematics(jackknife);
        assertThat(text(jackknife)).contains("V = 5∑r = 1cr (tr − t)2", "cr lies between 0.5 and 0.666667");
    }

    private static void assertMathematics(SurveyDesign design) {
        String page = DesignPage.of(design.summary());
        assertThat(page.substring(page.indexOf("<b>Variance")))
                .contains("∑", "<sup>2</sup>", "<sub>")
                .doesNotContain("sum over", "^", "_", "*", "..", " - ");
    }

    private static String text(SurveyDesign design) {
        return DesignPage.of(design.summary()).replaceAll("<[^>]*>", "");
    }

    private static Table sample() {
        Table.Builder rows = Table.builder(Schema.of(Column.all(ColumnType.DOUBLE, "stratum", "psu", WEIGHT)));
        for (int psu = 1; psu <= 5; psu++) {
            rows.add(psu <= 2 ? 1.0 : 2.0, (double) psu, 10000.0 * psu);
        }
        return rows.build();
    }
}
