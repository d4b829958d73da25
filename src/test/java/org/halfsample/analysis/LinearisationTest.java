package org.halfsample.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.halfsample.contingency.CategoricalModel;
import org.halfsample.contingency.Crosstab;
import org.halfsample.design.Complements;
import org.halfsample.design.DegreesRule;
import org.halfsample.design.DesignFile;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.Sampling;
import org.halfsample.design.SurveyDesign;
import org.halfsample.diagnostic.Diagnostics;
import org.halfsample.estimate.EstimateResults;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.QuantileVariance;
import org.halfsample.estimate.Statistic;
import org.halfsample.replicate.AnalysisResults;
import org.halfsample.replicate.ReplicateTable;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearisationTest {
    private static final double SHRINKAGE = 1e-4;
    private static final Table DATA = Samples.random(5, 8, 2, 3, 12);
    private static final SurveyDesign LINEARISED =
            Samples.CLUSTERED.applyTo(DATA).value();

    /** Every table of estimates, differences and covariances that owes nothing to a step function. */
    private static List<Table> tables(Table data, SurveyDesign design) {
        EstimateResults found = Estimates.of(Statistic.MEAN, "y")
                .with(Statistic.TOTAL, List.of("y"))
                .with(Statistic.PROPORTION, List.of("a"))
                .with(Statistic.SD, List.of("y"))
                .with(Statistic.GEOMETRIC_MEAN, List.of("x"))
                .withRatio("y", "x")
                .withBy("b")
                .applyTo(data, design)
                .value();
        return List.of(
                found.estimates(),
                found.differences(),
                Crosstab.of("a", "b")
                        .withDraws(0)
                        .applyTo(data, design)
                        .value()
                        .cells()
                        .estimates(),
                CategoricalModel.logLinear(List.of("a", "b"))
                        .applyTo(data, design)
                        .value()
                        .coefficients()
                        .estimates());
    }

    /** Half-samples with their complements cancel the second derivative, which leaves an error of the square. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void shrunkenReplicatesTendToTheLinearisedVariance(long seed) {
        Table data = Samples.random(seed, 8, 2, 4, 6);
        Sampling sampling = seed % 2 == 0
                ? Samples.CLUSTERED.withFpc("population")
                : Sampling.of("w").withStrata("h");
        Replication shrunken = Replication.of(Method.FAY).withFay(1 - SHRINKAGE).withComplements(Complements.AVERAGE);
        List<Table> expected = tables(data, Samples.design(data, sampling, shrunken));
        List<Table> actual = tables(data, sampling.applyTo(data).value());
        for (int t = 0; t < expected.size(); t++) {
            assertThat(actual.get(t).rowCount())
                    .isPositive()
                    .isEqualTo(expected.get(t).rowCount());
            for (int row = 0; row < expected.get(t).rowCount(); row++) {
                assertClose(expected.get(t).number(row, "se"), actual.get(t).number(row, "se"), 1e-7);
            }
        }
    }

    @Test
    void resultsSayHowTheirVariancesWereFound() {
        assertThat(Tables.texts(tables(DATA, LINEARISED).get(0), "variance_method"))
                .containsOnly("linearisation");
        assertThat(Tables.texts(tables(DATA, Samples.fay(DATA)).get(2), "variance_method"))
                .containsOnly("replication");
    }

    @Test
    void filteredRowsGiveTheDomainsEstimate() {
        Table part = Tables.filter(DATA, row -> DATA.number(row, "b") == 1 && DATA.number(row, "psu") < 3);
        Table marked =
                Tables.with(DATA, "in", row -> DATA.number(row, "b") == 1 && DATA.number(row, "psu") < 3 ? 1 : 0);
        Estimates mean = Estimates.of(Statistic.MEAN, "y");
        assertClose(
                mean.withBy("in")
                        .applyTo(marked, LINEARISED)
                        .value()
                        .estimates()
                        .number(1, "se"),
                mean.applyTo(part, LINEARISED).value().estimates().number(0, "se"),
                1e-12);
    }

    @Test
    void whatCannotVaryHasAStandardErrorOfExactlyZero() {
        Table data = Tables.with(DATA, "thrice", row -> 0.3 * DATA.number(row, "x"));
        Outcome<EstimateResults> ratio = Estimates.of().withRatio("thrice", "x").applyTo(data, LINEARISED);
        assertThat(ratio.value().estimates().number(0, "se")).isZero();
        assertWarns(ratio, "has a standard error of 0");
    }

    @Test
    void aGroupInOnePsuHasNoStandardError() {
        Table one = Tables.filter(DATA, row -> DATA.number(row, "h") == 1 && DATA.number(row, "psu") == 1);
        Outcome<EstimateResults> mean = Estimates.of(Statistic.MEAN, "y").applyTo(one, LINEARISED);
        assertThat(mean.value().estimates().number(0, "se")).isNaN();
        assertWarns(mean, "lie in one PSU");
    }

    @Test
    void aGroupWithOnePsuInEachStratumHasNoDegreesOfFreedomOfItsOwn() {
        Table first = Tables.filter(DATA, row -> DATA.number(row, "psu") == 1);
        Outcome<EstimateResults> mean =
                Estimates.of(Statistic.MEAN, "y").applyTo(first, LINEARISED.withDegreesRule(DegreesRule.DOMAIN));
        assertThat(mean.value().estimates().number(0, "df")).isZero();
        assertThat(mean.value().estimates().number(0, "ci_low")).isNaN();
        assertWarns(mean, "no degrees of freedom");
        Table shares = Estimates.of(Statistic.PROPORTION, "b")
                .applyTo(first, LINEARISED)
                .value()
                .estimates();
        assertThat(Tables.texts(shares, "reliability")).containsOnly("unreliable");
    }

    @Test
    void aQuantileWhoseIntervalLeavesTheDataSaysSo() {
        Outcome<EstimateResults> top = Estimates.of(Statistic.QUANTILE, "y")
                .withProbabilities(List.of(0.99))
                .applyTo(DATA, LINEARISED);
        assertThat(top.value().estimates().text(0, "note")).isEqualTo("no standard error: linearisation gives none");
        assertWarns(top, "Woodruff's interval leaves the data");
    }

    @Test
    void choicesThatTheDesignCannotMeetAreRefused() {
        SurveyDesign fay = Samples.fay(DATA);
        SurveyDesign supplied = Samples.supplied(Samples.withColumns(DATA, fay), fay);
        assertRefused(() -> supplied.withDegreesRule(DegreesRule.DOMAIN), "supplied replicate weights do not name");
        assertRefused(() -> supplied.withLinearisedErrors(true), "no strata or PSUs");
        assertRefused(() -> LINEARISED.withLinearisedErrors(true), "no replicates");
        assertRefused(
                () -> Estimates.of(Statistic.QUANTILE, "y")
                        .withQuantileVariance(QuantileVariance.REPLICATE)
                        .applyTo(DATA, LINEARISED),
                "Use Woodruff's interval");
    }

    @Test
    void theChoicesAreStoredWithTheDesign() throws IOException {
        for (SurveyDesign design : List.of(
                LINEARISED.withDegreesOfFreedom(5).withDegreesRule(DegreesRule.DOMAIN),
                Samples.fay(DATA).withLinearisedErrors(true))) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            DesignFile.write(design, file);
            assertThat(DesignFile.read(new ByteArrayInputStream(file.toByteArray()))
                            .choices())
                    .isEqualTo(design.choices());
        }
    }

    @Test
    void theDiagnosticsJudgeTheRatioOfTheTwoStandardErrors() {
        SurveyDesign fay = Samples.fay(DATA);
        EstimateResults found = Estimates.of(Statistic.TOTAL, "y")
                .applyTo(DATA, fay.withLinearisedErrors(true))
                .value();
        assertClose(1, found.estimates().number(0, "se_ratio"), 1e-12);
        Diagnostics diagnostics = Diagnostics.of(ReplicateTable.standard());
        Map<Double, String> verdicts = Map.of(
                1.0,
                "sound",
                1.2,
                "fair: the standard error is 1.20 times",
                0.6,
                "doubtful: the standard error is 0.60 times");
        verdicts.forEach((ratio, verdict) -> {
            Table estimates = Table.empty()
                    .with("variable", new String[] {"y"})
                    .with("statistic", new String[] {"total"})
                    .with("level", new String[] {""})
                    .with("estimate", new double[] {found.estimates().number(0, "estimate")})
                    .with("se_linearised", new double[] {1.0})
                    .with("se_ratio", new double[] {ratio});
            assertThat(diagnostics
                            .withEstimates(estimates)
                            .applyTo(found.replicates(), fay)
                            .value()
                            .text(0, "verdict"))
                    .startsWith(verdict);
        });
        Table other = Estimates.of(Statistic.TOTAL, "x")
                .applyTo(DATA, fay.withLinearisedErrors(true))
                .value()
                .estimates();
        assertWarns(diagnostics.withEstimates(other).applyTo(found.replicates(), fay), "not compared");
    }

    /** The table takes the covariances of its cells, and the means take the PSUs. */
    @Test
    void aTableOfVeryManyPsusHasTheCovariancesOfTheSameMeans() {
        Table data = Samples.random(9, 40, 2, 2, 100);
        SurveyDesign design = Sampling.of("w").withStrata("h").applyTo(data).value();
        assertThat(design.degreesOfFreedom()).isGreaterThan(10_000);
        AnalysisResults cells =
                Crosstab.of("a", "b").applyTo(data, design).value().cells();
        AnalysisResults means = Estimates.of(Statistic.MEAN, "b")
                .withBy("a")
                .applyTo(data, design)
                .value()
                .results();
        Table table = cells.estimates();
        int[] rows = IntStream.range(0, table.rowCount())
                .filter(row -> "row-proportion".equals(table.text(row, "statistic")) && table.number(row, "b") == 1)
                .toArray();
        assertThat(rows).hasSize(3);
        Table expected = means.covariances();
        Table actual = cells.covariances();
        for (int k = 0; k < 3; k++) {
            assertClose(means.estimates().number(k, "se"), table.number(rows[k], "se"), 1e-11);
            assertClose(
                    expected.number(k, "covariance"),
                    actual.number(rows[0] * table.rowCount() + rows[k], "covariance"),
                    1e-9);
        }
    }
}
