package org.halfsample.weighting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.halfsample.design.Distance;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.Sampling;
import org.halfsample.design.SurveyDesign;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;

class ProductionWeightingTest {
    private static final Table DATA = Tables.reference("production.csv");
    private static final Sampling SAMPLING =
            Sampling.of("w").withStrata("stratum").withPsu("psu");
    private static final SurveyDesign FAY = Samples.design(DATA, SAMPLING, Replication.of(Method.FAY));
    private static final SurveyDesign LINEARISED = SAMPLING.applyTo(DATA).value();
    private static final Calibration RAKING = Calibration.to(ControlTotals.read(Tables.reference("margins.csv")));
    private static final Nonresponse RESPONSE = Nonresponse.of("status").withIneligibleCodes(List.of("9"));

    private static WeightLimit value(double weight) {
        return new WeightLimit(WeightLimit.Kind.VALUE, weight);
    }

    /** Rows of weight 1 in two PSUs, from lines of "a,b,respondents,nonrespondents". */
    private static Table classes(String... lines) {
        List<String> rows = new ArrayList<>();
        for (String line : lines) {
            String[] own = line.split(",", -1);
            for (int response = 1; response >= 0; response--) {
                for (int n = Integer.parseInt(own[3 - response]); n > 0; n--) {
                    rows.add("1," + rows.size() % 2 + "," + own[0] + "," + own[1] + "," + response);
                }
            }
        }
        return Tables.of("w,psu,a,b,r", rows.toArray(String[]::new));
    }

    private static Outcome<Adjusted> apply(Adjustment step, Table data) {
        return step.applyTo(data, Sampling.of("w").withPsu("psu").applyTo(data).value());
    }

    @Test
    void aClassJoinsTheNeighbourThatSharesItsLeadingColumnsOrElseTheSmaller() {
        Table data = classes("1,1,20,0", "1,2,2,2", "2,1,6,0", "2,2,5,15", "2,3,30,0", "3,1,0,3", "3,2,9,0");
        Adjusted adjusted = apply(
                        Nonresponse.of("r").withClasses(List.of("a", "b")).withMerging(new Merging(5, 3)), data)
                .value();

        assertThat(Tables.numbers(adjusted.details(), "merged_class")).containsExactly(1, 1, 2, 2, 3, 4, 4);
        assertThat(Tables.numbers(adjusted.details(), "factor"))
                .containsExactly(24.0 / 22, 24.0 / 22, 26.0 / 11, 26.0 / 11, 1, 12.0 / 9, 12.0 / 9);
        assertThat(IntStream.range(0, 7).mapToObj(row -> adjusted.details().text(row, "merge_reason")))
                .containsExactly(null, "only 2 respondents", null, "a factor of 4", null, "only 0 respondents", null);
        assertThat(adjusted.design().summary()).contains("within 7 classes of a and b, merged into 4");
        assertWarns(
                apply(Nonresponse.of("r").withClasses(List.of("a")).withMerging(new Merging(100, 3)), data),
                "Even as one class",
                "only 72 respondents");
    }

    @Test
    void mergedControlsGiveWhatMergingThemByHandGives() {
        Table data = Tables.with(DATA, "wide", row -> Math.min(3, DATA.number(row, "agegroup")));
        long smallest = IntStream.range(0, DATA.rowCount())
                .filter(row -> DATA.number(row, "agegroup") == 4)
                .count();
        Calibration byHand = Calibration.to(ControlTotals.read(
                Tables.of("sex,wide,total", "1,,36000", "2,,39000", ",1,15000", ",2,20000", ",3,40000")));
        Calibration byRule = Calibration.to(ControlTotals.read(Tables.of(
                        "sex,agegroup,total",
                        "1,,36000",
                        "2,,39000",
                        ",1,15000",
                        ",2,20000",
                        ",3,39500",
                        ",4,400",
                        ",5,100")))
                .withMerging(new Merging(1, 5));
        for (SurveyDesign design : List.of(FAY, LINEARISED)) {
            Adjusted merged = byRule.applyTo(data, design).value();
            assertThat(merged.details().number(5, "rows")).isEqualTo(smallest);
            assertThat(Tables.numbers(merged.details(), "merged_class")).containsExactly(1, 2, 3, 4, 5, 5, 5);
            assertClose(
                    Samples.variance(data, byHand.applyTo(data, design).value().design()),
                    Samples.variance(data, merged.design()),
                    1e-10);
        }
    }

    @Test
    void oneCategoricalPredictorGivesItsWeightingClassesEvenIfOneRespondsFully() {
        Table data = classes("1,1,20,0", "2,1,6,3", "3,1,5,15");
        SurveyDesign design = apply(Nonresponse.of("r").withCategoricalPredictors(List.of("a")), data)
                .value()
                .design();
        Table means = Estimates.of()
                .withCount()
                .withBy("a")
                .applyTo(data, design)
                .value()
                .estimates();

        assertThat(Tables.numbers(means, "estimate")).containsExactly(new double[] {20, 9, 20}, Offset.offset(1e-9));
    }

    @Test
    void aPredictorsOriginChangesNothingAndIneligibleRowsNeedNone() {
        Table data = Tables.with(
                DATA, "stamp", row -> DATA.number(row, "status") == 9 ? Double.NaN : 1e9 + DATA.number(row, "age"));
        assertClose(
                Samples.variance(
                        data,
                        RESPONSE.withPredictors(List.of("age"))
                                .applyTo(data, FAY)
                                .value()
                                .design()),
                Samples.variance(
                        data,
                        RESPONSE.withPredictors(List.of("stamp"))
                                .applyTo(data, FAY)
                                .value()
                                .design()),
                1e-9);
    }

    @Test
    void aModelThatLeavesRowsWithoutARespondentIsRefused() {
        assertRefused(
                () -> apply(
                        Nonresponse.of("r").withCategoricalPredictors(List.of("a")), classes("1,1,20,3", "2,1,0,3")),
                "no respondent",
                "a = 2");
        assertRefused(
                () -> apply(
                        Nonresponse.of("r").withPredictors(List.of("a")), classes("1,1,20,0", "2,1,5,5", "3,1,0,9")),
                "unlike any respondent");
        assertRefused(
                () -> apply(Nonresponse.of("r").withPredictors(List.of("a")), classes("1,1,20,3", ",1,0,3")),
                "'a' is missing");
        assertRefused(
                () -> RESPONSE.withPredictors(List.of("age"))
                        .withClasses(List.of("sex"))
                        .applyTo(DATA, FAY),
                "both predictors");
    }

    @Test
    void whatHasKinksIsNotLinearised() {
        for (Adjustment step : List.of(
                RESPONSE.withPredictors(List.of("age")).withPropensityClasses(5),
                RAKING.withLimits(null, value(300)))) {
            assertRefused(() -> step.applyTo(DATA, LINEARISED), "cannot be linearised", "Generate replicates");
        }
    }

    @Property(tries = 20, seed = "1")
    void bothTheTotalsAndTightLimitsHoldInEveryReplicate(@ForAll long seed, @ForAll boolean linear) {
        Table data = Samples.random(seed, 8, 2, 2, 25);
        SurveyDesign design = Samples.fay(data);
        double size = 11.0 * data.rowCount();
        Calibration step = Calibration.to(ControlTotals.read(Tables.of(
                        "a,b,total",
                        "0,," + 0.3 * size,
                        "1,," + 0.3 * size,
                        "2,," + 0.4 * size,
                        ",0," + 0.5 * size,
                        ",1," + 0.5 * size)))
                .withDistance(linear ? Distance.LINEAR : Distance.RAKING)
                .withLimits(value(6), value(19));
        double[][] before = Samples.weights(data, design);
        double[][] after =
                Samples.weights(data, step.applyTo(data, design).value().design());
        for (int r = 0; r <= design.replicates(); r++) {
            double[] totals = new double[5];
            for (int row = 0; row < after.length; row++) {
                assertThat(after[row][r] * before[row][0] / before[row][r]).isBetween(6 - 1e-12, 19 + 1e-12);
                totals[(int) data.number(row, "a")] += after[row][r] / size;
                totals[3 + (int) data.number(row, "b")] += after[row][r] / size;
            }
            assertThat(totals).containsExactly(new double[] {0.3, 0.3, 0.4, 0.5, 0.5}, Offset.offset(1e-11));
        }
    }

    /** Whether the totals can be met within the bounds does not depend on the distance. */
    @Property(tries = 150, seed = "2")
    void boundedLinearCalibrationSucceedsWhereTheLogitDistanceDoes(@ForAll int seed) {
        Table data = Samples.random(seed, 4, 2, 2, 10);
        SurveyDesign design = Samples.CLUSTERED.applyTo(data).value();
        double size = Arrays.stream(Tables.numbers(data, "w")).sum();
        Calibration step = Calibration.to(ControlTotals.read(Tables.of(
                        "a,b,of,total",
                        "0,,," + 0.3 * size,
                        "1,,," + 0.3 * size,
                        "2,,," + 0.4 * size,
                        ",0,," + 0.5 * size,
                        ",1,," + 0.5 * size,
                        ",,x," + 10 * size)))
                .withBounds(0.6, 1.4);

        assertThat(catchThrowable(() -> step.withDistance(Distance.LINEAR).applyTo(data, design)) == null)
                .isEqualTo(
                        catchThrowable(() -> step.withDistance(Distance.LOGIT).applyTo(data, design)) == null);
    }

    @Test
    void limitsOrBoundsThatNoWeightsMeetAreRefused() {
        assertRefused(
                () -> RAKING.withLimits(null, value(50)).applyTo(DATA, FAY),
                "cannot be met",
                "trimmed above 50",
                "less strict");
        assertRefused(
                () -> RAKING.withDistance(Distance.LINEAR)
                        .withBounds(0.99, 1.01)
                        .applyTo(DATA, FAY),
                "cannot be met",
                "Widen");
    }

    @Test
    void aHouseholdMustHaveOneWeightAndOnePsu() {
        assertRefused(
                () -> RAKING.withHousehold(List.of("stratum", "psu", "home")).applyTo(DATA, FAY),
                "start from different weights");
        assertRefused(() -> RAKING.withHousehold(List.of("home")).applyTo(DATA, FAY), "more than one PSU");
    }

    @Test
    void estimatedControlsKeepTheirOwnStandardErrors() {
        Table covariances = Tables.reference("estimated-covariances.csv");
        ControlTotals fromCovariances = ControlTotals.read(covariances, ControlErrors.ofCovariances("v"));
        ControlTotals fromReplicates = ControlTotals.read(
                Tables.reference("estimated.csv"), ControlErrors.ofReplicates("t", List.of(1.0 / 3)));
        // These have fewer replicates than the controls do.
        SurveyDesign few =
                Samples.design(DATA, SAMPLING, Replication.of(Method.BOOTSTRAP).withReplicates(7));
        for (SurveyDesign design : List.of(FAY, few, LINEARISED)) {
            for (ControlTotals controls : List.of(fromCovariances, fromReplicates)) {
                SurveyDesign calibrated =
                        Calibration.to(controls).applyTo(DATA, design).value().design();
                Table counts = Estimates.of()
                        .withCount()
                        .withBy("region")
                        .applyTo(DATA, calibrated)
                        .value()
                        .estimates();
                for (int level = 0; level < 3; level++) {
                    assertClose(
                            Math.sqrt(covariances.number(2 + level, "v" + (3 + level))),
                            counts.number(level, "se"),
                            1e-8);
                }
            }
        }
        assertRefused(
                () -> Calibration.to(fromCovariances)
                        .applyTo(
                                DATA,
                                Samples.design(
                                        DATA,
                                        SAMPLING,
                                        Replication.of(Method.BOOTSTRAP).withReplicates(4))),
                "need 6 replicates");
    }

    @Test
    void estimatedSharesKeepTheirsToo() {
        Table shares = Tables.of("sex,total,v1,v2", "1,48,4,-4", "2,52,-4,4");
        Calibration step = Calibration.to(ControlTotals.read(shares, ControlErrors.ofCovariances("v")))
                .withShares(true);
        for (SurveyDesign design : List.of(FAY, LINEARISED)) {
            Table found = Estimates.of(Statistic.PROPORTION, "sex")
                    .applyTo(DATA, step.applyTo(DATA, design).value().design())
                    .value()
                    .estimates();
            assertClose(0.02, found.number(0, "se"), 1e-9);
        }
    }

    @Test
    void impossibleErrorsAreRefused() {
        ControlErrors own = ControlErrors.ofStandardErrors("se");
        Table twoMargins = Tables.of(
                "sex,region,total,se",
                "1,,36000,500",
                "2,,39000,500",
                ",east,35000,400",
                ",north,24000,400",
                ",west,16000,400");
        assertRefused(() -> Calibration.to(ControlTotals.read(twoMargins, own)).applyTo(DATA, FAY), "errors disagree");
        assertRefused(
                () -> ControlTotals.read(Tables.of("sex,total,se", "1,48,-1", "2,52,1"), own), "impossible in row 1");
        assertRefused(() -> ControlTotals.read(Tables.of("sex,total,se", "1,48,", "2,52,1"), own), "'se'", "missing");
        assertRefused(
                () -> ControlTotals.read(
                        Tables.of("sex,total,v1,v2", "1,48,4,9", "2,52,9,4"), ControlErrors.ofCovariances("v")),
                "impossible");
        assertRefused(() -> ControlTotals.read(twoMargins, ControlErrors.ofCovariances("v")), "no column 'v'");
    }
}
