package org.halfsample.tabulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;
import static org.halfsample.testing.Tables.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.SurveyDesign;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.ProportionInterval;
import org.halfsample.estimate.Standard;
import org.halfsample.estimate.Statistic;
import org.halfsample.table.Outcome;
import org.halfsample.table.Scan;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A table's figures against the other analyses, and on odd data. R's figures are in the reference cases. */
class SurveyTableTest {
    private static final Table DATA = Samples.random(19, 12, 2, 3, 12);
    private static final SurveyDesign FAY = Samples.fay(DATA);
    private static final SurveyTable SHARES =
            SurveyTable.of(Question.categories("a")).withBanner("b").withTotal(false);

    /** A column's texts, with an empty one where it has none. */
    static List<String> texts(Table table, String column) {
        return Tables.texts(table, column).stream()
                .map(text -> text == null ? "" : text)
                .toList();
    }

    private static Table tidy(SurveyTable table, Table data) {
        return table.applyTo(data, FAY).value().estimates();
    }

    /** Half-samples of three PSUs have negative weights, and the sample is longer than one batch. */
    @ParameterizedTest
    @ValueSource(strings = {"half-samples", "supplied", "linearised"})
    void everyCellIsWhatEstimatesGive(String kind) {
        Table rows = Samples.random(7, 20, 2, 3, 70);
        SurveyDesign halves = Samples.design(rows, Samples.CLUSTERED, Replication.of(Method.BRR));
        Table data = Samples.withColumns(rows, halves);
        SurveyDesign design = switch (kind) {
            case "supplied" -> Samples.supplied(data, halves);
            case "linearised" -> Samples.CLUSTERED.applyTo(data).value();
            default -> halves;
        };
        Table table = SurveyTable.of(Question.mean("y"), Question.categories("a"), Question.median("x"))
                .withBanner("b")
                .withTotal(false)
                .withProportionInterval(ProportionInterval.KORN_GRAUBARD)
                .applyTo(data, design)
                .value()
                .estimates();
        Table estimates = Estimates.of(Statistic.MEAN, "y")
                .with(Statistic.PROPORTION, List.of("a"))
                .with(Statistic.QUANTILE, List.of("x"))
                .withProbabilities(List.of(0.5))
                .withProportionInterval(ProportionInterval.KORN_GRAUBARD)
                .withBy("b")
                .applyTo(data, design)
                .value()
                .estimates();

        assertThat(data.rowCount()).isGreaterThan(Scan.BATCH_ROWS);
        assertEquals(10, table.rowCount());
        for (int row = 0; row < table.rowCount(); row++) {
            // The table's groups change fastest, and those of the estimates slowest.
            int other = row % 2 * 5 + row / 2;
            assertEquals(estimates.text(other, "variable"), table.text(row, "variable"));
            for (String figure : List.of("estimate", "se", "df", "ci_low", "ci_high", "n", "weighted_n")) {
                assertClose(estimates.number(other, figure), table.number(row, figure), 1e-10);
            }
        }
    }

    @Test
    void aLargeOffsetChangesNoStandardErrorOrSpread() {
        Table data = Tables.with(
                Tables.with(DATA, "near", row -> Math.rint(DATA.number(row, "y"))),
                "far",
                row -> 1e12 + Math.rint(DATA.number(row, "y")));
        Table near = tidy(SurveyTable.of(Question.mean("near")).withBanner("a"), data);
        Table far = tidy(SurveyTable.of(Question.mean("far")).withBanner("a"), data);

        for (String figure : List.of("se", "sd", "p_value")) {
            assertClose(near.number(1, figure), far.number(1, figure), 1e-10);
        }
    }

    @Test
    void lettersAndPValueAgreeBetweenTwoGroups() {
        SurveyTable means = SurveyTable.of(Question.mean("y"))
                .withBanner("b")
                .withTotal(false)
                .withLetters(true);
        Table plain = tidy(means, DATA);
        double p = plain.number(0, "p_value");
        int higher = plain.number(0, "estimate") > plain.number(1, "estimate") ? 0 : 1;

        assertThat(texts(tidy(means.withSignificance(p * 0.999), DATA), "higher_than"))
                .containsOnly("");
        assertEquals(
                plain.text(1 - higher, "letter"),
                tidy(means.withSignificance(p * 1.001), DATA).text(higher, "higher_than"));
    }

    @Test
    void nestedGroupsAreComparedWithinTheirOuterGroup() {
        Table data = Tables.with(
                DATA, "z", row -> 100 * DATA.number(row, "b") + 20 * DATA.number(row, "a") + DATA.number(row, "y"));
        Table table =
                tidy(SurveyTable.of(Question.mean("z")).withBanner("b", "a").withStyle(Style.BANNER), data);

        assertThat(texts(table, "group")).containsExactly("", "0:0", "0:1", "0:2", "1:0", "1:1", "1:2");
        assertThat(texts(table, "higher_than")).containsExactly("", "", "A", "A B", "", "D", "D E");
    }

    @Test
    void columnsAreLetteredPastZ() {
        assertThat(IntStream.of(0, 25, 26, 27, 52, 702).mapToObj(Letters::name))
                .containsExactly("A", "Z", "AA", "AB", "BA", "AAA");
    }

    @Test
    void aVariableIsNotTestedAgainstItself() {
        Table table =
                tidy(SurveyTable.of(Question.categories("b")).withBanner("b").withStyle(Style.BANNER), DATA);

        assertThat(texts(table, "test")).containsOnly("");
        assertThat(texts(table, "higher_than")).containsOnly("");
    }

    @Test
    void labelsKeepTheOrderOfTheirCodesAlsoWhereTheDataHoldTheirTexts() {
        String[] names = {"Low", "Middle", "High"};
        Table data = DATA.with(
                "named",
                DoubleStream.of(numbers(DATA, "a"))
                        .mapToObj(code -> names[(int) code])
                        .toArray(String[]::new));
        for (String column : List.of("a", "named")) {
            Table labels = Tables.of(
                    "variable,code,label",
                    column + ",,Income",
                    column + ",0,Low",
                    column + ",1,Middle",
                    column + ",2,High");
            Table table = tidy(
                    SurveyTable.of(Question.categories(column))
                            .withLabels(labels)
                            .withNet(Net.top(column, 2))
                            .withNet(Net.of(column, "Ends", List.of("0", "High"))),
                    data);

            assertThat(texts(table, "level_label"))
                    .containsExactly("Low", "Middle", "High", "Top 2 (Middle, High)", "Ends");
            assertThat(texts(table, "variable_label")).containsOnly("Income");
            assertClose(1 - table.number(1, "estimate"), table.number(4, "estimate"), 1e-12);
        }
    }

    @Test
    void theItemsOfAScaleGetTheSameBox() {
        Table data =
                Tables.with(Tables.with(DATA, "q1", row -> DATA.number(row, "a")), "q2", row -> DATA.number(row, "b"));
        Table table = tidy(SurveyTable.of(Question.categories("q*")).withNet(Net.top("q*", 1)), data);

        assertThat(texts(table, "level_label")).containsExactly("0", "1", "2", "Top 1 (2)", "0", "1", "Top 1 (2)");
        assertEquals(0, table.number(6, "estimate"));
    }

    @Test
    void aGroupThatLacksAClassIsNotStandardised() {
        Table data = Tables.filter(DATA, row -> DATA.number(row, "a") + DATA.number(row, "b") < 3);
        Outcome<TableResults> outcome = SurveyTable.of(Question.mean("y"))
                .withBanner("b")
                .withStandard(Standard.read(Tables.of("a,total", "0,1", "1,1", "2,1")))
                .applyTo(data, FAY);

        assertWarns(outcome, "b = 1 has no rows with a = 2");
        assertThat(texts(outcome.value().estimates(), "note"))
                .containsExactly("", "", "not standardised: no rows with a = 2");
        assertThat(outcome.value().estimates().number(2, "estimate")).isNaN();
    }

    @Test
    void aGroupInOnePsuIsNeitherGivenAnErrorNorCompared() {
        Table data =
                Tables.with(DATA, "first", row -> DATA.number(row, "h") == 1 && DATA.number(row, "psu") == 1 ? 1 : 0);
        Table table =
                tidy(SurveyTable.of(Question.mean("y")).withBanner("first").withStyle(Style.BANNER), data);

        assertThat(table.number(2, "se")).isNaN();
        assertThat(table.number(2, "p_value")).isNaN();
        assertThat(texts(table, "higher_than")).containsOnly("");
    }

    @Test
    void aVariableWithoutValuesHasNoFigures() {
        Table data = Tables.with(DATA, "blank", row -> Double.NaN);
        Outcome<TableResults> outcome = SurveyTable.of(
                        Question.categories("blank"), Question.mean("blank"), Question.median("blank"))
                .withBanner("b")
                .withStyle(Style.BANNER)
                .applyTo(data, FAY);

        assertWarns(outcome, "No row with a weight has a value of 'blank'");
        assertThat(texts(outcome.value().estimates(), "note"))
                .hasSize(6)
                .containsOnly("no estimate: the base has no rows");
        assertRefused(() -> tidy(SHARES.withBanner("blank"), data), "No row has a weight and a value of 'blank'");
    }

    @Test
    void aContinuousVariableIsRefusedAsCategories() {
        Table data = Samples.random(3, 12, 2, 2, 25);
        SurveyDesign design = Samples.fay(data);

        assertRefused(() -> SurveyTable.of(Question.categories("y")).applyTo(data, design), "more than 500 categories");
        assertRefused(() -> SHARES.withBanner("y").applyTo(data, design), "more than 500 categories");
    }

    @Test
    void impossibleTablesAreRefused() {
        Standard standard = Standard.read(Tables.of("b,total", "0,1", "1,1"));

        assertRefused(() -> tidy(SurveyTable.of(), DATA), "No variable is chosen");
        assertRefused(() -> tidy(SurveyTable.of(Question.categories("q*")), DATA), "'q*' matches 0 columns");
        assertRefused(() -> tidy(SHARES.withNet(Net.top("b", 1)), DATA), "no categorical variable");
        assertRefused(() -> tidy(SHARES.withNet(Net.top("a", 3)), DATA), "all 3 categories");
        assertRefused(() -> tidy(SHARES.withNet(Net.only("a", List.of("7"))), DATA), "category 7", "0, 1 and 2");
        assertRefused(() -> tidy(SHARES.withNet(Net.of("a", "1", List.of("0"))), DATA), "would be called '1'");
        assertRefused(
                () -> tidy(SHARES.withFigure(Figure.COUNT).withStandard(standard), DATA), "Only column percentages");
        assertRefused(() -> tidy(SurveyTable.of(Question.median("y")).withStandard(standard), DATA), "median of 'y'");
        assertRefused(() -> SHARES.withSignificance(5), "significance level");
        assertRefused(() -> SHARES.withLabels(Tables.of("variable,text", "a,b")), "lacks the column 'label'");
    }
}
