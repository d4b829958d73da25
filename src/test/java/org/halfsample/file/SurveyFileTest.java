package org.halfsample.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.halfsample.file.Fixtures.bytes;
import static org.halfsample.file.Fixtures.column;
import static org.halfsample.file.Fixtures.find;
import static org.halfsample.file.Fixtures.open;
import static org.halfsample.file.Fixtures.replace;
import static org.halfsample.file.Fixtures.rows;
import static org.halfsample.testing.Checks.assertRefused;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.MissingCodes;
import org.halfsample.file.binary.Variable;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Label;
import org.halfsample.table.RowCursor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurveyFileTest {
    @TempDir
    Path folder;

    private Path write(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("changed"), bytes);
    }

    @Test
    void showsLabelsAndLeavesOtherCodesAsTheyAre() {
        SurveyFile file = open("bytecode.sav").withCategories(Categories.LABELS);
        assertThat(column(file, "answer")).containsExactly("Yes", "No", "", "", "", "Partly");
        assertThat(column(file, "letter")).containsExactly("Male", "Female", "", "", "Male", "u");
        assertThat(column(file.withMissingCategories(true), "answer"))
                .containsExactly("Yes", "No", "Refused", "", "8 (missing)", "Partly");
        assertThat(column(file.withCategories(Categories.CODES_AND_LABELS), "letter"))
                .containsExactly("[m] Male", "[f] Female", "", "", "[m] Male", "[u]");
        assertThat(column(open("stata-14.dta").withCategories(Categories.LABELS).withMissingCategories(true), "answer"))
                .containsExactly("Yes", "No", "Refused", "", ".z", "Other");
    }

    @ParameterizedTest
    @EnumSource(Categories.class)
    void aMissingCodeIsNeverANumberOrAScore(Categories categories) {
        SurveyFile file = open("bytecode.sav").withCategories(categories).withMissingCategories(true);
        int answer = file.schema().indexOf("answer");
        try (RowCursor row = file.open(new int[] {answer})) {
            for (double code : new double[] {1, 2, Double.NaN, Double.NaN, Double.NaN, 1.5}) {
                assertThat(row.next()).isTrue();
                assertThat(List.of(row.number(answer), row.label(answer).number()))
                        .containsOnly(code);
            }
        }
    }

    @Test
    void findsTheLabelsOfAnOldRelease() {
        assertThat(column(open("labels-108.dta").withCategories(Categories.LABELS), "sex"))
                .startsWith("Male", "Female");
    }

    @Test
    void aLabelledCategoryEqualsItsCode() {
        SurveyFile file = open("stata-14.dta").withCategories(Categories.LABELS);
        int answer = file.schema().indexOf("answer");
        try (RowCursor row = file.open(new int[] {answer})) {
            row.next();
            assertThat(row.label(answer)).isEqualTo(Label.of(1));
            assertThat(row.label(answer).shown()).isEqualTo("Yes");
        }
    }

    @Test
    void noTwoCodesGetOneName() {
        Map<String, String> labels = Map.of("1", "Other", "2", "Other", "3", "4", "5", "5", "6", "u", "7", "");
        Naming naming = new Naming(
                new Variable("v", "", ColumnType.TEXT, false, "", null, labels, MissingCodes.NONE), Categories.LABELS);
        assertThat(List.of("1", "2", "3", "4", "5", "6", "7", "u"))
                .extracting(code -> naming.name(code, code))
                .containsExactly("[1] Other", "[2] Other", "[3] 4", "4", "5", "u", "7", "[u]");
    }

    @Test
    void aColumnStaysNumericIfOnlyItsMissingValuesHaveLabels() {
        SurveyFile file = open("big-endian.sav").withCategories(Categories.LABELS);
        assertThat(file.schema().column("балл").type()).isEqualTo(ColumnType.DOUBLE);
        assertThat(open("stata-14.dta").schema().column("whole").type()).isEqualTo(ColumnType.INTEGER);
    }

    @Test
    void theCodebookStatesFormatsAndMissingValues() {
        SurveyFile file = open("plain.sav");
        assertThat(rows(file.variables()))
                .contains(
                        List.of("answer", "Q1", "number", "F8.2", "8, 9", "4.0"),
                        List.of("a_long_name_for_income", "", "number", "F8.2", "LO THRU -1, 99999", "0.0"),
                        List.of("essay", "", "text", "A770", "", "0.0"));
        assertThat(rows(file.valueLabels()))
                .startsWith(
                        List.of("answer", "1", "Yes", "0.0"),
                        List.of("answer", "1.5", "Partly", "0.0"),
                        List.of("answer", "2", "No", "0.0"),
                        List.of("answer", "9", "Refused", "1.0"));
    }

    @Test
    void furtherCodesCanBeMissing() {
        SurveyFile file = open("plain.sav").withMissingCodes("WHOLE, answer = 1, lo thru -100; w* = 100 THRU HI;");
        assertThat(column(file, "whole")).containsExactly("", "", "", "", "", "0.0");
        assertThat(column(file.withMissingCategories(true), "answer"))
                .containsExactly("1 (missing)", "2", "9 (missing)", "", "8 (missing)", "1.5");
        assertThat(column(file, "real")).isEqualTo(column(open("plain.sav"), "real"));
    }

    @Test
    void aMissingCodeMatchesTheFloatThatStataStoresForIt() {
        assertThat(column(open("big-endian-118.dta").withMissingCodes("f = -0.1"), "f"))
                .containsExactly("1.5", "", "");
        // As a float this code would be 70,000, but the variable holds whole numbers.
        assertThat(column(open("big-endian-118.dta").withMissingCodes("l = 70000.001"), "l"))
                .startsWith("70000.0");
    }

    @Test
    void badRulesForMissingCodesAreRefused() {
        SurveyFile file = open("plain.sav");
        for (String rule : List.of("9", "= 9", "whole =", "whole = a", "whole = 9 THRU 1", "whole = 1 real = 2")) {
            assertRefused(() -> file.withMissingCodes(rule), "'" + rule + "'", "not understood");
        }
        assertRefused(() -> file.withMissingCodes("hole = 9"), "no variable 'hole'", "(see: missing codes)");
        assertRefused(() -> file.withMissingCodes("essay = 9"), "only text");
    }

    @Test
    void datesCanStayNumbers() {
        // 29 February 2020 is 60 years, with 15 leap days, and 59 days after the start of 1960.
        assertThat(column(open("stata-14.dta").withDateNumbers(true), "day")).startsWith("21974.0", "0.0");
    }

    @Test
    void aDateBeyondTheCalendarIsRefusedWithAWayOut() throws IOException {
        Path path = write(replace(bytes("big-endian-118.dta"), "%10.0g", "%tc\0"));
        assertRefused(
                () -> rows(SurveyFile.of(path)),
                "Column 'd' in row 3 of " + path,
                "no date",
                "(see: dates as numbers)");
        assertThat(column(SurveyFile.of(path).withDateNumbers(true), "d")).endsWith("-1.0E300");
    }

    @Test
    void invalidTextIsRefusedOnlyWhereItIsReadAndCanBeGivenAnEncoding() throws IOException {
        Path path = write(replace(bytes("big-endian-118.dta"), "Z\u00c3\u00bcrich", "Z\u00fcrich "));
        SurveyFile file = SurveyFile.of(path);
        assertRefused(() -> rows(file), "Column 'note' in row 1 of " + path, "(see: encoding)");
        try (RowCursor row = file.open(new int[] {2})) {
            assertThat(row.next()).isTrue();
            assertThat(row.number(2)).isEqualTo(70_000);
        }
        assertThat(column(SurveyFile.of(path, Charset.forName("windows-1252")), "note"))
                .containsExactly("Zürich", "", "Zürich");
    }

    @Test
    void latin1InAUnicodeFileLosesNoLetter() {
        Encoding declared = new Encoding(StandardCharsets.UTF_8);
        for (String label : List.of("Caf\u00e9", "Caf\u00e9 ", "M\u00e4nner", "CAF\u00c9 ", "Gr\u00f6\u00dfe")) {
            byte[] bytes = label.getBytes(StandardCharsets.ISO_8859_1);
            assertThat(declared.label(bytes)).isEqualTo(label.strip());
            assertThatThrownBy(() -> declared.value(bytes, 0, bytes.length))
                    .isInstanceOf(CharacterCodingException.class);
        }
        assertThat(declared.label(new byte[] {'C', 'a', 'f', (byte) 0xC3})).isEqualTo("Caf");
    }

    @Test
    void aCharacterCutByItsFieldIsDropped() throws IOException {
        byte[] cut = {'a', (byte) 0xE6, (byte) 0x9D, ' '};
        assertThat(new Encoding(StandardCharsets.UTF_8).value(cut, 0, cut.length))
                .isEqualTo("a");
    }

    @Test
    void anUnknownEncodingIsRefusedUnlessAnotherIsChosen() throws IOException {
        Path path = write(replace(bytes("big-endian.sav"), "\0\0\4\u00e3", "\0\0\0\77"));
        assertRefused(() -> SurveyFile.of(path), path + " declares the encoding 'cp63'", "(see: encoding)");
        assertThat(SurveyFile.of(path, Charset.forName("windows-1251")).schema().names())
                .contains("балл");
    }

    @Test
    void aBinaryLongTextIsHexadecimal() throws IOException {
        byte[] bytes = bytes("big-endian-118.dta");
        bytes[find(bytes, "GSO") + 15] = (byte) 129;
        assertThat(column(SurveyFile.of(write(bytes)), "note")).startsWith("5ac3bc7269636800");
    }

    @Test
    void aRepeatedNameGetsItsPosition() throws IOException {
        Path path = write(replace(bytes("version-5.xpt"), "real    ", "whole"));
        assertThat(SurveyFile.of(path).schema().names()).startsWith("whole", "whole (column 2)");
    }

    @Test
    void anAliasVariableIsLeftOut() throws IOException {
        byte[] bytes = replace(bytes("no-rows.dta"), ">118<", ">120<");
        ByteBuffer.wrap(bytes).putShort(find(bytes, "<variable_types>") + 16, Short.reverseBytes((short) 65_525));
        assertThat(SurveyFile.of(write(bytes)).schema().names()).containsExactly("real", "text", "day", "moment");
    }

    @ParameterizedTest
    @ValueSource(strings = {"deleted-plain.sas7bdat", "deleted-compressed.sas7bdat"})
    void deletedRowsAreLeftOut(String name) {
        List<List<String>> all = rows(open("big-endian-32.sas7bdat"));
        assertThat(rows(open(name))).containsExactly(all.get(0), all.get(2), all.get(3), all.get(5));
    }

    @Test
    void readsOnThroughSeveralZlibBlocksAndReportsProgress() {
        int count = 0;
        int wrong = 0;
        try (RowCursor row = open("many-rows.zsav").open(new int[] {0})) {
            assertThat(row.progress()).isLessThan(0.1);
            while (row.next()) {
                wrong += row.number(0) == count++ % 3 + 0.5 ? 0 : 1;
            }
            assertThat(row.progress()).isBetween(0.9, 1.0);
            assertThat(row.next()).isFalse();
        }
        assertThat(List.of(count, wrong)).containsExactly(600_000, 0);
    }
}
