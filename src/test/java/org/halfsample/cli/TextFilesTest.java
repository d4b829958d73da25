package org.halfsample.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Named.named;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give the result of a clean one, or a message that names the cause. */
class TextFilesTest {
    private static final String DESIGN = " --weight weight --strata stratum --psu psu";
    private static final String CLEAN = """
            stratum,psu,weight,income,region,dose
            1,1,2.5,1200,Z\u00fcrich,0.5
            1,2,3.125,-20.5,Z\u00fcrich,0.5
            2,1,4,30,Gen\u00e8ve,1.5
            2,2,5,,Gen\u00e8ve,1.5
            """;
    private static final String MATRIX = "1,2\n1,1\n-1,1\n1,-1\n-1,-1\n";
    private static final String CONTROLS = "region,total\nZ\u00fcrich,1200.5\nGen\u00e8ve,34000\n";

    @TempDir
    Path folder;

    private Run totals(byte[] content, String options) throws IOException {
        Files.write(folder.resolve("data"), content);
        return Run.of("estimate ~data --total income --by region,dose --format csv" + DESIGN + options, folder);
    }

    private Run totals(String text) throws IOException {
        return totals(text.getBytes(UTF_8), "");
    }

    private void assertClean(Run run) {
        // 4 * 30, and 2.5 * 1200 - 3.125 * 20.5, whose standard error is the difference of the two.
        assertThat(run.succeeded().out().lines().skip(1))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("Gen\u00e8ve,1.5,income,total,,120,120,"),
                        row -> assertThat(row).startsWith("Z\u00fcrich,0.5,income,total,,2935.9375,3064.0625,"));
    }

    private static Named<UnaryOperator<String>> form(String name, UnaryOperator<String> change) {
        return named(name, change);
    }

    private static String german(String text) {
        return text.replace(',', ';').replace('.', ',');
    }

    static Stream<Named<UnaryOperator<String>>> forms() {
        return Stream.of(
                form("clean", text -> text),
                form("byte-order mark", text -> "\ufeff" + text),
                form("CRLF", text -> text.replace("\n", "\r\n")),
                form("CR", text -> text.replace('\n', '\r')),
                form("no last line end", String::strip),
                form("end-of-file mark", text -> text + "\u001a"),
                form("tabs", text -> text.replace(',', '\t')),
                form("bars", text -> text.replace(',', '|')),
                form("semicolons", text -> text.replace(',', ';')),
                form("decimal commas", TextFilesTest::german),
                form("tabs and decimal commas", text -> german(text).replace(';', '\t')),
                form("sep=", text -> "sep=:\r\n" + text.replace(',', ':')),
                form("title", text -> "Survey of 2020\n\n" + text),
                form("title from a spreadsheet", text -> "\"Survey, 2020\",,,,,\n,,,,,\n" + text),
                form("title with a comma", text -> "Survey, 2020\n" + german(text)),
                form("comments", text -> "# Survey\n# a, b, c, d, e, f, g\n" + text),
                form("empty rows", text -> "\n" + text.replace("\n", "\n\n , ,\"\"\n")),
                form("padding", text -> text.replace(",", " ,\t ").replace("\n", "  \n ")),
                form("spaces that do not break", text -> text.replace(",", "\u00a0,")),
                form("quotes", text -> text.replaceAll("[^,\n]+", " \"$0\"")),
                form("delimiters at the ends", text -> text.replace("\n", ",,\n")),
                form("a delimiter after the header", text -> text.replaceFirst("\n", ",\n")),
                form("NA", text -> text.replace(",,", ",NA,")),
                form("point", text -> text.replace(",,", ", . ,")),
                form(
                        "upper case",
                        text -> text.lines().findFirst().orElseThrow().toUpperCase(Locale.ROOT)
                                + text.substring(text.indexOf('\n'))),
                form("other numerals", text -> text.replace("1200,", "+1.2E3,").replace("-", "\u2212")));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void dataGiveTheCleanResult(UnaryOperator<String> form) throws IOException {
        assertClean(totals(form.apply(CLEAN)));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void soDoMatricesAndControlTotals(UnaryOperator<String> form) throws IOException {
        assertEquals(calibrated(MATRIX, CONTROLS), calibrated(form.apply(MATRIX), form.apply(CONTROLS)));
    }

    private String calibrated(String matrix, String controls) throws IOException {
        Files.writeString(folder.resolve("data"), CLEAN);
        Files.writeString(folder.resolve("matrix"), matrix);
        Files.writeString(folder.resolve("controls"), controls);
        Run.of("calibrate ~data --fay 0.5 --matrix ~matrix --controls ~controls -o ~design" + DESIGN, folder)
                .succeeded();
        String result = Run.of("estimate ~data --design ~design --count --total income --format csv", folder)
                .succeeded()
                .out();
        assertThat(result).contains(",35200.5");
        return result;
    }

    @ParameterizedTest
    @CsvSource({"UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "UTF-32LE,true", "UTF-32BE,true"})
    void unicodeIsRecognised(Charset charset, boolean marked) throws IOException {
        byte[] content = ((marked ? "\ufeff" : "") + CLEAN.replace(',', '\t')).getBytes(charset);
        assertClean(totals(content, ""));
        totals(Arrays.copyOf(content, content.length - 1), "").refused("is not text in " + charset);
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "IBM850", "x-MacRoman", "GB18030"})
    void aCodePageMustBeNamedWhereItMatters(Charset charset) throws IOException {
        totals(CLEAN.getBytes(charset), "").refused("column 'region', line 2", "--encoding");
        assertThat(Run.of("estimate ~data --total income" + DESIGN, folder)
                        .succeeded()
                        .out())
                .contains("3055.94");
        assertClean(totals(CLEAN.getBytes(charset), " --encoding " + charset));
        assertClean(totals(CLEAN.getBytes(UTF_8), " --encoding " + charset));
        totals(CLEAN.replace("dose", "d\u00f6se").getBytes(charset), "").refused("header in line 1", "--encoding");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.200       | point | 1.2
            1.200       | comma | 1200
            1,200       | point | 1200
            1,200       | comma | 1.2
            1 200       | comma | 1200
            1.200.000   | comma | 1200000
            """)
    void aNumberInDoubtNeedsItsDecimalMark(String cell, String mark, String value) throws IOException {
        Files.writeString(folder.resolve("data"), "stratum;psu;weight;y\n1;1;1;0\n1;2;1;" + cell + "\n");
        String line = "estimate ~data --total y --format csv" + DESIGN;
        Run.of(line, folder).refused("'" + cell + "' in column 'y', line 3", "--decimal");
        assertThat(Run.of(line + " --decimal " + mark, folder).succeeded().out())
                .contains("total,," + value + ",");
    }

    @Test
    void thousandsAreNeverTakenForFractionsOrTheReverse() throws IOException {
        totals(german(CLEAN).replace("1200", "1.200")).refused("'1.200'", "--decimal");
        assertClean(totals(german(CLEAN).replace("1200", "1.200").getBytes(UTF_8), " --decimal comma"));
        assertClean(totals(german(CLEAN).replace("1200", "1.200,00")));
        totals(CLEAN.replace("1200", "\"1,200\"")).refused("'1,200'", "--decimal");
        assertClean(totals(CLEAN.replace("1200", "\"1,200.0\"")));
        totals(CLEAN.getBytes(UTF_8), " --decimal comma").refused("'3.125'", "--decimal");
        String quoted = CLEAN.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\"");
        totals(quoted).refused("'2,5'", "--decimal");
        assertClean(totals(quoted.getBytes(UTF_8), " --decimal comma"));
    }

    @Test
    void aTitleIsMentioned() throws IOException {
        assertThat(totals("Title\r\n\r\n" + CLEAN).err()).contains("Took the column names from line 3");
        assertThat(totals("\n" + CLEAN).err()).doesNotContain("Took");
    }

    @Test
    void aHeaderThatLacksANameIsNoTitle() throws IOException {
        totals(CLEAN.replace(",dose", ",dose\n").replaceAll("(?m)^\\d", "7,$0")).refused("7 fields in line 3", "6 in");
    }

    @Test
    void codesKeepTheirZerosAndMatchWithoutThem() throws IOException {
        String coded = CLEAN.replace("Z\u00fcrich", "01").replace("Gen\u00e8ve", "010");
        assertThat(totals(coded).succeeded().out()).contains("\n01,0.5,", "\n010,1.5,");
        Files.writeString(folder.resolve("controls"), "region,total\n1,1200\n10,34000\n");
        assertThat(Run.of("calibrate ~data --fay 0.5 --controls ~controls" + DESIGN, folder)
                        .succeeded()
                        .out())
                .containsPattern("total_after +35200");
        totals(coded.replaceFirst(",01,", ",1,")).refused("both '1' and, in line 3", "'01'");
    }

    @Test
    void aColumnThatTurnsToTextAfterAMillionRowsIsNamed() throws IOException {
        String late = "stratum,psu,weight,y\n" + "1,1,1,1\n1,2,1,2\n".repeat(500_000) + "1,2,1,refused\n";
        Files.writeString(folder.resolve("data"), late);
        Run.of("estimate ~data --mean y" + DESIGN, folder).refused("the text 'refused' in line 1000002");
        assertThat(Run.of("estimate ~data --category-total y --format csv" + DESIGN, folder)
                        .succeeded()
                        .out())
                .contains(",2,500000,", ",refused,1,");
    }

    @Test
    void namesMatchInAnyCaseUnlessTwoDo() throws IOException {
        assertClean(totals(CLEAN));
        Run.of("design ~data -o ~design" + DESIGN, folder).succeeded();
        Files.writeString(folder.resolve("upper"), CLEAN.toUpperCase(Locale.ROOT));
        assertThat(Run.of("estimate ~upper --design ~design --ratio Income/Dose", folder)
                        .succeeded()
                        .out())
                .contains("Income/Dose");
        Files.writeString(folder.resolve("data"), CLEAN.replace("dose", "Income"));
        Run.of("estimate ~data --total INCOME" + DESIGN, folder).refused("no column 'INCOME'");
        assertThat(Run.of("estimate ~data --total Income" + DESIGN, folder)
                        .succeeded()
                        .out())
                .contains("16.3125");
    }

    @Test
    void noPlausibleValueDropsOutForItsLetterCase() throws IOException {
        Files.writeString(folder.resolve("data"), "stratum,psu,weight,PV1,pv2,PV3\n1,1,1,1,2,6\n1,2,1,1,2,6\n");
        assertThat(Run.of("estimate ~data --mean Pv1 --plausible Pv# --format csv" + DESIGN, folder)
                        .succeeded()
                        .out())
                .contains("mean,,3,");
    }

    @ParameterizedTest
    @CsvSource({"incom,income", "icnome,income", "Regoin,region", "weights,weight", "dosa,dose"})
    void aMisspeltColumnGetsTheNearestName(String given, String meant) throws IOException {
        totals(CLEAN);
        Run.of("estimate ~data --mean " + given + DESIGN, folder).refused("Did you mean '" + meant + "'?");
        Run.of("estimate ~data --mean age" + DESIGN, folder).refused("stratum, psu, weight, income, region and dose");
    }

    @Test
    void wrongQuotesAndOverlongValuesAreNamed() throws IOException {
        totals(CLEAN.replace(",30,", ",\"30,")).refused("quotation mark in line 4");
        totals(CLEAN.replace(",30,", ",\"3\"0,")).refused("quotation mark in line 4");
        totals("\"" + CLEAN).refused("quotation mark in line 1");
        totals(CLEAN.replace(",30,", ",\"30,") + CLEAN.repeat(40_000)).refused("line 4", "longer than 4 MB");
        totals("x".repeat(5_000_000)).refused("line 1", "longer than 4 MB");
        totals(CLEAN.replace("Gen", "n".repeat(32_764))).succeeded();
        totals(CLEAN.replace("Gen", "n".repeat(32_765))).refused("'region', line 4", "32,767 characters");
    }

    @Test
    void whatIsNoTextIsRefused() throws IOException {
        totals(new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 4}, "").refused("neither text");
        totals(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 0, 0}, "")
                .refused("old format");
        Run.of("estimate ~. --count" + DESIGN, folder).refused("cannot be read");
    }

    @Test
    void gzipIsUnpackedAndChecked() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(german(CLEAN).getBytes(Charset.forName("UTF-16")));
        }
        assertClean(totals(packed.toByteArray(), ""));
        for (int length = 2; length < packed.size(); length += 7) {
            totals(Arrays.copyOf(packed.toByteArray(), length), "").refused("cannot be unpacked");
        }
    }

    @Test
    void zipGivesItsOnlyTableOrTheOneNamed() throws IOException {
        byte[] one = zip("README.txt", "", "guide.pdf", "", "__MACOSX/._a.csv", "", "in/a.csv", CLEAN);
        assertClean(totals(one, ""));
        totals(Arrays.copyOf(one, one.length - 30), "").refused("cannot be unpacked");
        String stored = new String(one, Charset.forName("ISO-8859-1"));
        totals(stored.replace("1200", "1300").getBytes(Charset.forName("ISO-8859-1")), "")
                .refused("cannot be unpacked");
        totals(zip("a.csv", "x\n1\n", "b.csv", CLEAN), "").refused("a.csv and b.csv", "after a #");
        assertClean(Run.of("estimate ~data#b.csv --total income --by region,dose --format csv" + DESIGN, folder));
    }

    private static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            out.setLevel(0);
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                out.putNextEntry(new ZipEntry(namesAndTexts[i]));
                out.write(namesAndTexts[i + 1].getBytes(UTF_8));
            }
        }
        return packed.toByteArray();
    }

    @Test
    void exportedDataHaveCommasAndPoints() throws IOException {
        totals("Title\n" + german(CLEAN));
        assertThat(Run.of("weights ~data" + DESIGN, folder).succeeded().out().lines())
                .zipSatisfy(
                        CLEAN.lines().toList(), (row, clean) -> assertThat(row).startsWith(clean + ","));
    }
}
