package org.halfsample.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.DataSource;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EstimatesTest {
    private static final Table DATA = Tables.of(
            "h,psu,w,y,g,none,se",
            "1,1,1,1,a,,x",
            "1,2,2,2,a,,x",
            "2,1,3,4,,,x",
            "2,2,4,,a,,x",
            "2,2,1,8,b,,x",
            "1,1,0,99,c,,x");
    private static final SurveyDesign BRR = Samples.design(DATA, Samples.CLUSTERED, Replication.of(Method.BRR));

    private static Table of(Estimates estimates) {
        return estimates.applyTo(DATA, BRR).value().estimates();
    }

    @Test
    void missingGroupsCountAndRowsWithoutWeightDoNot() {
        Table means = of(Estimates.of(Statistic.MEAN, "y").withBy("g"));
        assertThat(Tables.texts(means, "g")).containsExactly("a", "b", null);
        assertArrayEquals(new double[] {5 / 3.0, 8, 4}, Tables.numbers(means, "estimate"), 1e-15);
        assertArrayEquals(new double[] {2, 1, 1}, Tables.numbers(means, "n"));
        assertArrayEquals(
                new double[] {7 / 8.0, 1 / 8.0},
                Tables.numbers(of(Estimates.of(Statistic.PROPORTION, "g")), "estimate"),
                1e-15);
    }

    @Test
    void aGroupInOnePsuHasNoStandardError() {
        Estimates means = Estimates.of(Statistic.MEAN, "y").withBy("g");
        assertNull(of(means).text(1, "se"));
        assertEquals(2, of(means).number(1, "failed_replicates"));
        assertWarns(means.applyTo(DATA, BRR), "(g = b, y, mean)", "one PSU");
        assertWarns(means.applyTo(DATA, Samples.fay(DATA)), "no standard error", "one PSU");
    }

    @Test
    void subtotalsAreGivenForUpToSixColumns() {
        Estimates count = Estimates.of().withCount().withSubtotals(true);
        Table found = of(count.withBy("h", "psu", "w", "y", "g", "se"));
        assertThat(Tables.texts(found, "summed_over").stream().distinct()).hasSize(64);
        assertEquals(11, found.number(found.rowCount() - 1, "estimate"));
        assertRefused(() -> of(count.withBy(DATA.schema().names())), "up to 6 grouping columns");
    }

    @ParameterizedTest
    @EnumSource(
            value = Statistic.class,
            names = {"COUNT", "RATIO"},
            mode = EnumSource.Mode.EXCLUDE)
    void aColumnWithoutValuesGivesAMissingEstimate(Statistic statistic) {
        Outcome<EstimateResults> found = Estimates.of(statistic, "none").applyTo(DATA, BRR);
        assertNull(found.value().estimates().text(0, "estimate"));
        assertEquals(0, found.value().estimates().number(0, "n"));
        assertWarns(found, "missing");
    }

    @Test
    void aGroupNamedLikeAResultKeepsBoth() {
        assertThat(of(Estimates.of().withCount().withBy("se")).schema().names()).contains("se", "se (group)");
    }

    @Test
    void schemasAreKnownBeforehand() {
        Estimates estimates = Estimates.of(Statistic.MEAN, "y")
                .withBy("g", "h")
                .withSubtotals(true)
                .withHolm(true);
        EstimateResults results = estimates.applyTo(DATA, BRR).value();
        EstimateSchemas schemas = estimates.schemas(DATA.schema());
        assertEquals(
                List.of(schemas.estimates(), schemas.replicates(), schemas.differences(), schemas.covariances()),
                Stream.of(results.estimates(), results.replicates(), results.differences(), results.covariances())
                        .map(DataSource::schema)
                        .toList());
        assertThat(Tables.texts(results.estimates(), "summed_over").stream().distinct())
                .containsExactly(null, "h", "g", "g, h");
    }

    @Test
    void requestsThatCannotBeMetAreRefused() {
        Table many = Samples.random(1, 2, 2, 2, 400);
        assertRefused(
                () -> Estimates.of(Statistic.PROPORTION, "y").applyTo(many, Samples.fay(many)),
                "more than 1,000 categories",
                "continuous");
        assertRefused(() -> of(Estimates.of(Statistic.MEAN, "g")), "'g' holds the text 'a' in row 1");
        assertRefused(
                () -> Estimates.of(Statistic.GEOMETRIC_MEAN, "a").applyTo(many, Samples.fay(many)),
                "is 0 in row",
                "positive");
        assertRefused(() -> Estimates.of().withConfidence(95), "0.95");
        assertRefused(() -> Estimates.of().withProbabilities(List.of(50.0)), "0.5 for the median");
        assertRefused(
                () -> Estimates.of().withCount().applyTo(Tables.filter(DATA, row -> row == 5), BRR),
                "No row of the data has a weight");
    }

    @Test
    void quantilesReachTheirProbabilityDespiteRounding() {
        Table data = Tables.of("h,psu,w,y", "1,1,.1,1", "1,2,.2,2", "1,1,.4,3", "1,2,.1,3", "1,2,.2,7");
        Estimates quantiles =
                Estimates.of(Statistic.QUANTILE, "y").withProbabilities(List.of(0.0, 0.3, 0.55, 0.8, 1.0));
        assertArrayEquals(
                new double[] {1, 2, 3, 3, 7},
                Tables.numbers(
                        quantiles.applyTo(data, Samples.fay(data)).value().estimates(), "estimate"));
        assertArrayEquals(
                new double[] {1, 2, 2.5, 3, 7},
                Tables.numbers(
                        quantiles
                                .withQuantileRule(QuantileRule.INTERPOLATED)
                                .applyTo(data, Samples.fay(data))
                                .value()
                                .estimates(),
                        "estimate"),
                1e-14);
        assertWarns(quantiles.applyTo(data, Samples.fay(data)), "no standard error", "Woodruff");
        assertWarns(
                quantiles
                        .withQuantileVariance(QuantileVariance.REPLICATE)
                        .applyTo(data, Samples.design(data, Samples.CLUSTERED, Replication.of(Method.JKN))),
                "inconsistent");
    }

    @Test
    void stackedImputationsEqualPlausibleValues() {
        Table wide = Tables.of("h,psu,w,v1,v2", "1,1,1,1,1", "1,2,2,2,3", "2,1,3,1,1", "2,2,4,2,2");
        Table stacked = Tables.of(
                "h,psu,w,v,m",
                "1,1,1,1,1",
                "1,2,2,2,1",
                "2,1,3,1,1",
                "2,2,4,2,1",
                "1,1,1,1,2",
                "1,2,2,3,2",
                "2,1,3,1,2",
                "2,2,4,2,2");
        Table first = Estimates.of(Statistic.PROPORTION, "v2")
                .withImputations(Imputations.inColumns(List.of("v#")))
                .applyTo(wide, Samples.fay(wide))
                .value()
                .estimates();
        Table second = Estimates.of(Statistic.PROPORTION, "v")
                .withImputations(Imputations.inRows("m"))
                .applyTo(stacked, Samples.fay(wide))
                .value()
                .estimates();
        assertArrayEquals(new double[] {0.4, 0.5, 0.1}, Tables.numbers(first, "estimate"), 1e-15);
        assertArrayEquals(Tables.numbers(first, "se"), Tables.numbers(second, "se"));
        assertRefused(
                () -> Estimates.of(Statistic.MEAN, "w")
                        .withImputations(Imputations.inColumns(List.of("v#")))
                        .schemas(wide.schema()),
                "None of the analysed columns");
    }
}
