package org.halfsample.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.Sampling;
import org.halfsample.design.SurveyDesign;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RegressionTest {
    private static final Table PLAIN = Samples.random(1, 10, 2, 2, 20);
    private static final Table DATA = Tables.with(PLAIN, "high", row -> PLAIN.number(row, "y") > 13 ? 1 : 0);
    private static final SurveyDesign FAY = Samples.fay(DATA);
    private static final SurveyDesign BRR = Samples.design(DATA, Samples.CLUSTERED, Replication.of(Method.BRR));

    private static Table fit(Regression model, Table data, SurveyDesign design) {
        return model.applyTo(data, design).value().coefficients();
    }

    @Test
    void aModelWithinOnePsuIsNotTrusted() {
        Table one = Tables.filter(DATA, row -> DATA.number(row, "h") == 1 && DATA.number(row, "psu") == 1);
        for (Family family : EnumSet.complementOf(EnumSet.of(Family.GAMMA, Family.COX))) {
            assertWarns(
                    Regression.of("high", "x").withFamily(family).applyTo(one, FAY), "no standard error", "one PSU");
        }
        assertWarns(Correlation.of(List.of("x", "y")).applyTo(one, FAY), "no standard error");
    }

    /** The certified values of NIST's Statistical Reference Datasets. */
    @Test
    void longleysDataKeepTheirDigits() {
        Table data = Tables.reference("longley.csv");
        RegressionResults results = Regression.of("y", "x1", "x2", "x3", "x4", "x5", "x6")
                .applyTo(data, Samples.design(data, Sampling.of("w"), Replication.of(Method.JK1)))
                .value();
        double[] certified = {
            -3482258.63459582,
            15.0618722713733,
            -0.358191792925910e-1,
            -2.02022980381683,
            -1.03322686717359,
            -0.511041056535807e-1,
            1829.15146461355
        };
        double[] classical = {
            890420.383607373,
            84.9149257747669,
            0.334910077722432e-1,
            0.488399681651699,
            0.214274163161675,
            0.226073200069370,
            455.478499142212
        };
        for (int j = 0; j < certified.length; j++) {
            assertClose(certified[j], results.coefficients().number(j, "estimate"), 1e-10);
            assertClose(
                    classical[j],
                    results.coefficients().number(j, "se")
                            / results.coefficients().number(j, "deft"),
                    1e-10);
        }
        assertClose(0.995479004577296, results.fit().number(1, "estimate"), 1e-13);
    }

    @ParameterizedTest
    @EnumSource(
            names = {"GAMMA", "ORDINAL", "COX"},
            mode = EnumSource.Mode.EXCLUDE)
    void aLargeOffsetCostsNoDigitsEvenInAnInteraction(Family family) {
        Table data = Tables.with(
                Tables.with(DATA, "near", row -> Math.rint(64 * DATA.number(row, "x"))),
                "far",
                row -> Math.rint(64 * DATA.number(row, "x")) + 1e12);
        Table near =
                fit(Regression.of("high").withInteraction(List.of("near", "a")).withFamily(family), data, FAY);
        Table far =
                fit(Regression.of("high").withInteraction(List.of("far", "a")).withFamily(family), data, FAY);
        assertEquals("far:a", far.text(3, "term"));
        assertClose(near.number(3, "estimate"), far.number(3, "estimate"), 1e-12);
        assertClose(near.number(3, "se"), far.number(3, "se"), 1e-12);
    }

    /** A model of one factor is saturated, so its intercept is the link of a domain's mean, in every replicate. */
    @Property(tries = 12, seed = "1")
    void negativeReplicateWeightsCountAsTheyAre(@ForAll long seed, @ForAll("families") Family family) {
        Table data = Samples.random(seed, 10, 3, 3, 30);
        SurveyDesign design = Samples.design(data, Samples.CLUSTERED, Replication.of(Method.BRR));
        assertThat(Arrays.stream(Samples.weights(data, design))
                        .flatMapToDouble(Arrays::stream)
                        .min()
                        .orElseThrow())
                .isNegative();
        Table means = Tables.copy(Estimates.of(Statistic.MEAN, "b")
                .withBy("a")
                .applyTo(data, design)
                .value()
                .replicates());
        Table found = Tables.copy(Regression.of("b", "a")
                .withCategorical("a")
                .withFamily(family)
                .applyTo(data, design)
                .value()
                .replicates());
        for (int r = 0; r <= design.replicates(); r++) {
            double mean = means.number(r, "value");
            assertEquals(
                    family == Family.LINEAR ? mean : Math.log(mean / (family == Family.LOGISTIC ? 1 - mean : 1)),
                    found.number(r, "value"),
                    1e-10);
        }
    }

    @ParameterizedTest
    @EnumSource(
            names = {"GAMMA", "ORDINAL", "COX"},
            mode = EnumSource.Mode.EXCLUDE)
    void collinearTermsAreNamedAndLeftOut(Family family) {
        Table data = Tables.with(DATA, "sum", row -> 0.1 * DATA.number(row, "x") + 0.7 * DATA.number(row, "a") + 3);
        Outcome<RegressionResults> found =
                Regression.of("high", "x", "a", "sum", "b").withFamily(family).applyTo(data, FAY);
        assertWarns(found, "collinear with earlier terms: sum.");
        assertNull(found.value().coefficients().text(3, "estimate"));
        assertClose(
                fit(Regression.of("high", "x", "a", "b").withFamily(family), data, FAY)
                        .number(3, "se"),
                found.value().coefficients().number(4, "se"),
                1e-9);
        assertRefused(
                () -> fit(
                        Regression.of("high", "x", "a")
                                .withInteraction(List.of("sum", "b"))
                                .withFamily(family),
                        data,
                        FAY),
                "sum is collinear",
                "interaction");
    }

    @Test
    void separationIsNamed() {
        Table data = Tables.with(DATA, "rare", row -> row % 40 == 0 && DATA.number(row, "high") == 0 ? 1 : 0);
        for (Family family : List.of(Family.LOGISTIC, Family.POISSON)) {
            assertRefused(
                    () -> fit(
                            Regression.of("high", "x", "rare")
                                    .withCategorical("rare")
                                    .withFamily(family),
                            data,
                            FAY),
                    "separation",
                    "perfectly by rare=1.");
        }
        Regression complete = Regression.of("high", "y").withFamily(Family.LOGISTIC);
        assertRefused(() -> fit(complete, data, FAY), "separation", "by y.");
        assertWarns(complete.withBy(List.of("b")).applyTo(data, FAY), "where b = 0", "where b = 1", "separation");
        assertWarns(
                Regression.of("high", "x")
                        .withFamily(Family.LOGISTIC)
                        .withBy(List.of("rare"))
                        .applyTo(data, FAY),
                "never varies where rare = 1");
    }

    @ParameterizedTest
    @EnumSource(
            names = {"GAMMA", "ORDINAL", "MULTINOMIAL", "COX"},
            mode = EnumSource.Mode.EXCLUDE)
    void aCategoryInOnePsuFailsAloneUnlessItIsTheReference(Family family) {
        Table data = Tables.with(DATA, "rare", row -> row < 15 ? 1 : 0);
        Regression model =
                Regression.of("b", "x", "rare").withCategorical("rare").withFamily(family);
        assertArrayEquals(new double[] {0, 0, 6}, Tables.numbers(fit(model, data, BRR), "failed_replicates"));
        assertWarns(model.applyTo(data, BRR), "(rare=1) is undefined in 6 of the 12");
        assertArrayEquals(
                new double[] {6, 6, 6},
                Tables.numbers(fit(model.withReference("rare", "1"), data, BRR), "failed_replicates"));
        assertWarns(model.withReference("rare", "1").applyTo(data, BRR), "singular or separated in replicates ");
    }

    @Test
    void generatedAndSuppliedWeightsAgreeOnAnyThreads() {
        Table wide = Samples.withColumns(DATA, BRR);
        Regression model = Regression.of("high", "x", "a")
                .withCategorical("a")
                .withFamily(Family.LOGISTIC)
                .withBy(List.of("b"));
        double[] expected = Tables.numbers(
                model.applyTo(DATA, BRR, Samples.threads(1)).value().coefficients(), "se");
        assertArrayEquals(
                expected,
                Tables.numbers(
                        model.applyTo(wide, Samples.supplied(wide, BRR), Samples.threads(4))
                                .value()
                                .coefficients(),
                        "se"));
    }

    @Test
    void wrongSettingsAndValuesAreNamed() {
        assertRefused(
                () -> fit(Regression.of("a", "x").withFamily(Family.LOGISTIC), DATA, FAY),
                "'a' is 2 in row",
                "(see: event)");
        assertRefused(
                () -> fit(Regression.of("a", "x").withFamily(Family.LOGISTIC).withEvent("3"), DATA, FAY),
                "never 3",
                "0, 1 and 2");
        assertRefused(
                () -> fit(Regression.of("y", "a").withReference("a", "7"), DATA, FAY), "level 7 of 'a'", "0, 1 and 2");
        assertRefused(() -> fit(Regression.of("y", "x").withCategorical("x"), DATA, FAY), "more than 500 categories");
        assertRefused(() -> fit(Regression.of("y", "x").withCategorical("a"), DATA, FAY), "no predictor");
        assertRefused(() -> fit(Regression.of("y", "y"), DATA, FAY), "both the response and a predictor");
        assertRefused(
                () -> fit(Regression.of("a", "x").withFamily(Family.POISSON).withExposure("b"), DATA, FAY),
                "exposure 'b' is 0");
        assertWarns(Regression.of("y", "x", "a", "h").withCategorical("h").applyTo(DATA, FAY), "no F test for (Model)");
    }

    @Provide
    Arbitrary<Family> families() {
        return Arbitraries.of(Family.LINEAR, Family.LOGISTIC, Family.POISSON);
    }
}
