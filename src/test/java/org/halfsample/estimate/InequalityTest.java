package org.halfsample.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.Sampling;
import org.halfsample.design.SuppliedWeights;
import org.halfsample.design.SurveyDesign;
import org.halfsample.estimate.inequality.Inequality;
import org.halfsample.estimate.inequality.Inequality.LowIncomes;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.Execution;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InequalityTest {
    private static final Table BASE = Samples.random(5, 8, 2, 2, 15);
    private static final Table DATA =
            Tables.with(BASE, "income", row -> Math.ceil(Math.exp(BASE.number(row, "y") / 4)));
    private static final SurveyDesign FAY = Samples.fay(DATA);
    private static final Estimates RATE = Estimates.of(Statistic.POVERTY_RATE, "income");

    static Stream<SurveyDesign> designs() {
        return Stream.of(FAY, FAY.withoutReplicates());
    }

    private static Estimates all(String column) {
        Estimates all = Estimates.of();
        for (Statistic statistic : Statistic.values()) {
            boolean unitless = statistic.isOfIncomes() && statistic != Statistic.POVERTY_THRESHOLD;
            all = unitless ? all.with(statistic, List.of(column)) : all;
        }
        return all;
    }

    private static EstimateResults results(Estimates estimates, Table data, SurveyDesign design) {
        return estimates.applyTo(data, design).value();
    }

    private static void assertSame(Table expected, Table actual, String... columns) {
        assertThat(actual.rowCount()).isEqualTo(expected.rowCount()).isPositive();
        for (String column : columns) {
            for (int row = 0; row < expected.rowCount(); row++) {
                assertThat(actual.number(row, column)).isFinite();
                assertClose(expected.number(row, column), actual.number(row, column), 1e-9);
            }
        }
    }

    private static Outcome<EstimateResults> of(Estimates estimates, double... incomes) {
        Table data = Table.empty().with("income", incomes);
        return estimates.applyTo(data, Sampling.unweighted().applyTo(data).value());
    }

    private static double[] values(Outcome<EstimateResults> found) {
        return Tables.numbers(found.value().estimates(), "estimate");
    }

    @ParameterizedTest
    @MethodSource("designs")
    void neitherTheCurrencyNorTheOrderOfTheRowsMatters(SurveyDesign design) {
        int last = DATA.rowCount() - 1;
        Table other = Tables.rows(
                Tables.with(DATA, "cents", row -> 1e12 * DATA.number(row, "income")),
                IntStream.rangeClosed(0, last).map(row -> last - row).toArray());
        assertSame(
                results(all("income").withBy("a"), DATA, design).estimates(),
                results(all("cents").withBy("a"), other, design).estimates(),
                "estimate",
                "se",
                "deff");
    }

    @ParameterizedTest
    @MethodSource("designs")
    void subtotalsAreTheFiguresWithoutGroups(SurveyDesign design) {
        Table both = results(all("income").withBy("a").withSubtotals(true), DATA, design)
                .estimates();
        assertSame(
                results(all("income"), DATA, design).estimates(),
                Tables.filter(both, row -> both.text(row, "summed_over") != null),
                "estimate",
                "se",
                "n");
    }

    @ParameterizedTest
    @MethodSource("designs")
    void aFixedLineGivesTheMeanOfAnIndicator(SurveyDesign design) {
        Table data = Tables.with(DATA, "poor", row -> DATA.number(row, "income") < 20 ? 1 : 0);
        Standard standard = Standard.read(Tables.of("b,total", "0,1", "1,3"));
        Estimates mean = Estimates.of(Statistic.MEAN, "poor").withBy("a").withRatePer(100);
        Estimates rate = RATE.withInequality(Inequality.of().withPovertyLines(List.of(20.0)))
                .withBy("a")
                .withRatePer(100);
        assertSame(
                results(mean.withStandard(standard), data, design).estimates(),
                results(rate.withStandard(standard), data, design).estimates(),
                "estimate",
                "se",
                "deff");
        assertSame(
                results(mean.withComparison(Comparison.againstRest("a")), data, design)
                        .differences(),
                results(rate.withComparison(Comparison.againstRest("a")), data, design)
                        .differences(),
                "estimate",
                "se");
    }

    @ParameterizedTest
    @MethodSource("designs")
    void theLineIsEveryonesEvenOutsideTheStandard(SurveyDesign design) {
        Table groups = results(RATE.withBy("b"), DATA, design).estimates();
        Standard one = Standard.read(Tables.of("b,total", "0,1", "1,0"));
        assertSame(
                Tables.rows(groups, new int[] {0}),
                results(RATE.withStandard(one), DATA, design).estimates(),
                "estimate",
                "se");
    }

    @ParameterizedTest
    @MethodSource("designs")
    void imputationsFollowRubinsRules(SurveyDesign design) {
        Table data = Tables.with(
                Tables.with(DATA, "pv1", row -> DATA.number(row, "income")),
                "pv2",
                row -> DATA.number(row, "income") + 3);
        Table first = results(all("pv1"), data, design).estimates();
        Table second = results(all("pv2"), data, design).estimates();
        Table pooled = results(all("pv#").withImputations(Imputations.inColumns(List.of("pv#"))), data, design)
                .estimates();
        assertThat(Tables.texts(pooled, "level")).isEqualTo(Tables.texts(first, "level"));
        for (int row = 0; row < first.rowCount(); row++) {
            double gap = first.number(row, "estimate") - second.number(row, "estimate");
            double sampling = (Math.pow(first.number(row, "se"), 2) + Math.pow(second.number(row, "se"), 2)) / 2;
            assertClose(Math.sqrt(sampling + 0.75 * gap * gap), pooled.number(row, "se"), 1e-10);
        }
    }

    @Test
    void aSimpleRandomSampleHasADesignEffectOfOne() {
        Table table = of(all("income"), Tables.numbers(DATA, "income")).value().estimates();
        assertThat(Arrays.stream(Tables.numbers(table, "deff")).boxed())
                .isNotEmpty()
                .allSatisfy(deff -> assertClose(1, deff, 1e-9));
    }

    @Test
    void negativeReplicateWeightsFollowTheDefinition() {
        Table data = Tables.of("income,w,r1,r2", "1,1,3,1", "2,1,-2,1", "2,1,0.5,1", "5,1,2,1", "9,1,1,2");
        SurveyDesign design = SuppliedWeights.of("w")
                .withPrefix("r")
                .withCoefficients(List.of(1.0, 1.0))
                .applyTo(data)
                .value();
        Estimates estimates =
                Estimates.of(Statistic.GINI, "income").with(Statistic.POVERTY_THRESHOLD, List.of("income"));
        Table replicates = Tables.copy(results(estimates, data, design).replicates());
        // The pairs give -4.5 + 24 + 24 - 9 - 10.5 + 8, and the first income already has half of the weight 4.5.
        assertThat(Tables.numbers(Tables.filter(replicates, row -> replicates.number(row, "replicate") == 1), "value"))
                .containsExactly(new double[] {32 / (4.5 * 19), 0.6}, within(1e-14));
    }

    @Test
    void tiesAreSplitAtACutAndAreNotPoorAtTheLine() {
        Estimates estimates = Estimates.of(Statistic.LORENZ, "income")
                .with(Statistic.POVERTY_RATE, List.of("income"))
                .withInequality(Inequality.of().withLorenzSteps(2).withPovertyShares(List.of(0.55)));
        assertThat(values(of(estimates, 100, 55, 100, 45, 100)))
                .containsExactly(new double[] {150.0 / 400, 0.2}, within(1e-15));
    }

    @Test
    void equalIncomesHaveNoInequality() {
        Table table = of(all("income"), 0.1, 0.1, 0.1).value().estimates();
        Table indices =
                Tables.filter(table, row -> table.text(row, "statistic").matches("gini|theil|mean.*|atk.*|pov.*"));
        assertThat(Tables.numbers(indices, "estimate")).hasSize(9).containsOnly(new double[] {0}, within(0.0));
    }

    @Test
    void lowIncomesFollowTheirRule() {
        Estimates gini = Estimates.of(Statistic.GINI, "income");
        Outcome<EstimateResults> kept = of(gini, -4, 0, 2, 6);
        assertClose(2, values(kept)[0], 1e-15);
        assertWarns(kept, "negative in 1 row");
        assertClose(
                0.625,
                values(of(gini.withInequality(Inequality.of().withLowIncomes(LowIncomes.ZERO)), -4, 0, 2, 6))[0],
                1e-15);
        Outcome<EstimateResults> omitted =
                of(gini.withInequality(Inequality.of().withLowIncomes(LowIncomes.OMIT)), -4, 0, 2, 6);
        assertClose(0.25, values(omitted)[0], 1e-15);
        assertThat(omitted.warnings())
                .anyMatch(text -> text.startsWith("2 rows with 0 or less"))
                .noneMatch(text -> text.contains("missing"));
        assertRefused(() -> of(Estimates.of(Statistic.THEIL, "income"), 1, -1), "is -1 in", "incomes of 0 or more");
        assertRefused(() -> of(Estimates.of(Statistic.ATKINSON, "income"), 1, 0), "aversion of 1 needs positive");
    }

    @Test
    void aFigureWithoutAPositiveDenominatorIsMissing() {
        Outcome<EstimateResults> debts = of(Estimates.of(Statistic.GINI, "income"), -4, 1, 2);
        assertThat(values(debts)[0]).isNaN();
        assertWarns(debts, "a denominator is not positive");
        assertThat(values(of(Estimates.of(Statistic.SHARE_RATIO, "income"), 0, 1, 2))[0])
                .isNaN();
        Outcome<EstimateResults> noLine = of(RATE, 0, 0, 2);
        assertThat(values(noLine)[0]).isNaN();
        assertWarns(noLine, "The median income is 0");
    }

    @ParameterizedTest
    @MethodSource("designs")
    void aGroupWithoutIncomesHasNoFigures(SurveyDesign design) {
        IntToDoubleFunction gappy = row -> DATA.number(row, "b") == 0 ? Double.NaN : DATA.number(row, "income");
        Table data = Tables.with(Tables.with(DATA, "gappy", gappy), "none", row -> Double.NaN);
        Table table = results(all("gappy").withBy("b"), data, design).estimates();
        for (int row = 0; row < table.rowCount(); row++) {
            assertThat(Double.isNaN(table.number(row, "se"))).isEqualTo(table.number(row, "b") == 0);
        }
        assertWarns(all("none").applyTo(data, design), "are missing");
    }

    @Test
    void aRelativeLineWarnsOfAFilterAndOfTheJackknife() {
        assertThat(RATE.applyTo(DATA, FAY).warnings()).isEmpty();
        assertWarns(
                RATE.applyTo(Tables.filter(DATA, row -> DATA.number(row, "b") == 0), FAY),
                "only some of the design's rows");
        assertWarns(
                RATE.applyTo(DATA, Samples.design(DATA, Samples.CLUSTERED, Replication.of(Method.JKN))), "jackknife");
    }

    @Test
    void aDesignThatHasNotSeenTheRowsSuspectsNoFilter() {
        Table wide = Samples.withColumns(DATA, FAY);
        SuppliedWeights supplied =
                SuppliedWeights.of("full").withPrefix("rep").withScale(0.25).withDegreesOfFreedom(8);
        assertThat(RATE.applyTo(
                                wide,
                                supplied.forOneAnalysisOf(wide, Execution.DEFAULT)
                                        .value())
                        .warnings())
                .isEmpty();
    }

    @Test
    void theCurveHasItsEnds() {
        Estimates lorenz = Estimates.of(Statistic.LORENZ, "income")
                .withInequality(Inequality.of().withLorenzSteps(2));
        Table curve = of(lorenz, 1, 3).value().lorenzCurve();
        assertThat(Tables.numbers(curve, "population_share")).containsExactly(0, 0.5, 1);
        assertThat(Tables.numbers(curve, "estimate")).containsExactly(0, 0.25, 1);
        assertRefused(() -> of(RATE, 1, 3).value().lorenzCurve(), "No Lorenz curve");
    }

    @Test
    void badSettingsAreRefused() {
        assertRefused(() -> Inequality.of().withPovertyShares(List.of(60.0)), "no percentages");
        assertRefused(() -> Inequality.of().withPovertyLines(List.of(0.0)), "positive amounts");
        assertRefused(() -> Inequality.of().withCuts(List.of(1.0)), "between 0 and 1");
        assertRefused(() -> Inequality.of().withAversions(List.of()), "left empty");
        assertRefused(() -> Inequality.of().withLorenzSteps(1), "from 2 to 1,000");
        assertRefused(() -> Inequality.Tails.parse("80/20"), "0.1/0.4");
        assertRefused(() -> Inequality.parseLines("12,500"), "cannot be read");
        assertThat(Inequality.parseLines("12500, 2.15")).containsExactly(12500.0, 2.15);
        Estimates threshold = Estimates.of(Statistic.POVERTY_THRESHOLD, "income");
        assertRefused(
                () -> of(threshold.withInequality(Inequality.of().withPovertyLines(List.of(1.0))), 1, 2),
                "every line is fixed");
    }
}
