package org.halfsample.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.halfsample.contingency.SharesTest;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;

/** Rank tests and tests of shares. docs/validation.md has the sizes. */
class TestsTest {
    private static final Table DATA = Samples.random(3, 8, 2, 3, 12);
    private static final SurveyDesign FAY = Samples.fay(DATA);

    @Test
    void ranksDependNeitherOnTheScaleNorOnTheOrderOfTies() {
        Table coarse = Tables.with(DATA, "v", row -> Math.rint(DATA.number(row, "y")));
        Table other = Tables.rows(
                Tables.with(DATA, "v", row -> Math.exp(coarse.number(row, "v"))),
                IntStream.range(0, DATA.rowCount())
                        .map(row -> DATA.rowCount() - 1 - row)
                        .toArray());
        RankTest test = RankTest.of("v", "a");
        assertClose(
                test.applyTo(coarse, FAY).value().number(0, "p_value"),
                test.applyTo(other, FAY).value().number(0, "p_value"),
                1e-10);
    }

    @Test
    void imputationsThatAgreeGiveTheTestsOfOne() {
        Table data =
                Tables.with(Tables.with(DATA, "v1", row -> DATA.number(row, "a")), "v2", row -> DATA.number(row, "a"));
        Imputations both = Imputations.inColumns(List.of("v#"));
        assertClose(
                RankTest.of("a", "b").applyTo(data, FAY).value().number(0, "p_value"),
                RankTest.of("v#", "b")
                        .withImputations(both)
                        .applyTo(data, FAY)
                        .value()
                        .number(0, "p_value"),
                1e-12);
        assertClose(
                SharesTest.of("a", Map.of()).applyTo(data, FAY).value().number(0, "p_value"),
                SharesTest.of("v#", Map.of())
                        .withImputations(both)
                        .applyTo(data, FAY)
                        .value()
                        .number(0, "p_value"),
                1e-12);
    }

    @Test
    void aTestThatCannotBeMadeSaysWhy() {
        Outcome<Table> one = RankTest.of("y", "b").applyTo(Tables.filter(DATA, row -> DATA.number(row, "b") == 1), FAY);
        assertThat(one.value().text(0, "note")).isEqualTo("no test: fewer than two groups have rows");
        assertWarns(one, "could not be made");
        assertRefused(
                () -> SharesTest.of("a", Map.of("0", 1.0, "1", 1.0)).applyTo(DATA, FAY), "without a given share: 2");
        assertRefused(() -> SharesTest.parse(List.of("north")), "no category with its share");
        assertWarns(
                SharesTest.of("b", Map.of("0", 1.0, "1", 1.0, "7", 1.0)).applyTo(DATA, FAY), "No row of 'b' is in 7");
    }

    @Test
    void trueHypothesesAreRejectedAsOftenAsTheyShouldBe() {
        Map<String, Integer> rejected = new TreeMap<>();
        for (int run = 0; run < 1000; run++) {
            Table data = Samples.random(run, 20, 2, 2, 10);
            SurveyDesign design = Samples.CLUSTERED.applyTo(data).value();
            Map.of(
                            "two groups",
                            RankTest.of("y", "b"),
                            "three groups",
                            RankTest.of("y", "a"),
                            "shares",
                            SharesTest.of("a", Map.of()))
                    .forEach((name, test) -> rejected.merge(
                            name,
                            test.applyTo(data, design).value().number(0, "p_value") < 0.05 ? 1 : 0,
                            Integer::sum));
        }
        System.out.println("Rejected in 1000 samples: " + rejected);
        assertThat(rejected)
                .hasSize(3)
                .allSatisfy((name, count) -> assertThat(count).as(name).isBetween(25, 75));
    }
}
