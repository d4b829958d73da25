package org.halfsample.tabulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.tabulation.SurveyTableTest.texts;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Tables.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Objects;
import org.halfsample.design.SurveyDesign;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.report.LaidOutTable;
import org.halfsample.report.Row;
import org.halfsample.report.survey.Precision;
import org.halfsample.report.survey.TableLayout;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Table;
import org.halfsample.tabulation.Reliability.Action;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;

class ReliabilityTest {
    private static final Table ROWS = Samples.random(23, 12, 2, 2, 14);
    // Group 0 has 20 rows, whose values are far above the others'.
    private static final Table DATA = Tables.with(
            Tables.with(ROWS, "g", row -> row % 20 == 0 && row < 400 ? 0 : 1 + row % 2),
            "z",
            row -> ROWS.number(row, "y") + (row % 20 == 0 && row < 400 ? 700 : 0));
    private static final SurveyDesign DESIGN = Samples.fay(DATA);
    private static final SurveyTable TABLE = SurveyTable.of(
                    Question.mean("z"), Question.median("z"), Question.categories("a"))
            .withBanner("g")
            .withTotal(false)
            .withLetters(true);

    private static Table tidy(Reliability rules) {
        return TABLE.withReliability(rules).applyTo(DATA, DESIGN).value().estimates();
    }

    @Test
    void aSuppressedNumberIsInNoOutput() {
        SurveyTable strict = TABLE.withReliability(Reliability.NONE.withSmallestBase(21, Action.SUPPRESS));
        TableResults results =
                strict.applyTo(DATA, DESIGN.withLinearisedErrors(true)).value();
        Table hidden =
                Tables.filter(results.estimates(), row -> results.estimates().number(row, "group") == 0);

        assertEquals("B C", tidy(Reliability.NONE).text(0, "higher_than"));
        assertThat(texts(hidden, "suppressed")).hasSize(5).containsOnly("true");
        assertThat(hidden.schema().columns().stream()
                        .filter(column -> column.type() != ColumnType.TEXT)
                        .map(Column::name)
                        .filter(name -> texts(hidden, name).stream().anyMatch(text -> !text.isEmpty())))
                .containsExactly("df", "n", "effective_base", "p_value", "suppressed", "failed_replicates");
        assertThat(texts(hidden, "higher_than")).containsOnly("");
        assertThat(texts(results.estimates(), "higher_than")).noneMatch(letters -> letters.contains("A"));
        for (Precision precision : Precision.values()) {
            LaidOutTable laidOut = TableLayout.of()
                    .withPrecision(precision)
                    .withSampleCounts(true)
                    .applyTo(results);
            assertThat(laidOut.rows().stream()
                            .skip(1)
                            .filter(row -> row.kind() != Row.Kind.SECTION)
                            .map(row -> row.cell(0)))
                    .isNotEmpty()
                    .containsOnly(org.halfsample.report.Cell.EMPTY.withFlag("*"));
        }
    }

    @Test
    void theSmallestBaseItselfPasses() {
        assertThat(texts(tidy(Reliability.NONE.withSmallestBase(20, Action.SUPPRESS)), "flag"))
                .containsOnly("");
        Table flagged = tidy(Reliability.NONE.withSmallestBase(21, Action.FLAG));
        assertThat(texts(flagged, "flag")).startsWith("small base", "", "");
        assertThat(numbers(flagged, "estimate")).containsExactly(numbers(tidy(Reliability.NONE), "estimate"));
    }

    @Test
    void eachLimitOfTheCvHasItsAction() {
        Table plain = tidy(Reliability.NONE);
        Table judged = tidy(Reliability.NONE.withLargestCv(0.1, Action.FLAG).withLargestCv(0.25, Action.SUPPRESS));

        for (int row = 0; row < plain.rowCount(); row++) {
            double cv = plain.number(row, "se") / plain.number(row, "estimate");
            assertEquals(cv <= 0.1 ? null : "high cv", judged.text(row, "flag"));
            assertEquals(!(cv <= 0.25), Double.isNaN(judged.number(row, "estimate")));
        }
        assertThat(texts(judged, "suppressed")).contains("true", "false");
        assertRefused(() -> Reliability.NONE.withLargestCv(30, Action.FLAG), "0.3 for 30%");
    }

    @Test
    void theNchsVerdictsAreThoseOfEstimates() {
        Table data = Tables.with(DATA, "rare", row -> row % 70 == 1 ? 1 : 0);
        Table flags = SurveyTable.of(Question.categories("rare"))
                .withBanner("g")
                .withTotal(false)
                .withReliability(Reliability.NONE.withNchs(Action.FLAG))
                .applyTo(data, DESIGN)
                .value()
                .estimates();
        Table estimates = Estimates.of(Statistic.PROPORTION, "rare")
                .withBy("g")
                .applyTo(data, DESIGN)
                .value()
                .estimates();

        assertThat(texts(flags, "flag")).contains("unreliable", "review");
        for (int row = 0; row < flags.rowCount(); row++) {
            assertEquals(
                    estimates.text(row % 3 * 2 + row / 3, "reliability"),
                    Objects.requireNonNullElse(flags.text(row, "flag"), "reliable"));
        }
    }
}
