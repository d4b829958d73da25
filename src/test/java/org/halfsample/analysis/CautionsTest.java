package org.halfsample.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.halfsample.contingency.CategoricalModel;
import org.halfsample.contingency.Crosstab;
import org.halfsample.contingency.CrosstabResults;
import org.halfsample.contingency.ResponseFunction;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.SurveyDesign;
import org.halfsample.diagnostic.VarianceFunction;
import org.halfsample.diagnostic.VarianceModel;
import org.halfsample.estimate.EstimateResults;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.ProportionInterval;
import org.halfsample.estimate.Statistic;
import org.halfsample.model.ClassificationAnalysis;
import org.halfsample.model.Correlation;
import org.halfsample.model.Family;
import org.halfsample.model.Regression;
import org.halfsample.model.RegressionResults;
import org.halfsample.plot.EstimatesPlot;
import org.halfsample.replicate.ReplicateTable;
import org.halfsample.replicate.ReplicateVariance;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.halfsample.weighting.Calibration;
import org.halfsample.weighting.ControlTotals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Standard errors that would mean nothing are withheld, and the row says why. */
class CautionsTest {
    private static final Table PLAIN = Samples.random(1, 11, 2, 2, 40);
    // Site 0 is one PSU, and area 0 is two PSUs of different strata.
    private static final Table DATA = Tables.with(
            Tables.with(PLAIN, "site", row -> isFirstPsu(row, 1) ? 0 : 1), "area", row -> isFirstPsu(row, 2) ? 0 : 1);
    private static final SurveyDesign FAY = Samples.fay(DATA);

    private static boolean isFirstPsu(int row, int strata) {
        return PLAIN.number(row, "h") <= strata && PLAIN.number(row, "psu") == 1;
    }

    private static SurveyDesign design(Method method) {
        return Samples.design(DATA, Samples.CLUSTERED, Replication.of(method));
    }

    /** The data with a design's weights as columns, rounded to one decimal. */
    private static Table rounded(SurveyDesign design) {
        double[][] weights = Samples.weights(DATA, design);
        Table wide = DATA;
        for (int r = 0; r <= design.replicates(); r++) {
            int replicate = r;
            wide = Tables.with(wide, r == 0 ? "full" : "rep" + r, row -> Math.rint(10 * weights[row][replicate]) / 10);
        }
        return wide;
    }

    private static Table where(Table table, String column, String value) {
        Table found = Tables.filter(table, row -> value.equals(table.text(row, column)));
        assertThat(found.rowCount()).isPositive();
        return found;
    }

    private static void assertWithheld(Table rows, String note) {
        assertThat(Tables.numbers(rows, "estimate")).doesNotContain(Double.NaN);
        Stream.of("se", "ci_low", "ci_high", "deff", "p_value")
                .filter(rows.schema()::has)
                .forEach(column ->
                        assertThat(Tables.texts(rows, column)).as(column).containsOnlyNulls());
        assertThat(Tables.texts(rows, "note")).allMatch(text -> text.contains(note));
    }

    private static void assertOnlyTheFirstSiteIsWithheld(Table found) {
        assertWithheld(Tables.filter(found, row -> found.number(row, "site") == 0), "the rows lie in one PSU");
        assertThat(Tables.texts(Tables.filter(found, row -> found.number(row, "site") == 1), "se"))
                .isNotEmpty()
                .doesNotContainNull();
    }

    @ParameterizedTest
    @EnumSource(names = {"FAY", "BRR", "JKN", "BOOTSTRAP"})
    void aGroupInOnePsuHasNoStandardErrorUnderGeneratedOrRoundedWeights(Method method) {
        Estimates estimates = Estimates.of(Statistic.MEAN, "y")
                .with(Statistic.PROPORTION, List.of("b"))
                .with(Statistic.SD, List.of("y"))
                .with(Statistic.QUANTILE, List.of("y"))
                .withProbabilities(List.of(0.5))
                .withRatio("y", "x")
                .withProportionInterval(ProportionInterval.KORN_GRAUBARD)
                .withBy("site");
        Table wide = rounded(design(method));
        for (SurveyDesign design : List.of(design(method), Samples.supplied(wide, design(method)))) {
            Outcome<EstimateResults> found = estimates.applyTo(wide, design);
            assertOnlyTheFirstSiteIsWithheld(found.value().estimates());
            assertWithheld(found.value().differences(), "one of the two");
            assertThat(found.warnings()).singleElement().asString().contains("(site = 0, y, mean)", "one PSU");
        }
    }

    @Test
    void modelsOfOnePsuHaveNeitherStandardErrorsNorTests() {
        Table wide = rounded(FAY);
        SurveyDesign design = Samples.supplied(wide, FAY);
        List<String> by = List.of("site");
        RegressionResults linear = Regression.of("y", "x", "w")
                .withInteraction(List.of("x", "w"))
                .withBy(by)
                .applyTo(wide, design)
                .value();
        Stream.of(
                        linear.coefficients(),
                        linear.fit(),
                        Regression.of("b", "x")
                                .withFamily(Family.LOGISTIC)
                                .withBy(by)
                                .applyTo(wide, design)
                                .value()
                                .coefficients(),
                        Correlation.of(List.of("x", "y"))
                                .withBy(by)
                                .applyTo(wide, design)
                                .value()
                                .estimates(),
                        ClassificationAnalysis.of("y", List.of("a", "b"))
                                .withBy(by)
                                .applyTo(wide, design)
                                .value()
                                .estimates())
                .forEach(CautionsTest::assertOnlyTheFirstSiteIsWithheld);
        Table tests = linear.tests();
        assertThat(Tables.texts(Tables.filter(tests, row -> tests.number(row, "site") == 0), "p_value"))
                .containsOnlyNulls();
    }

    @Test
    void theRowsThatHaveAValueDecide() {
        Table data = Tables.with(rounded(FAY), "z", row -> isFirstPsu(row, 1) ? PLAIN.number(row, "y") : Double.NaN);
        Table found = Estimates.of(Statistic.MEAN, "z", "y")
                .applyTo(data, Samples.supplied(data, FAY))
                .value()
                .estimates();
        assertWithheld(where(found, "variable", "z"), "one PSU");
        assertThat(found.text(1, "note")).isNull();
    }

    /** With one of two PSU totals 0, the textbook standard error is the other. */
    @Test
    void aTotalOfOnePsuKeepsItsStandardError() {
        Table found = Estimates.of()
                .withCount()
                .withBy("site")
                .applyTo(DATA, FAY)
                .value()
                .estimates();
        assertClose(found.number(0, "estimate"), found.number(0, "se"), 1e-12);
        assertThat(Tables.texts(found, "note")).containsExactly("the rows lie in one PSU", null);
    }

    @Test
    void tablesKnowTheBasesThatLieInOnePsu() {
        Table wide = rounded(FAY);
        SurveyDesign design = Samples.supplied(wide, FAY);
        Table cells =
                Crosstab.of("site", "b").applyTo(wide, design).value().cells().estimates();
        assertOnlyTheFirstSiteIsWithheld(where(cells, "statistic", "row-proportion"));
        assertThat(Tables.texts(where(cells, "statistic", "column-proportion"), "se"))
                .doesNotContainNull();

        Outcome<CrosstabResults> within =
                Crosstab.of("a", "b").withBy(List.of("site")).applyTo(wide, design);
        assertThat(Tables.numbers(within.value().tests(), "site")).containsOnly(1);
        assertWarns(within, "cannot be tested in a table that lies in one PSU");
        assertRefused(
                () -> CategoricalModel.of(ResponseFunction.PROPORTIONS, "b", List.of("site"))
                        .applyTo(wide, design),
                "site = 0",
                "one PSU");
    }

    @Test
    void aCalibratedTotalKeepsItsZeroAndSaysWhy() {
        SurveyDesign calibrated = Calibration.to(ControlTotals.read(Tables.of("b,total", "0,5000", "1,6000")))
                .applyTo(DATA, FAY)
                .value()
                .design();
        Table found = Estimates.of()
                .withCount()
                .withBy("b")
                .applyTo(DATA, calibrated)
                .value()
                .estimates();
        assertThat(Tables.numbers(found, "se")).containsExactly(0, 0);
        assertThat(found.text(0, "note")).contains("the weights fix it");
    }

    @Test
    void aCertaintyPsuKeepsItsZeroAndSaysWhy() {
        Table data = Tables.with(DATA, "size", row -> PLAIN.number(row, "h") == 1 ? 2 : 1000);
        SurveyDesign generated = Samples.design(data, Samples.CLUSTERED.withFpc("size"), Replication.of(Method.FAY));
        Table wide = Samples.withColumns(data, generated);
        for (SurveyDesign design : List.of(generated, Samples.supplied(wide, generated))) {
            Table found = Estimates.of(Statistic.MEAN, "y")
                    .withBy("site")
                    .applyTo(wide, design)
                    .value()
                    .estimates();
            assertThat(found.number(0, "se")).isZero();
            assertThat(found.text(0, "note")).contains("no sampling variance");
        }
    }

    @Test
    void aShareOfNoneOrAllHasNoIntervalOfWidthZero() {
        Table data = Tables.with(DATA, "c", row -> PLAIN.number(row, "a") == 0 ? 1 : PLAIN.number(row, "b"));
        Outcome<CrosstabResults> table = Crosstab.of("a", "c").applyTo(data, FAY);
        Estimates shares = Estimates.of(Statistic.PROPORTION, "c").withBy("a");
        for (Table found : List.of(
                where(table.value().cells().estimates(), "statistic", "row-proportion"),
                shares.applyTo(data, FAY).value().estimates())) {
            assertThat(Tables.numbers(found, "estimate")).startsWith(0, 1);
            assertThat(Tables.texts(found, "ci_high")).startsWith(null, null);
            assertThat(found.text(0, "note")).startsWith("none in the sample");
            assertThat(found.text(1, "note")).startsWith("all of the sample");
            assertThat(found.text(2, "note")).isNull();
        }
        assertWarns(table, "none or all of their rows");

        Table exact = shares.withProportionInterval(ProportionInterval.KORN_GRAUBARD)
                .applyTo(data, FAY)
                .value()
                .estimates();
        // NCHS lowers the size for the degrees of freedom at a share of 1 too.
        double rows = exact.number(1, "n");
        double ratio = new TDistribution(null, rows - 1, 1e-15).inverseCumulativeProbability(0.975)
                / new TDistribution(null, exact.number(1, "df"), 1e-15).inverseCumulativeProbability(0.975);
        assertClose(Math.pow(0.025, 1 / (rows * ratio * ratio)), exact.number(1, "ci_low"), 1e-12);
        assertThat(exact.text(1, "note")).endsWith("; needs review by the NCHS standards");
    }

    @Test
    void tooManyFailedReplicatesWithholdEveryKindOfStandardError() {
        SurveyDesign brr = design(Method.BRR);
        Outcome<EstimateResults> means = Estimates.of(Statistic.MEAN, "y")
                .with(Statistic.QUANTILE, List.of("y"))
                .withBy("area")
                .applyTo(DATA, brr);
        Table derived = ReplicateVariance.of(ReplicateTable.standard())
                .applyTo(means.value().replicates(), brr)
                .value()
                .estimates();
        Table slopes = Regression.of("y", "x")
                .withBy(List.of("area"))
                .applyTo(DATA, brr)
                .value()
                .coefficients();
        for (Table found : List.of(means.value().estimates(), derived, slopes)) {
            assertWithheld(
                    Tables.filter(found, row -> found.number(row, "area") == 0),
                    "no standard error: undefined in 3 of 12 replicates");
        }
        assertWarns(means, "3 of the 12 replicates", "there is none");
        assertThat(Tables.numbers(
                        Crosstab.of("a", "b")
                                .withBy(List.of("area"))
                                .applyTo(DATA, brr)
                                .value()
                                .tests(),
                        "area"))
                .containsOnly(1);
    }

    @Test
    void theTestsOfATableSayWhichToReport() {
        Table tests = Crosstab.of("a", "b").applyTo(DATA, FAY).value().tests();
        assertThat(Tables.texts(where(tests, "note", "the test to report"), "test"))
                .containsExactly("rao-scott-f");
        assertThat(where(tests, "test", "chapman").text(0, "note")).contains("how the strata are numbered");
    }

    @Test
    void aUsersColumnCalledNoteKeepsItsName() {
        Table data = Tables.with(DATA, "note", row -> PLAIN.number(row, "a"));
        EstimateResults results = Estimates.of(Statistic.MEAN, "y")
                .withBy("note")
                .applyTo(data, FAY)
                .value();
        Table again = ReplicateVariance.of(ReplicateTable.standard())
                .applyTo(results.replicates(), FAY)
                .value()
                .estimates();
        Table smoothed = VarianceFunction.of(VarianceModel.ROOT_N)
                .applyTo(results.estimates())
                .value()
                .estimates();
        for (Table found : List.of(results.estimates(), again, smoothed)) {
            assertThat(found.schema().names()).startsWith("note").endsWith("note (result)");
            assertThat(Tables.numbers(found, "note")).containsExactly(0, 1, 2);
        }
        assertClose(smoothed.number(0, "se"), smoothed.number(0, "smoothed_se"), 0.5);
        assertThat(EstimatesPlot.of().draw(results.estimates()).value()).isNotEmpty();
    }
}
