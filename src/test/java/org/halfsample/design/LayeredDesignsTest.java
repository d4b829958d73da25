package org.halfsample.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.design.sample.UnitTotals;
import org.halfsample.design.sample.UnitVariance;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Second stages, lone PSUs and censuses. The figures of R for these data are among the reference cases. */
class LayeredDesignsTest {
    private static final Table DATA = Tables.reference("two-stages-lonely.csv");
    private static final Sampling ONE_STAGE =
            Sampling.of("w").withStrata("stratum").withPsu("psu").withFpc("psu_count");
    private static final Sampling TWO_STAGES =
            ONE_STAGE.withSecondStage("segment").withSecondStageFpc("segment_count");
    private static final Sampling AVERAGED = TWO_STAGES.withSinglePsu(SinglePsu.AVERAGE);

    static Stream<Sampling> designs() {
        return Stream.of(ONE_STAGE, TWO_STAGES, TWO_STAGES.withLargeStrata(LargeStrata.TWO_GROUPS))
                .flatMap(design -> Stream.of(
                                SinglePsu.CENTER, SinglePsu.AVERAGE, SinglePsu.COLLAPSE, SinglePsu.CERTAINTY)
                        .map(design::withSinglePsu));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void theJackknifeGivesATotalTheLinearisedVarianceFromSumsAndFromWeights(Sampling sampling) throws IOException {
        SurveyDesign linearised = sampling.applyTo(DATA).value();
        SurveyDesign jackknife =
                stored(Replication.of(Method.JKN).applyTo(linearised).value());
        Table wide = Samples.withColumns(DATA, jackknife);
        double variance = Samples.variance(DATA, linearised);

        assertEquals(variance, Samples.variance(DATA, stored(linearised)));
        assertClose(variance, Samples.variance(DATA, jackknife), 1e-10);
        assertClose(variance, Samples.variance(wide, Samples.supplied(wide, jackknife)), 1e-10);
    }

    @ParameterizedTest
    @MethodSource("designs")
    void everyWayToWriteTheQuadraticFormAgrees(Sampling sampling) {
        UnitVariance form = new UnitVariance(sampling.applyTo(DATA).value().requireStructure());
        Random random = new Random(3);
        UnitTotals a = new UnitTotals(form.positions());
        UnitTotals b = new UnitTotals(form.positions());
        UnitTotals both = new UnitTotals(form.positions());
        for (int position = 0; position < form.positions(); position++) {
            double value = 1 + random.nextGaussian();
            (random.nextBoolean() ? a : b).add(position, value);
            both.add(position, value);
        }
        double covariance = (form.variance(both) - form.variance(a) - form.variance(b)) / 2;
        double[] product = form.product(a);
        double[] ofA = form.deviations(a);
        double[] ofB = form.deviations(b);
        double[] squares = new double[form.squares()];
        form.forEachSquare(a, (square, sum) -> squares[square] += form.coefficient(square) * sum * sum);

        assertClose(
                covariance,
                IntStream.range(0, product.length)
                        .mapToDouble(i -> product[i] * b.sum(i))
                        .sum(),
                1e-10);
        assertClose(
                covariance,
                IntStream.range(0, ofA.length).mapToDouble(i -> ofA[i] * ofB[i]).sum(),
                1e-10);
        assertClose(
                form.variance(a),
                IntStream.range(0, squares.length).mapToDouble(i -> squares[i]).sum(),
                1e-10);
    }

    @Test
    void theBootstrapOfTwoStagesIsRightOnAverageAndWarnsOfNegativeWeights() {
        SurveyDesign linearised = AVERAGED.applyTo(DATA).value();
        Outcome<SurveyDesign> bootstrap =
                Replication.of(Method.BOOTSTRAP).withReplicates(4000).applyTo(linearised);

        assertClose(Samples.variance(DATA, linearised), Samples.variance(DATA, bootstrap.value()), 0.06);
        assertWarns(Replication.halfSamples().withFallback(true).applyTo(linearised), "JKn was used");
        assertWarns(bootstrap, "negative", "two stages", "JKn");
    }

    @Test
    void theSecondStageAddsNoDegreesOfFreedomAndAPsuStaysOnePsu() {
        Table drawn = Tables.filter(DATA, row -> DATA.number(row, "stratum") < 3);
        SurveyDesign design = TWO_STAGES.applyTo(drawn).value().withDegreesRule(DegreesRule.DOMAIN);
        Estimates means = Estimates.of(Statistic.MEAN, "y");

        assertEquals(3, design.degreesOfFreedom());
        assertThat(design.summary()).contains("PSUs: 5,", "Second stage:", "linearised");
        assertThat(Tables.numbers(
                        means.withBy("stratum").applyTo(drawn, design).value().estimates(), "df"))
                .containsExactly(2, 1);
        assertThat(Tables.numbers(
                        means.withBy("stratum", "psu")
                                .applyTo(drawn, design)
                                .value()
                                .estimates(),
                        "se"))
                .hasSize(5)
                .containsOnly(Double.NaN);
    }

    @Test
    void onlyTheJackknifeCentresALonePsu() {
        SurveyDesign centred =
                ONE_STAGE.withSinglePsu(SinglePsu.CENTER).applyTo(DATA).value();

        assertRefused(
                () -> Replication.of(Method.FAY).applyTo(centred), "centres lone PSUs", "Use JKn", "or linearise");
        assertWarns(Replication.halfSamples().withFallback(true).applyTo(centred), "JKn was used");
    }

    @Test
    void ifEveryPsuIsLoneTheyAreComparedWithEachOther() {
        Table data = Tables.of("h,psu,w,y", "1,1,1,1", "2,1,1,2", "3,1,1,6");
        SurveyDesign centred =
                Samples.CLUSTERED.withSinglePsu(SinglePsu.CENTER).applyTo(data).value();

        assertClose(4 + 1 + 9, Samples.variance(data, centred), 1e-12);
        assertClose(
                4 + 1 + 9,
                Samples.variance(
                        data, Replication.of(Method.JKN).applyTo(centred).value()),
                1e-12);
        assertEquals(2, centred.degreesOfFreedom());
        assertRefused(
                () -> Samples.CLUSTERED.withSinglePsu(SinglePsu.AVERAGE).applyTo(data),
                "no variance to take the average of");
    }

    @Test
    void aCensusHasNoVariance() throws IOException {
        Table data = Tables.of("all,y", "3,1", "3,2", "3,6");
        Outcome<SurveyDesign> census = Sampling.unweighted().withFpc("all").applyTo(data);
        SurveyDesign design = Replication.of(Method.JKN)
                .withFallback(true)
                .applyTo(stored(census.value()))
                .value();
        Table mean =
                Estimates.of(Statistic.MEAN, "y").applyTo(data, design).value().estimates();

        assertWarns(census, "all standard errors are 0");
        assertThat(Stream.of("estimate", "se", "ci_low", "ci_high").map(column -> mean.number(0, column)))
                .containsExactly(3.0, 0.0, 3.0, 3.0);
        assertRefused(() -> Replication.of(Method.JKN).applyTo(design), "For a census");
    }

    @Test
    void aSecondStageThatCannotBeEstimatedIsNamed() {
        String header = "stratum,psu,psu_count,segment,segment_count,w";
        String other = "1,2,5,1,1,1";
        assertRefused(
                () -> TWO_STAGES.applyTo(Tables.of(header, "1,1,5,1,4,1", other)),
                "Only one second-stage unit",
                "PSU 1 of stratum 1");
        assertWarns(
                TWO_STAGES.withSinglePsu(SinglePsu.CERTAINTY).applyTo(Tables.of(header, "1,1,5,1,4,1", other)),
                "It is left out");
        assertRefused(
                () -> TWO_STAGES.applyTo(Tables.of(header, "1,1,5,1,4,1", "1,1,5,2,3,1", other)),
                "several values (3 and 4)");
        assertRefused(
                () -> TWO_STAGES.applyTo(Tables.of(header, "1,1,5,1,2,1", "1,1,5,2,2,1", "1,1,5,3,2,1", other)),
                "has 3 second-stage units");
        assertRefused(
                () -> TWO_STAGES.applyTo(Tables.of(header, "1,1,5,1,4,1", "1,1,5,,4,1", other)),
                "is missing in rows of PSU 1");
        assertRefused(() -> ONE_STAGE.withSecondStageFpc("segment_count").applyTo(DATA), "needs the columns");
        assertWarns(AVERAGED.withFpc(null).applyTo(DATA), "second stage has no effect");
    }

    @Test
    void severalColumnsMakeOneNameThatNoOtherCombinationHas() throws IOException {
        Table data = Tables.of(
                "a,b,y", "x|,y,1", "x|,y,2", "x,|y,4", "x,|y,8", "1.10,2,0", "1.10,2,3", "1,10.2,0", "1,10.2,5");
        Sampling sampling = Sampling.unweighted().withStrataColumns(List.of("a", "b"));
        SurveyDesign design = stored(sampling.applyTo(data).value());

        assertThat(Tables.texts(DesignTables.strata(design, data.schema()), "stratum"))
                .containsExactlyInAnyOrder("x\\||y", "x|\\|y", "1.1|2", "1|10.2");
        assertClose(1 + 16 + 9 + 25, Samples.variance(data, design), 1e-12);
        assertRefused(() -> sampling.applyTo(Tables.of("a,b", "1,1", "1,")), "one of the columns 'a' and 'b'", "row 2");
    }

    static SurveyDesign stored(SurveyDesign design) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DesignFile.write(design, out);
        return DesignFile.read(new ByteArrayInputStream(out.toByteArray()));
    }
}
