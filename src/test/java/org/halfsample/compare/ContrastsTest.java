package org.halfsample.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;

import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.estimate.EstimateResults;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.replicate.AnalysisResults;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;

class ContrastsTest {
    private static final Table DATA = Samples.random(3, 8, 2, 3, 12);
    private static final SurveyDesign FAY = Samples.fay(DATA);
    private static final SurveyDesign LINEARISED =
            Samples.CLUSTERED.applyTo(DATA).value();
    private static final Estimates MEANS = Estimates.of(Statistic.MEAN, "y").withBy("a", "b");
    private static final Contrasts RATIO = Contrasts.of(List.of("ratio = [b=1] / [b=0]"));

    private static AnalysisResults results(Estimates estimates, SurveyDesign design) {
        return estimates.applyTo(DATA, design).value().results();
    }

    private static void assertSame(Outcome<ContrastResults> expected, Outcome<ContrastResults> actual) {
        assertThat(Tables.texts(actual.value().contrasts(), "within")).containsExactly("a = 0", "a = 1", "a = 2");
        for (String column : List.of("estimate", "se", "df")) {
            for (int row = 0; row < 3; row++) {
                assertClose(
                        expected.value().contrasts().number(row, column),
                        actual.value().contrasts().number(row, column),
                        1e-10);
            }
        }
    }

    @Test
    void theTablesOfAnAnalysisGiveWhatItsResultsDo() {
        AnalysisResults replicated = results(MEANS, FAY);
        assertSame(RATIO.applyTo(replicated), RATIO.applyTo(replicated.estimates(), replicated.replicates(), FAY));
        AnalysisResults linearised = results(MEANS, LINEARISED);
        assertSame(RATIO.applyTo(linearised), RATIO.applyTo(linearised.estimates(), linearised.covariances()));
    }

    @Test
    void aDifferenceIsThatOfTheTableOfDifferencesAlsoForQuantilesAndImputations() {
        Table data = Tables.with(
                Tables.with(DATA, "v1", row -> DATA.number(row, "y")),
                "v2",
                row -> DATA.number(row, "y") + Math.sin(row));
        Estimates medians = Estimates.of(Statistic.QUANTILE, "v#")
                .withProbabilities(List.of(0.5))
                .withBy("b")
                .withImputations(Imputations.inColumns(List.of("v#")));
        for (SurveyDesign design : List.of(FAY, LINEARISED)) {
            EstimateResults found = medians.applyTo(data, design).value();
            Table contrast = Contrasts.of(List.of("d = [b=0] - [b=1]"))
                    .applyTo(found.results())
                    .value()
                    .contrasts();
            assertClose(found.differences().number(0, "estimate"), contrast.number(0, "estimate"), 1e-12);
            assertClose(found.differences().number(0, "se"), contrast.number(0, "se"), 1e-12);
        }
    }

    @Test
    void tablesThatDoNotBelongTogetherAreRefused() {
        AnalysisResults means = results(MEANS, FAY);
        Table reversed = Tables.rows(means.estimates(), new int[] {5, 4, 3, 2, 1, 0});
        assertRefused(() -> RATIO.applyTo(reversed, means.covariances()), "do not belong", "neither filter nor sort");
        AnalysisResults medians = results(Estimates.of(Statistic.QUANTILE, "y").withBy("b"), FAY);
        assertRefused(() -> RATIO.applyTo(medians.estimates(), medians.replicates(), FAY), "Woodruff's interval");
    }

    @Test
    void aPartnerThatDoesNotExistIsNeverBorrowedFromAnotherGroup() {
        Table data = Tables.filter(DATA, row -> DATA.number(row, "b") == 1 || DATA.number(row, "a") == 2);
        Outcome<ContrastResults> found =
                RATIO.applyTo(MEANS.applyTo(data, FAY).value().results());
        assertThat(Tables.texts(found.value().contrasts(), "note"))
                .containsExactly(
                        "one of its estimates does not exist here", "one of its estimates does not exist here", null);
        assertWarns(found, "'ratio'");
    }

    @Test
    void aNamedKeyIsTheSameForEveryGroup() {
        AnalysisResults means = results(MEANS, FAY);
        Table found = Contrasts.of(List.of("d = [b=1] - [a=2, b=0]"))
                .applyTo(means)
                .value()
                .contrasts();
        assertClose(
                means.estimates().number(1, "estimate") - means.estimates().number(4, "estimate"),
                found.number(0, "estimate"),
                1e-12);
    }

    @Test
    void valuesWithCommasAndBracketsStandInQuotes() {
        String[] ages = IntStream.range(0, DATA.rowCount())
                .mapToObj(row -> DATA.number(row, "b") == 0 ? "(0,19]" : "it's more")
                .toArray(String[]::new);
        AnalysisResults means = Estimates.of(Statistic.MEAN, "y")
                .withBy("age")
                .applyTo(DATA.with("age", ages), FAY)
                .value()
                .results();
        Table found = Contrasts.of(List.of("d = [age='(0,19]'] - [it's more]"))
                .applyTo(means)
                .value()
                .contrasts();
        assertClose(
                means.estimates().number(0, "estimate") - means.estimates().number(1, "estimate"),
                found.number(0, "estimate"),
                1e-12);
    }

    @Test
    void contrastsThatFollowFromEachOtherHaveNoJointTest() {
        Contrasts both = Contrasts.of(List.of("u = [a=0, b=0] - [a=1, b=0]", "v = 2 * ([a=1, b=0] - [a=0, b=0])"));
        assertThat(both.applyTo(results(MEANS, FAY)).value().tests().text(0, "note"))
                .startsWith("no test");
    }

    @Test
    void whatIsNoSmoothFunctionOfEstimatesIsRefused() {
        assertRefused(() -> Contrasts.of(List.of("d = abs([a=1])")), "'abs' is not");
        assertRefused(() -> Contrasts.of(List.of("d = a - 1")), "square brackets");
        assertRefused(() -> Contrasts.of(List.of("d = 1")), "names no estimate");
        assertRefused(() -> Contrasts.of(List.of("d = [a]", "d = [b]")), "Two contrasts");
        assertRefused(() -> RATIO.withJointTest(List.of("other")), "Choose among ratio");
        assertRefused(() -> Contrasts.of(List.of("d = [a=9]")).applyTo(results(MEANS, FAY)), "as in [a=2, b=1]");
        assertRefused(
                () -> Contrasts.of(List.of("d = [a=1] - [b=1]")).applyTo(results(MEANS, FAY)), "cannot be paired");
    }
}
