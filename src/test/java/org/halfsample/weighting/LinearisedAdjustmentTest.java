package org.halfsample.weighting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.halfsample.design.DesignFile;
import org.halfsample.design.Distance;
import org.halfsample.design.Sampling;
import org.halfsample.design.SurveyDesign;
import org.halfsample.estimate.EstimateResults;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.model.Family;
import org.halfsample.model.Regression;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;

class LinearisedAdjustmentTest {
    private static final WeightLimit TOP = new WeightLimit(WeightLimit.Kind.QUANTILE, 0.95);

    /** A sample with a response r, further classes c, domains g and an event e. */
    private static Table sample(long seed, int strata, int rows) {
        Random random = new Random(seed);
        Table data = Samples.random(seed, strata, 2, 4, rows);
        data = Tables.with(
                data, "r", row -> random.nextInt(5) == 0 ? 8 + random.nextInt(2) : Math.min(1, random.nextInt(4)));
        data = Tables.with(data, "c", row -> random.nextInt(2));
        data = Tables.with(data, "g", row -> random.nextInt(3));
        return Tables.with(data, "e", row -> random.nextInt(2));
    }

    private static Adjustment randomStep(Random random, Table data) {
        boolean every = random.nextInt(6) > 0;
        Nonresponse response = Nonresponse.of("r")
                .withIneligibleCodes(List.of("9"))
                .withUnknownCodes(List.of("8"))
                .withIneligibleKept(random.nextBoolean())
                .withEveryReplicate(every);
        return switch (random.nextInt(8)) {
            case 0, 1 ->
                response.withClasses(List.of("a", "c").subList(0, random.nextInt(3)))
                        .withMerging(random.nextBoolean() ? null : new Merging(70, 9));
            case 2, 3 -> response.withPredictors(List.of("x")).withCategoricalPredictors(List.of("a"));
            case 4 -> Trimming.above(TOP).withEveryReplicate(false);
            default -> randomCalibration(random, data).withEveryReplicate(every);
        };
    }

    private static Calibration randomCalibration(Random random, Table data) {
        double size = Arrays.stream(Tables.numbers(data, "w")).sum();
        double sum = IntStream.range(0, data.rowCount())
                .mapToDouble(row -> data.number(row, "w") * data.number(row, "x"))
                .sum();
        boolean shares = random.nextInt(3) == 0;
        double whole = shares ? 1 : size;
        List<String> rows =
                new ArrayList<>(List.of("0,,,," + 0.3 * whole, "1,,,," + 0.35 * whole, "2,,,," + 0.35 * whole));
        if (random.nextBoolean()) {
            rows.addAll(List.of(",0,,," + 0.45 * whole, ",1,,," + 0.55 * whole));
        }
        if (random.nextBoolean()) {
            rows.addAll(List.of(",,0,," + 0.5 * whole, ",,1,," + 0.5 * whole, ",,,," + size));
        }
        if (random.nextBoolean() && (!shares || rows.size() > 5)) {
            rows.add(",,,x," + 1.005 * sum);
        }
        Distance distance = Distance.values()[random.nextInt(Distance.values().length)];
        Calibration calibration = Calibration.to(
                        ControlTotals.read(Tables.of("a,b,c,of,total", rows.toArray(String[]::new))))
                .withShares(shares)
                .withNegativeWeights(true)
                .withDistance(distance);
        return distance == Distance.LOGIT ? calibration.withBounds(0.2, 4) : calibration;
    }

    private static SurveyDesign stored(SurveyDesign design) throws IOException {
        return DesignFile.read(new ByteArrayInputStream(text(design).getBytes(StandardCharsets.UTF_8)));
    }

    private static String text(SurveyDesign design) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DesignFile.write(design, bytes);
        return bytes.toString(StandardCharsets.UTF_8);
    }

    @Property(tries = 50, seed = "1")
    void anyChainGivesTheVariancesOfShrunkenReplicatesOnAnySubset(@ForAll int seed) throws IOException {
        Random random = new Random(seed);
        Table data = sample(seed, 7, 20);
        Shrunken both = Shrunken.of(data, Samples.CLUSTERED.withFpc(random.nextBoolean() ? "population" : null));
        for (int steps = random.nextInt(1, 5); steps > 0; steps--) {
            both = both.adjusted(randomStep(random, data));
        }
        SurveyDesign linearised = stored(both.linearised());
        Table some = Tables.filter(both.data(), row -> data.number(row, "y") > 11);

        Estimates estimates = Estimates.of(Statistic.MEAN, "y")
                .with(Statistic.TOTAL, List.of("x"))
                .with(Statistic.QUANTILE, List.of("y"))
                .withProbabilities(List.of(0.5))
                .withRatio("y", "x")
                .withBy("g");
        EstimateResults expected = estimates.applyTo(some, both.replicated()).value();
        EstimateResults found = estimates.applyTo(some, linearised).value();
        Shrunken.assertSame(expected.estimates(), found.estimates(), "se");
        Shrunken.assertSame(expected.differences(), found.differences(), "se");
        assertThat(Tables.numbers(found.covariances(), "correlation"))
                .containsExactly(Tables.numbers(expected.covariances(), "correlation"), within(Shrunken.TOLERANCE));
        for (Regression model : List.of(
                Regression.of("y", "x", "g"), Regression.of("e", "x", "g").withFamily(Family.LOGISTIC))) {
            var replicated = model.applyTo(some, both.replicated()).value();
            var own = model.applyTo(some, linearised).value();
            Shrunken.assertSame(replicated.coefficients(), own.coefficients(), "se");
            Shrunken.assertSame(replicated.tests(), own.tests(), "p_value");
        }
    }

    @Property(tries = 12, seed = "2")
    void soDoHouseholdsAndBoundsAndTheStepsAfterThem(@ForAll int seed, @ForAll boolean household) throws IOException {
        Random random = new Random(seed);
        Table people = Tables.with(sample(seed, 7, 20), "home", row -> row / 3);
        Table data = Tables.with(people, "v", row -> 5 + (people.number(row, "home") + people.number(row, "psu")) % 13);
        double size = Arrays.stream(Tables.numbers(data, "v")).sum();
        Calibration step = Calibration.to(ControlTotals.read(Tables.of(
                "a,b,total",
                "0,," + 0.33 * size,
                "1,," + 0.33 * size,
                "2,," + 0.34 * size,
                ",0," + 0.5 * size,
                ",1," + 0.5 * size)));
        Shrunken both = Shrunken.of(data, Sampling.of("v").withStrata("h").withPsu("psu"))
                .adjusted(step.withDistance(Distance.LINEAR)
                        .withBounds(household ? 0.4 : 0.8, household ? 1.6 : 1.25)
                        .withHousehold(household ? List.of("h", "psu", "home") : List.of()))
                .adjusted(Nonresponse.of("e").withClasses(List.of("c").subList(0, random.nextInt(2))));
        Table some = Tables.filter(both.data(), row -> data.number(row, "y") > 12);
        Estimates means = Estimates.of(Statistic.MEAN, "y").withBy("g");

        Shrunken.assertSame(
                means.applyTo(some, stored(both.replicated())).value().estimates(),
                means.applyTo(some, stored(both.linearised())).value().estimates(),
                "se");
    }

    private static Table manyRows() {
        Random random = new Random(2);
        return Tables.with(sample(2, 40, 40), "domain", row -> random.nextInt(40));
    }

    private static Calibration raking(Distance distance) {
        return Calibration.to(ControlTotals.read(Tables.of(
                        "a,b,c,total", "0,,,2e4", "1,,,3e4", "2,,,3e4", ",0,,4e4", ",1,,4e4", ",,0,5e4", ",,1,3e4")))
                .withDistance(distance);
    }

    /** Standard errors come from the expanded form here, and covariances from the residuals of every row. */
    @Test
    void smallDomainsAmongManyPsusGetTheVariancesOfTheResiduals() {
        Table data = manyRows();
        SurveyDesign design = Sampling.of("w").withStrata("h").applyTo(data).value();
        for (Adjustment step : List.of(Nonresponse.of("e").withClasses(List.of("g")), raking(Distance.LINEAR))) {
            design = step.applyTo(data, design).value().design();
        }
        EstimateResults results = Estimates.of(Statistic.TOTAL, "y")
                .withBy("domain")
                .applyTo(data, design)
                .value();
        Table pairs = results.covariances();
        Table variances =
                Tables.filter(pairs, row -> pairs.number(row, "first_row") == pairs.number(row, "second_row"));

        assertThat(variances.rowCount()).isEqualTo(40);
        for (int row = 0; row < 40; row++) {
            assertClose(
                    Math.sqrt(variances.number(row, "covariance")),
                    results.estimates().number(row, "se"),
                    1e-11);
        }
    }

    @Test
    void aControlledTotalHasNoError() {
        Table data = manyRows();
        for (Sampling sampling : List.of(Samples.CLUSTERED, Sampling.of("w").withStrata("h"))) {
            SurveyDesign design = raking(Distance.RAKING)
                    .applyTo(data, sampling.applyTo(data).value())
                    .value()
                    .design();
            for (String margin : List.of("a", "b", "c")) {
                Table counts = Estimates.of()
                        .withCount()
                        .withBy(margin)
                        .applyTo(data, design)
                        .value()
                        .estimates();
                assertThat(Tables.numbers(counts, "se")).containsOnly(0);
            }
        }
    }

    @Test
    void trimmingIsRefusedWithItsRemedies() {
        Table data = sample(3, 4, 10);
        assertRefused(
                () -> Trimming.above(TOP)
                        .applyTo(data, Samples.CLUSTERED.applyTo(data).value()),
                "Trimming cannot be linearised",
                "Generate replicates",
                "as constants");
    }

    @Test
    void damagedEquationsAreRefused() throws IOException {
        Table data = sample(4, 4, 10);
        String text = text(raking(Distance.RAKING)
                .applyTo(data, Samples.CLUSTERED.applyTo(data).value())
                .value()
                .design());
        for (String damaged : List.of(
                text.replaceFirst("(\"unitSums\" : \\[ \").{4}", "$1"),
                text.replaceFirst("(\"jacobian\" : \\[ \")", "$1!"),
                text.replace("\"blocks\" : [ 7 ]", "\"blocks\" : [ 6 ]"),
                text.replace("\"equations\"", "\"other\""))) {
            assertRefused(
                    () -> DesignFile.read(new ByteArrayInputStream(damaged.getBytes(StandardCharsets.UTF_8))),
                    "damaged");
        }
    }
}
