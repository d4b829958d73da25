package org.halfsample.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.halfsample.design.Sampling;
import org.halfsample.design.SurveyDesign;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;

/** Identities and edge cases of the curves. The reference cases compare them with R. */
class KaplanMeierTest {
    private static final KaplanMeier PLAIN = KaplanMeier.of("t", "d");

    private static Outcome<SurvivalResults> of(KaplanMeier curves, String... rows) {
        Table data = Tables.of("w,e,t,d,g", rows);
        return curves.applyTo(data, Sampling.of("w").applyTo(data).value());
    }

    @Property(tries = 6, seed = "1")
    void withoutCensoringTheCurveIsAShare(@ForAll long seed, @ForAll boolean replicated) {
        Table plain = Cohorts.sample(new Random(seed), 6);
        Table data = Tables.with(
                Tables.with(plain, "all", row -> 1), "later", row -> plain.number(row, "time") > 0.4 ? 1 : 0);
        SurveyDesign design =
                replicated ? Samples.fay(data) : Samples.CLUSTERED.applyTo(data).value();
        Table shares = Estimates.of(Statistic.MEAN, "later")
                .withBy("side")
                .applyTo(data, design)
                .value()
                .estimates();
        Table curves = KaplanMeier.of("time", "all")
                .withTimes(List.of(0.4))
                .withBy(List.of("side"))
                .applyTo(data, design)
                .value()
                .curves()
                .estimates();
        for (String column : List.of("estimate", "se", "df", "n")) {
            assertArrayEquals(Tables.numbers(shares, column), Tables.numbers(curves, column), 1e-12);
        }
    }

    @Test
    void aRowThatIsCensoredAtAnEventIsStillAtRisk() {
        Table curve = of(PLAIN, "1,0,2,1,1", "2,0,2,0,1", "3,0,5,1,1", "4,0,7,0,1")
                .value()
                .curves()
                .estimates();
        assertArrayEquals(new double[] {0, 2, 5, 7}, Tables.numbers(curve, "time"));
        assertArrayEquals(new double[] {1, 0.9, 0.9 * 4 / 7, 0.9 * 4 / 7}, Tables.numbers(curve, "estimate"), 1e-15);
        assertArrayEquals(new double[] {4, 4, 2, 1}, Tables.numbers(curve, "at_risk"));
        assertArrayEquals(new double[] {0, 1, 2, 2}, Tables.numbers(curve, "events"));
    }

    @Test
    void nothingIsSaidOfWhatLiesBeyondFollowUp() {
        SurvivalResults results = of(PLAIN.withTimes(List.of(9.0)), "1,0,2,1,1", "2,0,3,0,1", "3,0,7,0,1")
                .value();
        assertThat(results.curves().estimates().number(0, "estimate")).isNaN();
        assertEquals(
                "follow-up ends before this time", results.curves().estimates().text(0, "note"));
        assertThat(results.medians().number(0, "estimate")).isNaN();
        assertEquals("not reached during follow-up", results.medians().text(0, "note"));
    }

    @Test
    void aMedianWhoseIntervalIsOpenHasNoStandardError() {
        Table medians = of(PLAIN, "1,0,1,1,1", "1,0,2,1,1", "2,0,3,1,1", "1,0,4,0,1", "2,0,5,0,1")
                .value()
                .medians();
        assertEquals(3, medians.number(0, "estimate"));
        assertThat(medians.number(0, "se")).isNaN();
        assertThat(medians.number(0, "ci_high")).isNaN();
    }

    @Test
    void lateEntriesThatEndTheCurveOrAreNeverAtRiskAreNamed() {
        assertThat(of(PLAIN.withEntry("e"), "1,0,2,1,1", "1,3,5,1,1", "1,3,7,0,1", "1,4,4,1,1")
                        .warnings())
                .anyMatch(warning -> warning.contains("falls to 0 before all rows have entered, at 2"))
                .anyMatch(warning -> warning.contains("The entry equals the time in 1 row"));
    }

    @Test
    void theTestComparesTheLastColumnWithinTheOthersAndLeavesOutItsMissingValues() {
        Table plain = Cohorts.sample(new Random(3), 10);
        Table data = Tables.with(plain, "g", row -> row % 4 == 3 ? Double.NaN : row % 4);
        SurveyDesign design = Samples.fay(data);
        KaplanMeier curves = KaplanMeier.of("time", "died");
        Table both = curves.withBy(List.of("side", "g"))
                .applyTo(data, design)
                .value()
                .tests();
        Table one = curves.withBy(List.of("g"))
                .applyTo(Tables.filter(data, row -> row % 4 < 3 && data.number(row, "side") == 1), design)
                .value()
                .tests();
        assertEquals(2, both.rowCount());
        assertEquals(2, both.number(1, "df1"));
        assertEquals(one.number(0, "f"), both.number(1, "f"), 1e-10);
    }

    @Test
    void aLongCurveIsThinnedAndKeepsItsEnds() {
        Table data = Cohorts.sample(new Random(4), 40);
        Outcome<SurvivalResults> found = KaplanMeier.of("time", "died").applyTo(data, Samples.fay(data));
        Table curve = found.value().curves().estimates();
        assertEquals(500, curve.rowCount());
        assertEquals(1, curve.number(0, "estimate"));
        assertEquals(1, curve.number(499, "at_risk"));
        assertThat(found.warnings()).anyMatch(warning -> warning.contains("more than 500 steps"));
    }

    @Test
    void badInputIsRefused() {
        assertThatThrownBy(() -> of(PLAIN, "1,0,2,1,1", "1,0,3,2,1")).hasMessageContaining("The status 'd' is 2");
        assertThatThrownBy(() -> of(PLAIN.withEvent("3"), "1,0,2,1,1", "1,0,3,2,1"))
                .hasMessageContaining("is never 3");
        assertThatThrownBy(() -> PLAIN.withTimes(List.of(-1.0))).hasMessageContaining("0 or more");
        assertThatThrownBy(() -> PLAIN.withProbabilities(List.of(50.0))).hasMessageContaining("between 0 and 1");
    }
}
