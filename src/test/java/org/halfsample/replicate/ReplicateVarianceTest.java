package org.halfsample.replicate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.Sampling;
import org.halfsample.design.SurveyDesign;
import org.halfsample.estimate.EstimateResults;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;

class ReplicateVarianceTest {
    private static final SurveyDesign DESIGN = Samples.design(
            Tables.of("h,psu,w", "1,1,1", "1,2,1", "2,1,1", "2,2,1"), Samples.CLUSTERED, Replication.of(Method.BRR));
    private static final ReplicateTable STANDARD = ReplicateTable.standard();

    private static Outcome<AnalysisResults> of(ReplicateTable how, String header, String... rows) {
        return ReplicateVariance.of(how).applyTo(Tables.of(header, rows), DESIGN);
    }

    @Test
    void theVarianceIsTheMeanSquaredDeparture() {
        Table found = of(
                        STANDARD.withValues(List.of("a", "b")),
                        "replicate,a,b",
                        "4,13,1",
                        "0,10,0",
                        "1,9,-1",
                        "2,12,1",
                        "3,10,-1")
                .value()
                .estimates();
        assertThat(Tables.texts(found, "column")).containsExactly("a", "b");
        assertArrayEquals(new double[] {Math.sqrt(14 / 4.0), 1}, Tables.numbers(found, "se"), 1e-15);
        // Student's t on 2 degrees of freedom has the quantile (2p - 1)/√(2p(1 - p)).
        assertClose(0.95 / Math.sqrt(2 * 0.975 * 0.025), found.number(1, "ci_high"), 1e-13);
    }

    @Test
    void failedReplicatesAreCountedAndTooManyLeaveNoStandardError() {
        Outcome<AnalysisResults> found =
                of(STANDARD.withAbsentAsFailed(true), "replicate,value", "0,10", "1,9", "2,", "3,13");
        assertNull(found.value().estimates().text(0, "se"));
        assertEquals(2, found.value().estimates().number(0, "failed_replicates"));
        assertWarns(found, "undefined in 2 of the 4 replicates");
    }

    @Test
    void afterAFewFailuresTheRestAreScaledUpIfTheyVary() {
        SurveyDesign eight =
                Samples.design(Samples.random(1, 7, 2, 2, 1), Samples.CLUSTERED, Replication.of(Method.BRR));
        Table replicates = Tables.of(
                "replicate,a,b",
                "0,10,10",
                "1,9,10",
                "2,,",
                "3,13,10",
                "4,10,10",
                "5,10,10",
                "6,10,10",
                "7,10,10",
                "8,10,10");
        Table found = ReplicateVariance.of(STANDARD.withValues(List.of("a", "b")))
                .applyTo(replicates, eight)
                .value()
                .estimates();
        assertClose(Math.sqrt(10 / 7.0), found.number(0, "se"), 1e-15);
        assertThat(Tables.texts(found, "note"))
                .containsExactly("undefined in 1 of 8 replicates", "no standard error: undefined in 1 of 8 replicates");
        assertNull(found.text(1, "se"));
    }

    @Test
    void absentAndRepeatedReplicatesAreNamed() {
        assertRefused(
                () -> of(STANDARD, "g,replicate,value", "a,0,1", "a,1,1", "a,3,1"), "(g = a) lacks replicates 2 and 4");
        assertRefused(
                () -> of(STANDARD, "g,replicate,value", "a,0,1", "a,0,2"),
                "(g = a) has replicate 0 a second time, in row 2");
        assertRefused(() -> of(STANDARD, "replicate,value", "5,1"), "is 5 in row 1", "0 to 4");
        assertRefused(() -> of(STANDARD.withAbsentAsFailed(true), "replicate,value", "1,1"), "lacks replicates 0");
        assertRefused(() -> of(STANDARD, "r,value", "0,1"), "no column 'replicate'");
    }

    @Test
    void replicatesOfImputationsGiveTheEstimatorsOwnErrors() {
        Table data = Tables.reference("sample.csv");
        SurveyDesign design =
                Samples.design(data, Sampling.of("w").withStrata("stratum").withPsu("psu"), Replication.of(Method.FAY));
        EstimateResults direct = Estimates.of(Statistic.MEAN, "pv1")
                .withBy("region")
                .withImputations(Imputations.inColumns(List.of("pv#")))
                .applyTo(data, design)
                .value();
        Table again = ReplicateVariance.of(STANDARD)
                .applyTo(direct.replicates(), design)
                .value()
                .estimates();
        assertArrayEquals(Tables.numbers(direct.estimates(), "se"), Tables.numbers(again, "se"), 1e-12);
        assertArrayEquals(Tables.numbers(direct.estimates(), "df"), Tables.numbers(again, "df"), 1e-11);
    }
}
