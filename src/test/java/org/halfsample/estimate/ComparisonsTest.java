package org.halfsample.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;

class ComparisonsTest {
    private static final Table DATA = Samples.random(11, 8, 2, 3, 12);
    private static final SurveyDesign DESIGN = Samples.fay(DATA);
    private static final Estimates MEAN = Estimates.of(Statistic.MEAN, "y");
    private static final Standard STANDARD = Standard.read(Tables.of("a,total", "0,1", "1,2", "2,7"));

    private static EstimateResults results(Estimates estimates, Table data) {
        return estimates.applyTo(data, DESIGN).value();
    }

    @Test
    void theSamplesOwnCompositionChangesNoEstimate() {
        Table sizes = results(Estimates.of().withCount().withBy("a"), DATA).estimates();
        Standard own = Standard.read(
                Table.empty().with("a", Tables.numbers(sizes, "a")).with("total", Tables.numbers(sizes, "estimate")));
        assertClose(
                results(MEAN, DATA).estimates().number(0, "estimate"),
                results(MEAN.withStandard(own), DATA).estimates().number(0, "estimate"),
                1e-13);
    }

    @Test
    void aGroupWithoutRowsInAClassNamesIt() {
        Table data = Tables.filter(DATA, row -> DATA.number(row, "a") != 2 || DATA.number(row, "b") == 0);
        Outcome<EstimateResults> found = MEAN.withBy("b").withStandard(STANDARD).applyTo(data, DESIGN);
        assertThat(Tables.numbers(found.value().estimates(), "estimate")[1]).isNaN();
        assertThat(Tables.texts(found.value().estimates(), "note"))
                .containsExactly(null, "not standardised: no rows with a = 2");
        assertWarns(found, "needs rows in every class");
    }

    @Test
    void aStandardisedProportionKeepsItsIntervalAndFlag() {
        Table data = Tables.with(DATA, "all", row -> 1);
        Table shares = results(
                        Estimates.of(Statistic.PROPORTION, "all", "b")
                                .withStandard(STANDARD)
                                .withLevels(List.of("1"))
                                .withProportionInterval(ProportionInterval.KORN_GRAUBARD),
                        data)
                .estimates();
        assertThat(shares.number(0, "estimate")).isOne();
        assertThat(shares.number(0, "ci_low")).isBetween(0.9, 0.999);
        assertThat(Tables.texts(shares, "reliability")).containsExactly("review", "reliable");
    }

    @Test
    void aStandardisedProportionTakesItsEffectiveSizeFromTheClasses() {
        Estimates share = Estimates.of(Statistic.PROPORTION, "b").withLevels(List.of("1"));
        Table classes = results(share.withBy("a"), DATA).estimates();
        double[] weights = {0.1, 0.2, 0.7};
        double binomial = IntStream.range(0, 3)
                .mapToDouble(a -> Math.pow(weights[a], 2)
                        * classes.number(a, "estimate")
                        * (1 - classes.number(a, "estimate"))
                        / classes.number(a, "n"))
                .sum();
        Table wald = results(share.withStandard(STANDARD), DATA).estimates();
        double low = results(share.withStandard(STANDARD).withProportionInterval(ProportionInterval.WILSON), DATA)
                .estimates()
                .number(0, "ci_low");
        // Wilson's limit lies t binomial errors from the estimate, at the effective size.
        double margin = wald.number(0, "estimate") - wald.number(0, "ci_low");
        assertClose(
                margin * Math.sqrt(low * (1 - low) / (DATA.rowCount() * binomial)),
                wald.number(0, "estimate") - low,
                1e-12);
    }

    @Test
    void rowsOutsideTheStandardAreCounted() {
        Standard partial = Standard.read(Tables.of("a,total", "0,1", "1,2", "2,0"));
        long outside = Tables.filter(DATA, row -> DATA.number(row, "a") == 2).rowCount();
        assertThat(MEAN.withStandard(partial).applyTo(DATA, DESIGN).warnings())
                .containsExactly(outside + " rows are in no class of the standard, and were left out.");
    }

    /** The weights that NCHS prints for adults, and the whole population of 274,634 thousand. */
    @Test
    void theBuiltInStandardHasThePublishedWeights() {
        Standard adults = Standard.us2000("age", List.of("60+", " 20-39", "40 - 59"));
        assertThat(IntStream.range(0, 3).mapToDouble(adults::share).toArray())
                .containsExactly(new double[] {0.396579, 0.371795, 0.231626}, within(5e-7));
        assertThat(Stream.of(19.9, 20.0, 39.5, 40.0, 85.0).map(age -> adults.classOf(List.of(Label.of(age)))))
                .containsExactly(-1, 0, 0, 1, 2);
        assertClose(3795.0 / 274_634, Standard.us2000("age", List.of("0", "1+")).share(0), 1e-14);
    }

    @Test
    void badStandardsAreRefused() {
        assertRefused(() -> Standard.read(Tables.of("a,n", "0,1")), "no column 'total'");
        assertRefused(() -> Standard.read(Tables.of("a,total", "0,1", ",1")), "lacks a class");
        assertRefused(() -> Standard.read(Tables.of("a,total", "0,1", "0,2")), "a = 0 a second time");
        assertRefused(() -> Standard.us2000("age", List.of("20-44", "40+")), "overlap");
        assertRefused(() -> Standard.us2000("age", List.of("21-39")), "'21-39' is no age class");
        assertRefused(
                () -> Standard.us2000("age", List.of("20+")).classOf(List.of(Label.of(999))), "'999', which is no age");
        assertRefused(
                () -> results(MEAN.withStandard(Standard.read(Tables.of("a,total", "0,1", "1,1"))), DATA),
                "a = 2, which is no class");
        assertRefused(() -> results(MEAN.withCount().withStandard(STANDARD), DATA), "a count is asked for");
        assertRefused(
                () -> results(MEAN.withBy("a").withStandard(STANDARD), DATA), "grouped by a column of the standard");
    }

    @Test
    void theRestOfTwoGroupsIsTheOther() {
        Estimates all = MEAN.with(Statistic.PROPORTION, List.of("a"))
                .withRatio("y", "x")
                .withCount()
                .withBy("b");
        Table pairs = results(all, DATA).differences();
        Table rests =
                results(all.withComparison(Comparison.againstRest("b")), DATA).differences();
        assertThat(rests.rowCount()).isEqualTo(2 * pairs.rowCount()).isEqualTo(12);
        for (int row = 0; row < pairs.rowCount(); row++) {
            assertClose(pairs.number(row, "estimate"), rests.number(2 * row, "estimate"), 1e-12);
            assertClose(pairs.number(row, "se"), rests.number(2 * row, "se"), 1e-12);
        }
    }

    @Test
    void trendsTakeTheSpacingOfNumbers() {
        Table years = Tables.with(DATA, "year", row -> 2000 + Math.pow(3, DATA.number(row, "a")));
        Table curved = Tables.with(years, "v", row -> 0.5 * Math.pow(years.number(row, "year") - 2002, 2));
        Table trends = results(
                        Estimates.of(Statistic.MEAN, "v", "year").withBy("year").withTrend("year"), curved)
                .trends();
        assertClose(0.5, trends.number(1, "estimate"), 1e-12);
        assertClose(1, trends.number(2, "estimate"), 1e-12);
        assertThat(trends.text(0, "over")).isEqualTo("2001, 2003, 2009");
    }

    @Test
    void comparisonsThatCannotBeMadeAreRefused() {
        assertRefused(
                () -> results(MEAN.withBy("a").withComparison(Comparison.ofPairs("b")), DATA), "not grouped by it");
        assertRefused(
                () -> results(MEAN.withBy("a").withComparison(Comparison.againstReference("a", "7")), DATA)
                        .differences(),
                "which are 0, 1 and 2");
        assertRefused(
                () -> results(
                        Estimates.of(Statistic.QUANTILE, "y").withBy("a").withComparison(Comparison.againstRest("a")),
                        DATA),
                "a quantile is asked for");
        assertRefused(
                () -> results(Estimates.of(Statistic.PROPORTION, "a").withLevels(List.of("yes")), DATA),
                "it has 0, 1 and 2");
        assertRefused(() -> results(Estimates.of().withCount().withRatePer(1000), DATA), "none is asked for");
    }
}
