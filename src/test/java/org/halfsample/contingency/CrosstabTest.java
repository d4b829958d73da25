package org.halfsample.contingency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Arrays;
import java.util.List;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;

class CrosstabTest {
    private static final Table DATA = Samples.random(1, 12, 2, 2, 20);
    private static final SurveyDesign BRR = Samples.design(DATA, Samples.CLUSTERED, Replication.of(Method.BRR));

    private static Table tests(Crosstab crosstab, SurveyDesign design) {
        return crosstab.applyTo(DATA, design).value().tests();
    }

    @Test
    void chapmansTestIsTheSameForFaysHalvesAndAbsentForOtherReplicates() {
        Table tests = tests(Crosstab.of("a", "b"), BRR);
        assertThat(Tables.texts(tests, "test"))
                .containsExactly("rao-scott-f", "rao-scott-chi-square", "wald", "adjusted-wald", "chapman", "pearson");
        assertNull(tests.text(5, "p_value"));
        assertEquals(
                tests.number(4, "p_value"),
                tests(Crosstab.of("a", "b"), Samples.fay(DATA)).number(4, "p_value"),
                0.05);
        assertNotEquals(
                tests.number(4, "p_value"),
                tests(Crosstab.of("a", "b").withSeed(2), BRR).number(4, "p_value"));
        assertThat(Tables.texts(
                        tests(
                                Crosstab.of("a", "b"),
                                Samples.design(DATA, Samples.CLUSTERED, Replication.of(Method.JKN))),
                        "test"))
                .doesNotContain("chapman");
    }

    @Test
    void everyTestFindsAStrongAssociationAndIgnoresTransposition() {
        Table data = Tables.with(DATA, "c", row -> row % 2 == 0 ? DATA.number(row, "a") : row % 3);
        Table tests = Crosstab.of("a", "c").applyTo(data, BRR).value().tests();
        assertThat(Arrays.stream(Tables.numbers(tests, "p_value"), 0, 5).max().orElseThrow())
                .isLessThan(0.002);
        assertArrayEquals(
                Tables.numbers(tests, "statistic"),
                Tables.numbers(Crosstab.of("c", "a").applyTo(data, BRR).value().tests(), "statistic"),
                1e-9);
    }

    @Test
    void theLargestTableThatIsTestedIs33By33() {
        Table plain = Samples.random(1, 3, 2, 2, 200);
        Table data = Tables.with(Tables.with(plain, "r", row -> row % 33), "s", row -> Math.floorDiv(row, 33) % 33);
        SurveyDesign fay = Samples.fay(plain);
        Table tests =
                Crosstab.of("r", "s").withDraws(0).applyTo(data, fay).value().tests();
        assertEquals(1024, tests.number(1, "df1"));
        assertThat(tests.number(0, "p_value")).isBetween(0.0, 1.0);
        assertWarns(
                Crosstab.of("r", "t").applyTo(Tables.with(data, "t", row -> row % 34), fay), "at most 1,024 degrees");
    }

    @Test
    void tablesThatCannotBeTestedSaySo() {
        Table data =
                Tables.with(Tables.with(DATA, "one", row -> row % 5 == 0 ? Double.NaN : 1), "many", row -> row % 100);
        assertWarns(
                Crosstab.of("a", "one").withBy(List.of("b")).applyTo(data, BRR),
                "at least 2 rows",
                "(b = 0) and (b = 1)",
                "left out for a missing value");
        assertWarns(Crosstab.of("a", "many").applyTo(data, BRR), "no Wald test", "fewer than 5");
        assertRefused(() -> Crosstab.of("a", "y").applyTo(data, BRR), "'y' has more than 500 categories");
        assertRefused(() -> Crosstab.of("a", "a").applyTo(data, BRR), "used twice");
    }
}
