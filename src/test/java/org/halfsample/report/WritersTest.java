package org.halfsample.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.halfsample.file.DataFile;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Table;
import org.halfsample.testing.Written;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.InputSource;

class WritersTest {
    @TempDir
    Path folder;

    static List<String> hostile() {
        return Examples.HOSTILE;
    }

    private static String text(DocumentFormat format, Document document) throws IOException {
        StringWriter out = new StringWriter();
        format.write(document, out);
        return out.toString();
    }

    private Map<String, String> workbook(Document document) throws IOException {
        document.write(folder.resolve("book.xlsx"));
        return Written.parts(folder.resolve("book.xlsx"));
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void aTerminalShowsNumbersUnderEachOther() {
        assertThat(Examples.banner()).hasToString("""
                Table 1. Obesity among adults, by sex
                Percent (95% confidence interval)
                ------------------------------------------------------------------------------------
                                      Total                           Sex
                                                    ----------------------------------------
                Characteristic                            Men (A)             Women (B)            p
                ------------------------------------------------------------------------------------
                Obesity                                                                       <0.001
                  Yes           41.9% (39.9, 43.9)  50.0% (40.0, 60.0) B   9.0%\u2020 (6.0, 12.0)
                    Severe       9.2% (8.2, 10.2)    6.6% (4.6, 8.6)          *
                Change in weight since last year, in kilograms, as the respondent remembers it
                  Mean          -1.50 (0.25)         0.00 (0.50)          12.00  (1.00)        0.250
                Sample size     8,295               4,051                 4,244
                ------------------------------------------------------------------------------------
                * Suppressed.
                \u2020 Review before use.
                The figures are made up.""");
    }

    @Test
    void aWorkbookHasUnroundedNumbersWithFormatsAndFrozenHeadings() throws IOException {
        Map<String, String> parts = workbook(Examples.report());
        assertThat(matches("(?<=<sheet name=\")[^\"]*", parts.get("xl/workbook.xml")))
                .containsExactly("Contents", "Obesity", "Methods");
        assertThat(matches("(?<=location=\")[^\"]*", parts.get("xl/worksheets/sheet1.xml")))
                .map(link -> link.replace("&apos;", "'"))
                .containsExactlyInAnyOrder("'Obesity'!A1", "'Obesity'!A5", "'Obesity'!A8", "'Methods'!A1");
        assertThat(parts.get("xl/worksheets/sheet2.xml"))
                .contains("t=\"n\"><v>0.41876543</v>", "t=\"n\"><v>40.0</v>", "t=\"n\"><v>1.0E-5</v>")
                .contains("xSplit=\"1\" ySplit=\"4\"", "<mergeCell ref=\"E3:L3\"/>", "<mergeCell ref=\"B3:D4\"/>");
        assertThat(parts.get("xl/styles.xml").replace("&quot;", "'"))
                .contains("#,##0.0%", "'('#,##0.0','", "[&lt;0.001]'&lt;0.001';0.000");
    }

    @Test
    void aPageNamesEachCellsHeadingsAndNeedsNothingElse() throws IOException {
        assertThat(text(DocumentFormat.HTML, Examples.report()))
                .contains("<html lang=\"en\">", "<title>Weight and health</title>", "<a href=\"#part-2\">Methods</a>")
                .contains(
                        "<th scope=\"colgroup\" colspan=\"2\" class=\"over\">Sex</th>",
                        "rowspan=\"2\" class=\"mid\">Total")
                .contains("<th scope=\"rowgroup\"><span>Obesity", "<th scope=\"row\" style=\"--in:2\"><span>Severe")
                .contains("aria-describedby=\"notes-1\"", "<p>* Suppressed.</p>")
                .doesNotContain("<script", "://", "url(", "src=");
    }

    @Test
    void markdownJoinsTheHeadingsAndEscapesTheFlags() throws IOException {
        assertThat(text(DocumentFormat.MARKDOWN, Examples.report()).lines())
                .contains(
                        "| Characteristic | Total | Sex: Men (A) | Sex: Women (B) | p |",
                        "| &emsp;&emsp;Severe | 9.2% (8.2, 10.2) | 6.6% (4.6, 8.6) | \\* |  |",
                        "\\* Suppressed.",
                        "    strata = ~stratum)");
    }

    @ParameterizedTest
    @MethodSource("hostile")
    void aLabelAddsNoMarkupToAnyFormat(String label) throws Exception {
        Document plain =
                Document.of(Examples.labelled("x"), Examples.labelled("x")).withTitle("x");
        Document odd =
                Document.of(Examples.labelled(label), Examples.labelled(label)).withTitle(label);
        assertThat(matches("<[/a-z]+", text(DocumentFormat.HTML, odd)))
                .isEqualTo(matches("<[/a-z]+", text(DocumentFormat.HTML, plain)));
        String markup = "(?m)(?<!\\\\)([|*\\[`<&\n]|^[-=]|www\\.)";
        assertThat(matches(markup, text(DocumentFormat.MARKDOWN, odd)))
                .isEqualTo(matches(markup, text(DocumentFormat.MARKDOWN, plain)));
        assertThat(odd.toString()).doesNotContainPattern("[\\p{Cc}\u202E&&[^\n]]");
        Map<String, String> parts = workbook(odd);
        for (String part : parts.values()) {
            DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(part)));
            assertThat(part).doesNotContain("<f>");
        }
        assertThat(matches("(?<=<sheet name=\")[^\"]*", parts.get("xl/workbook.xml")))
                .hasSize(3)
                .doesNotHaveDuplicates()
                .noneMatch(name -> name.contains("&apos;"));
    }

    @Test
    void sheetsGetNamesThatASpreadsheetAccepts() throws IOException {
        LaidOutTable table = Examples.banner();
        Document document =
                Document.of(List.of("contents", "History", "", "a/b", "x".repeat(40), "X".repeat(35)).stream()
                        .map(table::withName)
                        .toArray(LaidOutTable[]::new));
        assertThat(matches("(?<=<sheet name=\")[^\"]*", workbook(document).get("xl/workbook.xml")))
                .containsExactly(
                        "Contents",
                        "contents (2)",
                        "History (2)",
                        "Table",
                        "a-b",
                        "x".repeat(31),
                        "X".repeat(27) + " (2)");
    }

    @Test
    void anOrdinaryTablesWorkbookIsReadAgainToTheLastBit() {
        Random random = new Random(7);
        double[] numbers = random.doubles(50)
                .map(value -> (value - 0.5) * Math.pow(10, random.nextInt(40) - 20))
                .toArray();
        String[] codes = Arrays.stream(numbers)
                .mapToObj(value -> "00" + (value > 0 ? 1 : 2))
                .toArray(String[]::new);
        Table table = Table.empty().with("code", codes).with("x", numbers);
        Document.of(LaidOutTable.from("t", table)).write(folder.resolve("t.xlsx"));
        DataSource read = DataFile.read(folder.resolve("t.xlsx"));
        List<Row> rows = LaidOutTable.from("t", read).rows();
        assertThat(rows.stream().mapToDouble(row -> row.cell(1).value()).toArray())
                .containsExactly(numbers);
        assertThat(rows.stream().map(row -> row.cell(0).text())).containsExactly(codes);
    }

    @Test
    void eachColumnOfAnOrdinaryTableGetsItsOwnNotation() {
        Table table = Table.empty()
                .with("year", new double[] {2019, 2020})
                .with("estimate", new double[] {0.123456, 0.0456789})
                .with("se", new double[] {1234.5678, 0.00123456})
                .with("n", new int[] {12345, 7})
                .with("p_value", new double[] {1e-9, Double.NaN});
        assertThat(LaidOutTable.from("t", table).rows())
                .map(row -> row.cells().toString())
                .containsExactly("[2019, 0.1235, 1,235, 12,345, <0.001]", "[2020, 0.0457, 0.001235, 7, ]");
    }

    @Test
    void whatCannotBeWrittenIsRefusedAndLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("old.xlsx"), "old");
        assertThatThrownBy(
                        () -> Document.of(Examples.labelled("x".repeat(40_000))).write(file))
                .hasMessageContaining("characters in a cell");
        assertThat(file).hasContent("old");
        assertThatThrownBy(() -> Examples.report().write(folder.resolve("r.pdf")))
                .hasMessageContaining("as pdf");
        assertThatThrownBy(() -> LaidOutTable.from("t", Table.empty().with("x", new double[500_001])))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("500,000 cells");
    }

    @Test
    void aTableWithoutRowsOrColumnsIsWrittenAllTheSame() {
        for (String name : List.of("e.xlsx", "e.html", "e.md", "e.txt")) {
            LaidOutTable rowless = LaidOutTable.from("t", Table.empty().with("heading", new double[0]));
            Document.of(rowless, LaidOutTable.from("u", Table.empty())).write(folder.resolve(name));
            assertThat(folder.resolve(name)).isNotEmptyFile();
        }
    }
}
