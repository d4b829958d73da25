package org.halfsample.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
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

/** Identities and named failures of the families, the curves and the margins. */
class FamiliesTest {
    private static final Table PLAIN = Samples.random(7, 10, 2, 2, 25);
    private static final Table DATA = extended(PLAIN);
    private static final SurveyDesign FAY = Samples.fay(DATA);

    private static Table extended(Table plain) {
        Table data = Tables.with(
                plain, "level", row -> Math.max(0, Math.min(2, Math.floor(plain.number(row, "y") / 2 - 5.5))));
        return Tables.with(data, "high", row -> plain.number(row, "y") > 13 ? 1 : 0);
    }

    private static RegressionResults fit(Regression model, Table data) {
        return model.applyTo(data, FAY).value();
    }

    private static void assertAlike(Table expected, int first, Table found, int second, double tolerance) {
        for (String column : List.of("estimate", "se")) {
            assertClose(expected.number(first, column), found.number(second, column), tolerance);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ORDINAL", "MULTINOMIAL"})
    void twoLevelsGiveTheLogisticModel(Family family) {
        Regression model = Regression.of("high", "x").withMargins("x", List.of(9.0));
        RegressionResults logistic = fit(model.withFamily(Family.LOGISTIC), DATA);
        RegressionResults found = fit(model.withFamily(family), DATA);
        assertAlike(logistic.coefficients(), 1, found.coefficients(), family == Family.ORDINAL ? 0 : 1, 1e-9);
        assertAlike(logistic.effects(), 0, found.effects(), 1, 1e-9);
    }

    /** With one categorical predictor, a margin is its level's mean, whatever the link and the signs of the weights. */
    @ParameterizedTest
    @EnumSource(names = {"LINEAR", "LOGISTIC", "POISSON", "PROBIT", "PREVALENCE", "GAMMA", "ORDINAL", "MULTINOMIAL"})
    void aSaturatedModelHasTheGroupsMeansAsMargins(Family family) {
        Table data = extended(Samples.random(3, 10, 3, 3, 30));
        SurveyDesign design = Samples.design(data, Samples.CLUSTERED, Replication.of(Method.BRR));
        assertThat(Arrays.stream(Samples.weights(data, design))
                        .flatMapToDouble(Arrays::stream)
                        .min()
                        .orElseThrow())
                .isNegative();
        String response = family == Family.GAMMA ? "x" : "high";
        Table means = Estimates.of(Statistic.MEAN, response)
                .withBy("a")
                .applyTo(data, design)
                .value()
                .estimates();
        Table margins = Regression.of(response, "a")
                .withCategorical("a")
                .withFamily(family)
                .withMargins("a")
                .applyTo(data, design)
                .value()
                .margins()
                .estimates();
        IntStream.range(0, 3).forEach(k -> assertAlike(means, k, margins, margins.rowCount() - 3 + k, 1e-8));
    }

    @Test
    void aSeparatedReplicateKeepsItsMarginsAtTheirLimit() {
        // The only events of one category lie in the first PSU, which half of the replicates drop.
        Table data = Tables.with(DATA, "event", row -> DATA.number(row, "a") == 2 && row > 20 ? 0 : row % 2);
        SurveyDesign design = Samples.design(data, Samples.CLUSTERED, Replication.of(Method.BRR));
        Table means = Estimates.of(Statistic.MEAN, "event")
                .withBy("a")
                .applyTo(data, design)
                .value()
                .estimates();
        for (String reference : List.of("0", "2")) {
            Outcome<RegressionResults> found = Regression.of("event", "a")
                    .withReference("a", reference)
                    .withFamily(Family.LOGISTIC)
                    .withMargins("a")
                    .applyTo(data, design);
            assertWarns(found, "singular or separated in replicates", "taken at their limit");
            assertThat(found.value().coefficients().number(1, "se")).isNaN();
            IntStream.range(0, 3)
                    .forEach(k -> assertAlike(means, k, found.value().margins().estimates(), k, 1e-7));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ORDINAL", "MULTINOMIAL"})
    void failuresOfLevelsAreNamed(Family family) {
        Regression model = Regression.of("level", "x").withFamily(family);
        Table rare = Tables.with(DATA, "rare", row -> row < 6 ? 3 : DATA.number(row, "level"));
        assertWarns(
                Regression.of("rare")
                        .withFamily(family)
                        .applyTo(rare, Samples.design(rare, Samples.CLUSTERED, Replication.of(Method.BRR))),
                "The level 3 of the response 'rare' has no weight in replicates");
        assertRefused(() -> fit(Regression.of("level", "y").withFamily(family), DATA), "separation", "perfectly by y");
        assertRefused(() -> fit(model, Tables.filter(DATA, row -> DATA.number(row, "level") == 1)), "never varies");
        assertRefused(
                () -> fit(Regression.of("id").withFamily(family), Tables.with(DATA, "id", row -> row % 51)),
                "51 levels");
    }

    @ParameterizedTest
    @EnumSource(names = {"PROBIT", "PREVALENCE"})
    void separationIsNamed(Family family) {
        Table data = Tables.with(DATA, "rare", row -> row % 20 == 0 && DATA.number(row, "high") == 0 ? 1 : 0);
        assertRefused(() -> fit(Regression.of("high", "x", "rare").withFamily(family), data), "separation", "by rare");
    }

    @Test
    void textLevelsFollowTheirOrder() {
        List<String> names = List.of("low", "medium", "high");
        Table data = DATA.with(
                "word",
                IntStream.range(0, DATA.rowCount())
                        .mapToObj(row -> names.get((int) DATA.number(row, "level")))
                        .toArray(String[]::new));
        Regression model = Regression.of("word", "x").withFamily(Family.ORDINAL);
        Table ordered = fit(model.withOrder(names), data).coefficients();
        assertAlike(
                fit(Regression.of("level", "x").withFamily(Family.ORDINAL), data)
                        .coefficients(),
                0,
                ordered,
                0,
                1e-12);
        assertEquals(List.of("x", "(Cut low|medium)", "(Cut medium|high)"), Tables.texts(ordered, "term"));
        assertWarns(model.applyTo(data, FAY), "alphabetical order: high, low and medium");
        assertRefused(() -> fit(model.withOrder(names.subList(0, 2)), data), "leaves out: high");
    }

    @Test
    void anOffsetMovesAnOrdinalSlopeByItself() {
        Regression model = Regression.of("level", "x").withFamily(Family.ORDINAL);
        Table plain = fit(model, DATA).coefficients();
        Table moved = fit(model.withOffset("x"), DATA).coefficients();
        assertClose(plain.number(0, "estimate") - 1, moved.number(0, "estimate"), 1e-9);
        assertClose(plain.number(0, "se"), moved.number(0, "se"), 1e-8);
        assertAlike(plain, 2, moved, 2, 1e-8);
    }

    /** The powers of a calendar year are fitted in another basis, through which the margins must find their way. */
    @Test
    void theOriginOfACurveChangesNeitherItsShapeNorItsMargins() {
        IntFunction<RegressionResults> from = origin -> fit(
                Regression.of("high", "x")
                        .withFamily(Family.LOGISTIC)
                        .withPolynomial("year", 3)
                        .withMargins("year", List.of(origin + 2.0, origin + 15.0)),
                Tables.with(DATA, "year", row -> origin + row % 21));
        RegressionResults near = from.apply(0);
        RegressionResults far = from.apply(2000);
        IntStream.range(0, 3).forEach(row -> assertAlike(near.effects(), row, far.effects(), row, 1e-6));
        assertAlike(near.curves(), 3, far.curves(), 3, 1e-6);
        assertClose(near.tests().number(3, "f"), far.tests().number(3, "f"), 1e-6);
    }

    @Test
    void tiedKnotsAreNamed() {
        assertWarns(Regression.of("y").withSpline("a", 5).applyTo(DATA, FAY), "give only 3 knots");
        assertRefused(() -> fit(Regression.of("y").withSpline("b", 4), DATA), "give only 2 knots");
    }

    @Test
    void anEmptyCellOfAnInteractionLeavesNoMargins() {
        Outcome<RegressionResults> found = Regression.of("y")
                .withInteraction(List.of("a", "b"))
                .withCategorical("a")
                .withCategorical("b")
                .withMargins("a")
                .applyTo(Tables.filter(DATA, row -> DATA.number(row, "a") + DATA.number(row, "b") > 0), FAY);
        assertWarns(found, "no margins of 'a'");
        assertEquals(0, found.value().margins().estimates().rowCount());
    }

    @Test
    void contradictionsAreRefused() {
        Regression model = Regression.of("high", "x", "a").withCategorical("a");
        Map<String, Supplier<Regression>> refusals = Map.of(
                "trials applies only", () -> model.withTrials("a"),
                "successes must lie", () -> model.withFamily(Family.LOGISTIC).withTrials("b"),
                "cannot have an offset",
                        () -> model.withFamily(Family.MULTINOMIAL).withOffset("b"),
                "no intercept that could",
                        () -> model.withFamily(Family.ORDINAL).withIntercept(false),
                "needs values above 0", () -> model.withFamily(Family.GAMMA),
                "no spline or polynomial", () -> model.withSpline("a", 3),
                "a knot twice", () -> model.withSpline("x", List.of(9.0, 9.0, 11.0)),
                "two curves", () -> model.withSpline("x", 3).withPolynomial("x", 2),
                "it is no predictor", () -> model.withMargins("b"),
                "all its levels", () -> model.withMargins("a", List.of(1.0)));
        refusals.forEach((phrase, wrong) -> assertRefused(() -> fit(wrong.get(), DATA), phrase));
    }

    @Test
    void threadsChangeNoBit() {
        Regression model = Regression.of("level", "x")
                .withFamily(Family.ORDINAL)
                .withMargins("x")
                .withFitMeasures(true);
        IntFunction<List<double[]>> on = threads -> {
            RegressionResults found =
                    model.applyTo(DATA, FAY, Samples.threads(threads)).value();
            return List.of(Tables.numbers(found.effects(), "se"), Tables.numbers(found.tests(), "f"));
        };
        assertThat(on.apply(3)).containsExactlyElementsOf(on.apply(1));
    }
}
