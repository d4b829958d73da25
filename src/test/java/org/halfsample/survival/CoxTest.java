package org.halfsample.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.model.Family;
import org.halfsample.model.Regression;
import org.halfsample.model.RegressionResults;
import org.halfsample.model.Ties;
import org.halfsample.table.InputException;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;

/** Identities and named failures of Cox's model. The reference cases compare it with R. */
class CoxTest {
    private static final Table DATA = Cohorts.sample(new Random(1), 8);

    private static Regression cox(String... predictors) {
        return Regression.of("died", predictors).withFamily(Family.COX).withTime("time");
    }

    private static Outcome<RegressionResults> fit(Regression model, Table data) {
        return model.applyTo(data, Samples.design(data, Samples.CLUSTERED, Replication.of(Method.BRR)));
    }

    private static void assertAlike(Outcome<RegressionResults> expected, Outcome<RegressionResults> found) {
        for (String column : List.of("estimate", "se")) {
            assertArrayEquals(
                    Tables.numbers(expected.value().coefficients(), column),
                    Tables.numbers(found.value().coefficients(), column),
                    1e-9);
        }
    }

    private static void assertRefused(Regression model, IntToDoubleFunction z, String phrase) {
        assertThatThrownBy(() -> fit(model, Tables.with(DATA, "z", z)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(phrase);
    }

    /** The rows fill several blocks, and one predictor has enough levels to be held sparsely. */
    @Property(tries = 4, seed = "1")
    void splittingEachFollowUpInTwoChangesNothing(@ForAll long seed, @ForAll Ties ties) {
        Table plain = Cohorts.sample(new Random(seed), 40);
        int count = plain.rowCount();
        Table whole = Tables.with(plain, "month", row -> 1 + Math.ceil(12 * plain.number(row, "time")));
        whole = Tables.with(whole, "kind", row -> row % 11);
        Table twice = Tables.rows(
                whole, IntStream.range(0, 2 * count).map(row -> row % count).toArray());
        IntToDoubleFunction cut = row -> Math.floor(twice.number(row, "month") / 2);
        Table split = Tables.with(twice, "from", row -> row < count ? 0 : cut.applyAsDouble(row));
        split = Tables.with(split, "to", row -> row < count ? cut.applyAsDouble(row) : twice.number(row, "month"));
        split = Tables.with(split, "last", row -> row < count ? 0 : twice.number(row, "died"));
        Regression model = Regression.of("last", "x", "kind").withFamily(Family.COX);
        assertAlike(
                fit(cox("x", "kind").withCategorical("kind").withTime("month").withTies(ties), whole),
                fit(
                        model.withCategorical("kind")
                                .withTime("to")
                                .withEntry("from")
                                .withTies(ties),
                        split));
    }

    @Test
    void onlyTheOrderOfTheTimesCountsAndRoundingBreaksNoTie() {
        Table data = Tables.with(DATA, "month", row -> Math.ceil(12 * DATA.number(row, "time")));
        Table both = Tables.with(data, "year", row -> (row + data.number(row, "month") / 12) - row + 60);
        Regression model = cox("x").withTies(Ties.EFRON);
        assertAlike(fit(model.withTime("month"), both), fit(model.withTime("year"), both));
    }

    @Test
    void aRowWithoutATimeOrAStratumIsLeftOut() {
        Table gappy = Tables.with(DATA, "t", row -> row % 7 == 0 ? Double.NaN : DATA.number(row, "time"));
        gappy = Tables.with(gappy, "s", row -> row % 5 == 0 ? Double.NaN : row % 2);
        Regression model = cox("x").withTime("t").withHazardStrata(List.of("s"));
        Outcome<RegressionResults> found = fit(model, gappy);
        assertAlike(fit(model, Tables.filter(gappy, row -> row % 7 != 0 && row % 5 != 0)), found);
        assertThat(found.warnings()).anyMatch(warning -> warning.contains("76 rows were left out"));
    }

    @Test
    void aPredictorThatTheStrataDetermineHasNoRatioAndLeavesTheOthersAlone() {
        Outcome<RegressionResults> found = fit(cox("x", "side").withHazardStrata(List.of("side")), DATA);
        Table alone =
                fit(cox("x").withHazardStrata(List.of("side")), DATA).value().coefficients();
        assertEquals(alone.number(0, "se"), found.value().coefficients().number(0, "se"), 1e-10);
        assertThat(found.value().coefficients().number(1, "hazard_ratio")).isNaN();
        assertThat(found.warnings()).anyMatch(warning -> warning.contains("no hazard ratio for side"));
    }

    @Test
    void separationIsNamedWhicheverCategoryHasNoEvent() {
        for (Regression model : List.of(cox("x", "z"), cox("x", "z").withEntry("entry"))) {
            for (int without = 0; without < 3; without++) {
                int own = without;
                IntToDoubleFunction z =
                        row -> DATA.number(row, "died") == 0 && row % 3 == 0 ? own : (own + 1 + row % 2) % 3;
                assertRefused(model.withCategorical("z"), z, "separation: the hazard ratio of z=");
            }
            assertRefused(model, row -> DATA.number(row, "died"), "separation: the hazard ratio of z ");
        }
    }

    @Test
    void replicatesWithoutACategorysEventsAreNamed() {
        Table data = Tables.with(DATA, "z", row -> row < 15 || DATA.number(row, "died") == 0 ? row % 2 : 0);
        Outcome<RegressionResults> found = fit(cox("x", "z"), data);
        assertThat(found.warnings()).anyMatch(warning -> warning.contains("separated in replicates"));
        assertThat(found.value().coefficients().number(1, "failed_replicates")).isPositive();
    }

    @Test
    void badTimesAndEventsAreRefused() {
        Regression ofZ = Regression.of("z", "x").withFamily(Family.COX).withTime("time");
        assertRefused(ofZ, row -> 0, "No row at risk has the event");
        assertRefused(ofZ, row -> 0.5, "1 for the event and 0 for censoring");
        assertRefused(ofZ, row -> 1 + row % 2, "1 for the event and 0 for censoring");
        assertRefused(cox("x").withTime("z"), row -> row == 3 ? -9 : 1, "The time 'z' is -9 in row 4");
        assertRefused(cox("x").withEntry("z"), row -> 5, "which is after the time 'time'");
    }

    @Test
    void settingsThatContradictEachOtherAreRefused() {
        assertRefused(Regression.of("died", "x").withFamily(Family.COX), row -> 0, "needs the time");
        assertRefused(Regression.of("died", "x").withTime("time"), row -> 0, "only to a Cox model");
        assertRefused(cox(), row -> 0, "needs a predictor");
        assertRefused(cox("time"), row -> 0, "is the time");
        assertRefused(cox("x").withTime("died"), row -> 0, "more than one of");
        assertRefused(cox("x").withMargins("x"), row -> 0, "no predictive margins");
    }

    @Test
    void aSplineHasACurveOfHazardRatiosAndTheFitCountsTheEvents() {
        RegressionResults results =
                fit(cox().withSpline("x", 3).withFitMeasures(true), DATA).value();
        double[] ratios = Tables.numbers(results.curves(), "hazard_ratio");
        assertThat(ratios).contains(1.0);
        assertThat(ratios[0]).isLessThan(ratios[ratios.length - 1]);
        assertEquals(
                Tables.filter(DATA, row -> DATA.number(row, "died") == 1).rowCount(),
                results.fit().number(0, "estimate"));
    }
}
