package org.halfsample.report.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.design.Sampling;
import org.halfsample.estimate.ProportionInterval;
import org.halfsample.report.Cell;
import org.halfsample.report.Footnote;
import org.halfsample.report.LaidOutTable;
import org.halfsample.report.Row;
import org.halfsample.table.Table;
import org.halfsample.tabulation.Figure;
import org.halfsample.tabulation.Question;
import org.halfsample.tabulation.Style;
import org.halfsample.tabulation.SurveyTable;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Eight people with the weight 10, whose figures can be worked out by hand. */
class TableLayoutTest {
    private static final Table DATA = Tables.of(
            "w,sex,town,smokes,age",
            "10,f,a,no,20",
            "10,f,a,no,30",
            "10,f,b,no,40",
            "10,f,b,yes,",
            "10,m,a,no,30",
            "10,m,a,yes,50",
            "10,m,b,yes,60",
            "10,m,,yes,100");
    private static final SurveyTable TABLE =
            SurveyTable.of(Question.categories("smokes"), Question.mean("age")).withBanner("sex");

    private static LaidOutTable of(SurveyTable table, TableLayout layout) {
        return layout.applyTo(
                table.applyTo(DATA, Sampling.of("w").applyTo(DATA).value()).value());
    }

    /** The stubs, and the cells of the first so many columns. */
    private static List<String> lines(LaidOutTable table, int columns) {
        return table.rows().stream()
                .map(row -> Stream.concat(
                                Stream.of(row.stub()),
                                row.cells().stream().limit(columns).map(Cell::toString))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(" | ")))
                .toList();
    }

    private static List<String> headings(LaidOutTable table) {
        return table.headings().stream()
                .map(line -> line.stream()
                        .map(heading -> heading.text() + heading.span())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private static String notes(LaidOutTable table) {
        return table.footnotes().stream().map(Footnote::toString).collect(Collectors.joining("\n"));
    }

    @Test
    void aPaperStatesOnlyTheBasesThatDiffer() {
        LaidOutTable table = of(TABLE, TableLayout.of().withTitle("Table 1").withNote("Source: made up."));

        assertThat(lines(table, 3))
                .containsExactly(
                        "Sample size | 8 | 4 | 4",
                        "smokes",
                        "no | 4 (50.0%) | 3 (75.0%) | 1 (25.0%)",
                        "yes | 4 (50.0%) | 1 (25.0%) | 3 (75.0%)",
                        "age",
                        "Mean (SD) | 47.1 (26.9) | 30.0 (10.0) | 60.0 (29.4)",
                        "Sample size | 7 | 3 | 4");
        assertThat(headings(table)).containsExactly("1 sex3", "Total1 f1 m1 p-value1");
        assertEquals(
                List.of(true, false, false, false, true),
                IntStream.range(1, 6)
                        .mapToObj(row -> table.rows().get(row).cell(3).isNumber())
                        .toList());
        assertThat(notes(table))
                .contains(
                        "Base:",
                        "Rao and Scott",
                        "weighted by the column w",
                        "no strata and no clusters",
                        "Taylor linearisation",
                        "7 degrees")
                .endsWith("Source: made up.");
    }

    @Test
    void aBannerStatesEveryBaseAndFlagsTheSmall() {
        LaidOutTable table = of(TABLE.withStyle(Style.BANNER), TableLayout.of());

        assertThat(lines(table, 2))
                .containsExactly(
                        "smokes",
                        "no | 50%* | 75%*",
                        "yes | 50%* | 25%*",
                        "Unweighted base | 8 | 4",
                        "Effective base | 8 | 4",
                        "age",
                        "Mean | 47.1* | 30.0*",
                        "Standard deviation | 26.9 | 10.0",
                        "Unweighted base | 7 | 3",
                        "Effective base | 7 | 3");
        assertThat(notes(table))
                .startsWith("* Use with caution: the unweighted base is below 30.")
                .contains("Kish", "5% level");
    }

    @Test
    void aReleaseSaysWhyItShowsNothing() {
        LaidOutTable table = of(TABLE.withStyle(Style.RELEASE), TableLayout.of());

        assertThat(lines(table, 3)).contains("no | * | * | *", "Mean | * | * | *");
        assertThat(notes(table))
                .startsWith("* Not shown: the estimate does not meet the NCHS")
                .contains("Korn and Graubard");
    }

    /** The share of a half among eight has the standard error √(0.25/7) = 0.189, and t is 2.365. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SE       | false | 50.0% (18.9%)        | (standard error)
            INTERVAL | false | 50.0% (5.3%, 94.7%)  | (95% confidence interval)
            MARGIN   | false | 50.0% ±44.7%         | ± 95% margin of error
            MARGIN   | true  | 50.0% ±31.1%         | ± 90% margin of error
            """)
    void theSubtitleSaysWhatFollowsAnEstimate(Precision precision, boolean census, String cell, String words) {
        LaidOutTable table = of(
                TABLE.withCensusMargin(census).withProportionInterval(ProportionInterval.WALD),
                TableLayout.of().withPrecision(precision));

        assertEquals(cell, table.rows().get(2).cell(0).toString());
        assertThat(table.subtitle()).endsWith(words);
    }

    @Test
    void countsAndBasesAreWholeNumbers() {
        TableLayout layout = TableLayout.of()
                .withSampleCounts(false)
                .withBases(List.of(BaseRow.WEIGHTED))
                .withDecimals(2);

        assertThat(lines(of(TABLE.withFigure(Figure.COUNT), layout), 2))
                .contains("Weighted base | 80 | 40", "no | 40 | 30", "Mean (SD) | 47.14 (26.90) | 30.00 (10.00)");
        assertRefused(() -> layout.withDecimals(11), "11 decimals");
    }

    @Test
    void nestedHeadingsSpanTheirGroups() {
        LaidOutTable table =
                of(TABLE.withBanner("sex", "town").withPValues(false).withLetters(true), TableLayout.of());

        assertThat(headings(table))
                .containsExactly(
                        "1 sex2 sex × town4",
                        "1 1 1 f2 m2",
                        "Total1 f1 m1 a1 b1 a1 b1",
                        "1 (A)1 (B)1 (C)1 (D)1 (E)1 (F)1");
        assertThat(notes(table)).contains("in none of the groups: 1 for sex × town");
    }

    @Test
    void transposingKeepsEveryCell() {
        LaidOutTable upright = of(TABLE, TableLayout.of());
        LaidOutTable turned = of(TABLE, TableLayout.of().withTransposed(true));

        assertThat(headings(turned)).containsExactly("1 smokes2 age2", "Sample size1 no1 yes1 Mean (SD)1 Sample size1");
        assertThat(turned.rows().stream().map(Row::stub)).containsExactly("Total", "sex", "f", "m", "p-value");
        assertThat(turned.rows().stream().flatMap(row -> row.cells().stream()).filter(Cell::isNumber))
                .containsExactlyInAnyOrderElementsOf(upright.rows().stream()
                        .flatMap(row -> row.cells().stream())
                        .filter(Cell::isNumber)
                        .toList());
    }
}
