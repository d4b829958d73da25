package org.halfsample.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.halfsample.analysis.Analysis;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.Sampling;
import org.halfsample.design.SuppliedWeights;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A linearised variance is the limit of a replicate variance whose factors are shrunk towards 1. The replicates here
 * are a jackknife's, shrunk in both directions, so that what is left is of the second order.
 */
class LinearisedModelsTest {
    private static final double SHRINK = 1e-3;
    private static final double TOLERANCE = 2e-6;

    private static Table sample(long seed) {
        Table plain = Samples.random(seed, 9, 2, 4, 25);
        Random random = new Random(seed + 1);
        Table data = Tables.with(plain, "high", row -> plain.number(row, "y") + 2 * random.nextGaussian() > 13 ? 1 : 0);
        data = Tables.with(
                data,
                "level",
                row -> Math.max(0, Math.min(3, Math.floor(plain.number(row, "y") / 3 - 2.3 + random.nextGaussian()))));
        data = Tables.with(data, "positive", row -> Math.exp(plain.number(row, "y") / 5));
        data = Tables.with(data, "half", row -> random.nextInt(2));
        data = Tables.with(data, "z1", row -> row % 13 == 0 ? Double.NaN : random.nextGaussian());
        return Tables.with(data, "z2", row -> row % 13 == 0 ? Double.NaN : random.nextGaussian());
    }

    /** Holds that some tables have the same figures under linearisation as under the shrunken replicates. */
    private static <R> void assertIdentity(Table data, Analysis<R> analysis, Function<R, List<Table>> tables) {
        Sampling sampling = Samples.CLUSTERED.withFpc("population");
        SurveyDesign jackknife = Samples.design(data, sampling, Replication.of(Method.JKN));
        double[][] weights = Samples.weights(data, jackknife);
        List<Double> coefficients = new ArrayList<>();
        Table wide = data;
        for (int r = 0; r < 2 * jackknife.replicates(); r++) {
            int own = r / 2 + 1;
            double step = r % 2 == 0 ? SHRINK : -SHRINK;
            wide = Tables.with(
                    wide, "rep" + (r + 1), row -> weights[row][0] + step * (weights[row][own] - weights[row][0]));
            coefficients.add(jackknife.rule().coefficients().get(own - 1) / (2 * SHRINK * SHRINK));
        }
        SurveyDesign shrunken = SuppliedWeights.of("w")
                .withPrefix("rep")
                .withCoefficients(coefficients)
                .withDegreesOfFreedom(jackknife.degreesOfFreedom())
                .applyTo(wide)
                .value();
        List<Table> expected = tables.apply(analysis.applyTo(wide, shrunken).value());
        List<Table> found = tables.apply(
                analysis.applyTo(data, sampling.applyTo(data).value()).value());
        IntStream.range(0, found.size()).forEach(k -> assertAlike(expected.get(k), found.get(k)));
    }

    private static void assertAlike(Table expected, Table found) {
        assertEquals(expected.rowCount(), found.rowCount());
        String column = Stream.of("se", "f", "correlation")
                .filter(found.schema()::has)
                .findFirst()
                .orElseThrow();
        double[] own = Tables.numbers(found, column);
        assertThat(Arrays.stream(own).filter(value -> value > 0))
                .as("%s", found)
                .isNotEmpty();
        for (int row = 0; row < own.length; row++) {
            double other = expected.number(row, column);
            // The statistic of a test rests on a whole matrix, and a correlation may be near 0.
            double scale = "se".equals(column) ? Math.abs(other) : 20 * Math.max(1, Math.abs(other));
            assertEquals(
                    other,
                    own[row],
                    Double.isNaN(other) ? 0 : TOLERANCE * scale,
                    column + " in row " + row + " of\n" + found);
        }
    }

    private static Regression model(Family family) {
        String response = switch (family.range) {
            case SHARE -> "high";
            case LEVELS, COUNT -> "level";
            default -> "positive";
        };
        return Regression.of(response, "x", "a").withCategorical("a").withFamily(family);
    }

    @ParameterizedTest
    @EnumSource(value = Family.class, mode = EnumSource.Mode.EXCLUDE, names = "COX")
    void everyTableOfEveryFamily(Family family) {
        Regression model = model(family)
                .withInteraction(List.of("x", "b"))
                .withSpline("x", 3)
                .withMargins("a")
                .withMargins("x", List.of(9.0, 11.0))
                .withFitMeasures(true);
        for (int seed = 1; seed <= 2; seed++) {
            assertIdentity(
                    sample(seed + 10L * family.ordinal()),
                    model,
                    found -> List.of(
                            found.coefficients(),
                            found.covariances(),
                            found.tests(),
                            found.fit(),
                            found.margins().estimates(),
                            found.effects(),
                            found.curves()));
        }
    }

    @ParameterizedTest
    @EnumSource(value = Family.class, mode = EnumSource.Mode.EXCLUDE, names = "COX")
    void groupsAndImputations(Family family) {
        assertIdentity(
                sample(family.ordinal()),
                model(family)
                        .withPolynomial("z1", 2)
                        .withIntercept(family.absorbsIntercept())
                        .withMargins("a")
                        .withFitMeasures(true)
                        .withBy(List.of("half"))
                        .withImputations(Imputations.inColumns(List.of("z#"))),
                found -> List.of(found.coefficients(), found.fit(), found.effects(), found.curves()));
    }

    @Property(tries = 4, seed = "1")
    void correlations(@ForAll long seed, @ForAll boolean listwise) {
        Table data = sample(seed);
        Correlation simple = Correlation.of(List.of("x", "y", "z1"))
                .withListwiseDeletion(listwise)
                .withBy(List.of("b"));
        Table twinned = Tables.with(data, "twin", row -> 2 * data.number(row, "a") + 1);
        for (Correlation own : List.of(simple, simple.withControls(List.of("a", "twin", "level")))) {
            assertIdentity(twinned, own, found -> List.of(found.estimates(), found.covariances()));
        }
    }

    @Property(tries = 4, seed = "1")
    void classificationAnalysis(@ForAll long seed) {
        ClassificationAnalysis analysis = ClassificationAnalysis.of("x", List.of("level", "high"))
                .withSplits(4)
                .withBy(List.of("b"));
        assertIdentity(sample(seed), analysis, found -> List.of(found.estimates(), found.covariances()));
    }

    /** Each row is a PSU, so a small group's covariances take the sparse way, and those of all rows the dense one. */
    @Test
    void smallGroupsGetTheCovariancesOfAModelWithTheirInteractions() {
        Table plain = Samples.random(4, 30, 2, 2, 60);
        Table data = Tables.with(plain, "group", row -> row % 12);
        SurveyDesign design = Sampling.of("w").withStrata("h").applyTo(data).value();
        assertThat(data.rowCount()).isGreaterThan(4096);
        Table grouped = Regression.of("y", "x")
                .withBy(List.of("group"))
                .applyTo(data, design)
                .value()
                .covariances();
        Table crossed = Regression.of("y", "x", "group")
                .withCategorical("group")
                .withInteraction(List.of("x", "group"))
                .applyTo(data, design)
                .value()
                .covariances();
        // The first group is the reference, and the second's intercept is the sum of the first and third terms.
        assertClose(crossed.number(1, "covariance"), grouped.number(1, "covariance"), 1e-9);
        assertClose(
                crossed.number(0, "covariance") + crossed.number(2, "covariance"),
                grouped.number(2, "covariance"),
                1e-7);
    }

    /** Controls that are nearly collinear are read in another basis than the one in which the rows are kept. */
    @Test
    void powersOfAYearControlAsThoseOfItsDepartureDo() {
        Table data = sample(3);
        for (int power = 1; power <= 3; power++) {
            int own = power;
            data = Tables.with(data, "near" + power, row -> Math.pow(row % 21 - 10, own));
            data = Tables.with(data, "far" + power, row -> Math.pow(2000 + row % 21, own));
        }
        Table all = data;
        SurveyDesign design = Samples.CLUSTERED.applyTo(all).value();
        ToDoubleFunction<String> se = name -> Correlation.of(List.of("x", "y"))
                .withControls(List.of(name + 1, name + 2, name + 3))
                .applyTo(all, design)
                .value()
                .estimates()
                .number(0, "se");
        assertClose(se.applyAsDouble("near"), se.applyAsDouble("far"), 1e-8);
    }
}
