package org.halfsample.weighting;

import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.halfsample.design.Distance;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.SurveyDesign;
import org.halfsample.estimate.Estimates;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;

class AdjustmentTest {
    private static final Table DATA = Tables.of(
            "h,psu,w,y,g,k,status,rare,gap",
            "1,1,1,1,1,a,1,r,1",
            "1,1,2,2,2,b,1,s,1",
            "1,2,3,3,1,a,1,s,1",
            "1,2,4,4,2,b,1,s,1",
            "2,1,5,5,1,b,0,r,",
            "2,1,6,6,2,a,1,s,1",
            "2,2,7,7,1,b,1,s,1",
            "2,2,8,8,2,a,9,s,");
    private static final SurveyDesign FAY = Samples.fay(DATA);
    private static final SurveyDesign BRR = Samples.design(DATA, Samples.CLUSTERED, Replication.of(Method.BRR));
    private static final Nonresponse NONRESPONSE = Nonresponse.of("status").withIneligibleCodes(List.of("9"));

    private static Calibration to(String header, String... rows) {
        return Calibration.to(ControlTotals.read(Tables.of(header, rows)));
    }

    private static double[] row(Table table, int row, String... columns) {
        return Arrays.stream(columns)
                .mapToDouble(column -> table.number(row, column))
                .toArray();
    }

    @Test
    void theReportOfPostStratification() {
        Adjusted adjusted = to("g,total", "1.0,32", "02,10").applyTo(DATA, FAY).value();
        assertArrayEquals(
                new double[] {4, 16, 32, 32, 2},
                row(adjusted.details(), 0, "rows", "total_before", "total_after", "total_wanted", "factor"),
                1e-13);
        assertArrayEquals(
                new double[] {36, 42, 42, 0.5, 2, 8 * 204 / 1296.0, 8 * (4 * 84 + 120 / 4.0) / 1764, 1},
                row(
                        adjusted.summary(),
                        0,
                        "total_before",
                        "total_after",
                        "total_wanted",
                        "min_factor",
                        "max_factor",
                        "kish_before",
                        "kish_after",
                        "iterations"),
                1e-13);
        // With the first PSU of both strata at 1.5, class 1 weighs 14 and class 2 weighs 18. With the second, 18 and
        // 22.
        assertArrayEquals(
                new double[] {1, 10 / 18.0, 32 / 14.0},
                row(adjusted.summary(), 0, "worst_replicate", "worst_min_factor", "worst_max_factor"),
                1e-13);
        assertEquals(
                0,
                Estimates.of()
                        .withCount()
                        .applyTo(DATA, adjusted.design())
                        .value()
                        .estimates()
                        .number(0, "se"));
    }

    @Test
    void theReportOfNonresponse() {
        Adjusted adjusted =
                NONRESPONSE.withClasses(List.of("g")).applyTo(DATA, FAY).value();
        assertArrayEquals(
                new double[] {3, 1, 0, 0.75, 11 / 16.0, 16 / 11.0},
                row(
                        adjusted.details(),
                        0,
                        "respondents",
                        "nonrespondents",
                        "ineligible",
                        "response_rate",
                        "weighted_response_rate",
                        "factor"),
                1e-14);
        assertArrayEquals(
                new double[] {8, 6, 28, 28},
                row(adjusted.summary(), 0, "rows_before", "rows_after", "total_after", "total_wanted"),
                1e-13);
        assertClose(
                36,
                NONRESPONSE
                        .withIneligibleKept(true)
                        .applyTo(DATA, FAY)
                        .value()
                        .summary()
                        .number(0, "total_after"),
                1e-14);
    }

    @Test
    void theReportOfTrimming() {
        Adjusted adjusted = Trimming.above(new WeightLimit(WeightLimit.Kind.MEDIAN_MULTIPLE, 1.6))
                .withEveryReplicate(false)
                .applyTo(DATA, FAY)
                .value();
        // The weights 6, 7 and 8 end at 6.4, and 1 to 5 share the rest.
        assertArrayEquals(
                new double[] {6.4, 3, 36, (36 - 19.2) / 15},
                row(adjusted.details(), 0, "upper_limit", "trimmed_high", "total_after", "factor"),
                1e-13);
        assertWarns(Trimming.above(new WeightLimit(WeightLimit.Kind.VALUE, 9)).applyTo(DATA, FAY), "none was trimmed");
        assertRefused(
                () -> Trimming.above(new WeightLimit(WeightLimit.Kind.VALUE, 4.7))
                        .withClasses(List.of("g"))
                        .applyTo(DATA, FAY),
                "g = 2",
                "mean weight is 5");
        assertRefused(() -> new WeightLimit(WeightLimit.Kind.QUANTILE, 99), "0.99");
    }

    @Test
    void rowsWithoutWeightNeedNoClass() {
        SurveyDesign responding = NONRESPONSE.applyTo(DATA, FAY).value().design();
        assertClose(
                50,
                to("gap,of,total", "1,,50", ",y,250")
                        .applyTo(DATA, responding)
                        .value()
                        .summary()
                        .number(0, "total_after"),
                1e-13);
    }

    @Test
    void controlsThatDoNotFitTheSampleAreNamed() {
        assertRefused(() -> to("g,total", "1,10").applyTo(DATA, FAY), "no control total for g = 2", "row 2");
        assertRefused(
                () -> to("g,total", "1,10", "2,10", "3,5").applyTo(DATA, FAY), "control total for g = 3, but no row");
        assertRefused(() -> to("g,total", "1,10", "2,0").applyTo(DATA, FAY), "g = 2 is 0");
        assertRefused(() -> to("gap,total", "1,10").applyTo(DATA, FAY), "'gap'", "missing in row 5");
        assertRefused(() -> to("of,total", "gap,10").applyTo(DATA, FAY), "'gap'", "missing in row 5");
        assertRefused(() -> to("sex,total", "1,10").applyTo(DATA, FAY), "'sex', which the data do not have");
        assertRefused(
                () -> to("rare,total", "r,10", "s,30").applyTo(DATA, BRR), "rare = r is empty in replicate", "Fay");
    }

    @Test
    void faultyControlTablesAreNamed() {
        assertRefused(() -> to("g,total", "1,10", "1.0,12"), "second control total for g = 1.0, in row 2");
        assertRefused(() -> to("g,total", "1,"), "g = 1 is missing");
        assertRefused(() -> to("g,total", "1,-4"), "g = 1 is negative");
        assertRefused(() -> to("g,count", "1,4"), "no column 'total'");
        assertRefused(() -> to("g,total"), "control totals has no rows");
        assertRefused(
                () -> to("g,total", "1,.5", "2,.4").withShares(true).applyTo(DATA, FAY), "sums to 0.9", "1 or 100");
        assertRefused(
                () -> to("g,k,total", "1,,20", "2,,20", "1,a,5", "1,b,10", "2,a,10", "2,b,15")
                        .applyTo(DATA, FAY),
                "disagree on g = 1: 20 against 15");
        assertWarns(to("g,total", "1,.5", "2,.5").applyTo(DATA, FAY), "If they are shares");
    }

    @Test
    void marginsThatDisagreeAreRefusedOrRescaled() {
        Calibration raking = to("g,k,total", "1,,20", "2,,20", ",a,22", ",b,22");
        assertRefused(() -> raking.applyTo(DATA, FAY), "'k' sums to 44", "'g' to 40", "(see: rescaling)");
        Outcome<Adjusted> rescaled = raking.withRescaling(true).applyTo(DATA, FAY);
        assertArrayEquals(
                new double[] {20, 20, 20, 20}, Tables.numbers(rescaled.value().details(), "total_after"), 1e-11);
        assertWarns(rescaled, "rescaled");
        assertClose(
                500,
                to("g,total", "1,30", "2,70", ",500")
                        .withShares(true)
                        .applyTo(DATA, FAY)
                        .value()
                        .summary()
                        .number(0, "total_after"),
                1e-13);
    }

    @Test
    void totalsThatCannotBeMetAreNamed() {
        Calibration extreme = to("of,total", ",36", "y,284");
        assertRefused(() -> to("of,total", ",36", "y,400").applyTo(DATA, FAY), "did not converge", "still missed");
        assertRefused(
                () -> to("g,k,total", "1,,10", "2,,30", ",a,8", ",b,32")
                        .withMaxIterations(1)
                        .applyTo(DATA, FAY),
                "did not converge in 1 iteration");
        assertRefused(
                () -> extreme.withDistance(Distance.LOGIT).withBounds(0.8, 1.2).applyTo(DATA, FAY),
                "between 0.8 and 1.2",
                "Widen");
        assertRefused(
                () -> to("g,total", "1,32", "2,20")
                        .withDistance(Distance.LOGIT)
                        .withBounds(0.8, 1.2)
                        .applyTo(DATA, FAY),
                "must run from 1 to 2");
        assertRefused(
                () -> extreme.withDistance(Distance.LINEAR).applyTo(DATA, FAY), "negative", "(see: negative weights)");
        assertWarns(
                extreme.withDistance(Distance.LINEAR).withNegativeWeights(true).applyTo(DATA, FAY), "negative");
        assertRefused(() -> extreme.withDistance(Distance.LOGIT).applyTo(DATA, FAY), "needs bounds");
    }

    @Test
    void faultyResponsesAreNamed() {
        assertRefused(() -> Nonresponse.of("status").applyTo(DATA, FAY), "is 9", "row 8");
        assertRefused(() -> Nonresponse.of("gap").applyTo(DATA, FAY), "is missing in row 5");
        assertRefused(() -> NONRESPONSE.withClasses(List.of("gap")).applyTo(DATA, FAY), "'gap'", "missing in row 5");
        assertRefused(
                () -> NONRESPONSE.withClasses(List.of("y")).applyTo(DATA, FAY),
                "y = 5 has nonrespondents but no respondent.");
        assertRefused(
                () -> NONRESPONSE.withClasses(List.of("rare")).applyTo(DATA, BRR),
                "rare = r",
                "no respondent in replicate",
                "Fay");
        assertRefused(
                () -> NONRESPONSE.withRespondentCodes(List.of("1", "9.0")).applyTo(DATA, FAY), "more than one meaning");
    }

    @Test
    void anAdjustmentOnPartOfTheSampleServesOnlyThatPart() {
        Outcome<Adjusted> partial = to("g,total", "1,10", "2,10").applyTo(Tables.filter(DATA, row -> row > 0), FAY);
        assertWarns(partial, "fewer rows");
        assertRefused(() -> Samples.variance(DATA, partial.value().design()), "more than the 7 weighted rows");
        assertRefused(() -> Replication.of(Method.JKN).applyTo(partial.value().design()), "adjust afterwards");
    }
}
