package org.halfsample.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.file.Distributed.assertReadsAs;
import static org.halfsample.file.Distributed.at;
import static org.halfsample.file.Distributed.refused;
import static org.halfsample.file.Distributed.rows;
import static org.halfsample.testing.Checks.assertRefused;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.halfsample.table.RowCursor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Extracts with their DDI files, against R's readr 2.1, and files with a table of positions. */
class FixedWidthTest {
    private static final String POSITIONS =
            "name,start,end,decimals,type\ntown,1,6,,text\nage,7,8,,number\nw,9,12,1,\n";
    private static final List<List<String>> PEOPLE =
            List.of(List.of("Málaga", "34.0", "12.5"), List.of("Ayr", "7.0", "-0.25"), List.of("Ely", "", "0.3"));
    private static final String LINES = "Málaga340125\nAyr    7-.25\nEly    .   3\n";

    @TempDir
    Path folder;

    private Path described(String positions, String lines) throws IOException {
        Files.writeString(folder.resolve("people.positions.csv"), positions);
        return Files.writeString(folder.resolve("people.txt"), lines);
    }

    private Path extract(String lines) throws IOException {
        Files.write(folder.resolve("households.xml"), Files.readAllBytes(at("households.xml")));
        Files.writeString(folder.resolve("households.dat"), lines);
        return folder.resolve("households.dat#P");
    }

    @Test
    void anExtractByEitherOfItsFilesOrInCsv() throws IOException {
        assertReadsAs(at("extract.dat.gz"), ReadOptions.DEFAULT, "extract");
        assertReadsAs(at("extract.xml"), ReadOptions.DEFAULT, "extract");
        ReadOptions named = ReadOptions.DEFAULT.withDictionary(at("extract.xml"));
        assertReadsAs(Files.copy(at("extract.dat.gz"), folder.resolve("renamed")), named, "extract");
        assertReadsAs(at("extract-as.csv"), named, "extract");
    }

    @Test
    void theLabelsOfAnExtract() {
        try (DataFile file = DataFile.read(at("extract.xml"))) {
            SurveyFile extract = file.surveyFile().orElseThrow();
            assertThat(extract.info(3).label()).isEqualTo("Income & rent");
            assertThat(Fixtures.column(extract.withCategories(Categories.LABELS), "SEX"))
                    .containsExactly("Male", "Female", "Male");
            assertThat(extract.undeclaredMissing(new int[] {3}).orElseThrow()).contains("INCOME = 99999999 (N.I.U.");
        }
    }

    @Test
    void aHierarchicalExtractGivesOneRecordType() {
        assertThat(rows(at("households.dat#P")))
                .containsExactly(
                        List.of("P", "1.0", "1.0", "25.0"),
                        List.of("P", "1.0", "2.0", "17.5"),
                        List.of("P", "2.0", "1.0", "100.0"));
        assertThat(rows(at("households.xml#h")))
                .containsExactly(List.of("H", "1.0", "6.0"), List.of("H", "2.0", "36.0"));
        refused(at("households.dat"), "P (Person) and H (Household)");
        refused(at("extract.dat.gz#P"), "names a record type");
    }

    @Test
    void anExtractThatDoesNotFitItsDdiFile() throws IOException {
        refused(extract("H00106\nP00101025"), "Line 2", "9 positions where 10 are due");
        refused(extract("P0010102500\n"), "11 positions where 10");
        refused(extract("A001010250\n"), "record type 'A'");
        refused(extract("P001x10250\n"), "'PERNUM' (positions 5 to 6) in line 1", "'x1'");
        refused(extract("P1.5010250\n"), "no whole number");
        Files.delete(folder.resolve("households.dat"));
        refused(folder.resolve("households.xml"), "no households.dat or households.dat.gz beside it");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void linesAsPeopleSaveThem(String ending) throws IOException {
        String lines = LINES.replace("\n", ending);
        for (String saved : List.of(lines, "\ufeff" + lines, lines.stripTrailing(), lines + ending + "\u001a")) {
            assertThat(rows(described(POSITIONS, saved))).isEqualTo(PEOPLE);
        }
        assertThat(rows(Files.writeString(folder.resolve("people.txt"), lines, ISO_8859_1)))
                .isEqualTo(PEOPLE);
        assertThat(rows(Files.writeString(folder.resolve("people.txt"), lines, UTF_16)))
                .isEqualTo(PEOPLE);
    }

    @Test
    void positionsCountBytesWhereTheLinesShowIt() throws IOException {
        assertThat(rows(described(POSITIONS, "Zoë  340125\nAyr    7-.25\n")).get(0))
                .containsExactly("Zoë", "34.0", "12.5");
        refused(described(POSITIONS, "Zoë   340125\nAyr    7\n"), "one position or several");
    }

    @Test
    void aLineMayLackItsLastBlanksButNotItsLastDigits() throws IOException {
        assertThat(rows(described(POSITIONS, "Ely   340125\nAyr    7\n")).get(1))
                .containsExactly("Ayr", "7.0", "");
        refused(described(POSITIONS, "Ely   340125\nAyr    7012"), "11 positions where 12");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Variable Name;Starting Column;Field Length;Decimals;Type\ntown;1;6;;$\nage;7;2;0;num\nw;9;4;1;\n",
                "name,width,dec,type\ntown,6,,char\nage,2,,n\nw,4,1,\n"
            })
    void otherHeadings(String positions) throws IOException {
        assertThat(rows(described(positions, LINES))).isEqualTo(PEOPLE);
    }

    @Test
    void aColumnWithoutATypeIsReadAsInDelimitedText() throws IOException {
        Path path = described("name,start,end\nq,1,2\n", "01\n R\n99\n .\n.5\n");
        assertThat(rows(path).stream().map(row -> row.get(0))).containsExactly("01", "R", "99", "", ".5");
        Path labels = Files.writeString(folder.resolve("labels.csv"), "variable,code,label\nq,1,Yes\nq,R,Refused\n");
        try (DataFile table = DataFile.read(labels);
                DataFile file = DataFile.read(
                        path,
                        ReadOptions.DEFAULT
                                .withMissingCodes("q = R, 99")
                                .withLabels(table)
                                .withCategories(Categories.LABELS));
                RowCursor rows = file.open(new int[] {0})) {
            List<String> read = new ArrayList<>();
            while (rows.next()) {
                read.add(rows.number(0) + " " + rows.text(0));
            }
            assertThat(read).containsExactly("1.0 Yes", "NaN null", "NaN null", "NaN null", "0.5 .5");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,start\\nx,1           | neither a DDI file nor a table of positions
            name,start,end\\nx,0,2     | Count positions from 1
            name,start,end\\nx,1-2,2   | '1-2' under 'start'
            name,start,end\\nx,9,13    | end at 12
            name,start,end,width\\nx,1,3,2 | does not fit its start and end
            name,start,end\\nx,1,2\\nx,3,4 | line 3 of
            name,start,end,type\\nx,1,2,date | the type 'date'
            name,start,end,type\\nx,5,8,number | holds 'ga34'
            """)
    void faultsInTheTable(String positions, String phrase) throws IOException {
        refused(described(positions.replace("\\n", "\n") + "\n", LINES), phrase);
    }

    @Test
    void aFileAndADictionaryThatDoNotBelongTogether() throws IOException {
        refused(Files.writeString(folder.resolve("alone.dat"), "0120200001\n0120200002\n"), "looks like a fixed-width");
        refused(described(POSITIONS, LINES.replace("\n", "")), "one long line");
        ReadOptions ddi = ReadOptions.DEFAULT.withDictionary(at("extract.xml"));
        assertRefused(() -> rows(at("rows-none.parquet"), ddi), "cannot be the dictionary of");
        assertThat(rows(described(POSITIONS, "town\tage\nAyr\t7\n"))).containsExactly(List.of("Ayr", "7"));
    }

    /** The file is longer than the reader's buffer, and BigDecimal rounds correctly. */
    @Test
    void impliedDecimalsGiveTheNearestNumber() throws IOException {
        SplittableRandom random = new SplittableRandom(5);
        StringBuilder lines = new StringBuilder();
        List<List<String>> expected = new ArrayList<>();
        for (int row = 0; row < 9000; row++) {
            long digits = random.nextLong() >> random.nextInt(4, 64);
            lines.append(String.format(Locale.ROOT, row % 2 == 0 ? "%021d\r\n" : "%21d\r\n", digits));
            expected.add(List.of(Double.toString(BigDecimal.valueOf(digits, 7).doubleValue())));
        }
        assertThat(rows(described("name,width,decimals\nx,21,7\n", lines.toString())))
                .isEqualTo(expected);
    }
}
