package org.halfsample.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.halfsample.testing.Checks.assertRefused;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.halfsample.table.RowCursor;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataFileTest {
    private static final String ZURICH = "Z\u00fcrich";

    @TempDir
    Path folder;

    private static List<String> column(Path path, ReadOptions options, String name) {
        try (DataFile file = DataFile.read(path, options)) {
            return Tables.texts(Tables.copy(file), name);
        }
    }

    private static double firstNumber(Path path, ReadOptions options) {
        try (DataFile file = DataFile.read(path, options);
                RowCursor rows = file.open(new int[] {1})) {
            rows.next();
            return rows.number(1);
        }
    }

    private Path gzip(byte[] bytes) throws IOException {
        Path packed = folder.resolve("packed");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(bytes);
        }
        return packed;
    }

    @ParameterizedTest
    @ValueSource(strings = {"stata-14.dta", "zlib.zsav", "version-8.xpt", "haven.sas7bdat"})
    void aPackedSurveyFileKeepsItsRowsAndItsDictionary(String name) throws IOException {
        SurveyFile plain = Fixtures.open(name);
        try (DataFile file = DataFile.read(gzip(Fixtures.bytes(name)))) {
            assertThat(Fixtures.rows(file)).isNotEmpty().isEqualTo(Fixtures.rows(plain));
            assertThat(Fixtures.rows(file.surveyFile().orElseThrow().variables()))
                    .isEqualTo(Fixtures.rows(plain.variables()));
        }
    }

    @Test
    void aSheetIsChosenByItsName() {
        String book = "src/test/resources/workbooks/several.xlsx";

        assertThat(column(Path.of(book + "#Totals"), ReadOptions.DEFAULT, "Total"))
                .containsExactly("1200.1", "34000");
        assertRefused(() -> DataFile.read(Path.of(book)), "which sheet");
    }

    @Test
    void aMemberOfAnArchiveIsReadByItsNameOrThroughItsFileSystem() throws IOException {
        Path archive = folder.resolve("survey.zip");
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("create", "true"))) {
            Files.writeString(zip.getPath("homes.csv"), "id\n1\n");
            Files.writeString(zip.getPath("people.csv"), "id\n2\n");
            assertThat(column(zip.getPath("homes.csv"), ReadOptions.DEFAULT, "id"))
                    .containsExactly("1");
        }
        assertThat(column(Path.of(archive + "#people.csv"), ReadOptions.DEFAULT, "id"))
                .containsExactly("2");
    }

    @Test
    void optionsSettleWhatIsInDoubt() throws IOException {
        Path path = Files.writeString(folder.resolve("data"), "town;people\n" + ZURICH + ";1.200\n", ISO_8859_1);
        ReadOptions latin = ReadOptions.DEFAULT.withEncoding(ISO_8859_1);

        assertRefused(() -> column(path, ReadOptions.DEFAULT, "town"), "not in UTF-8", "(see: encoding)");
        assertRefused(() -> firstNumber(path, latin), "'1.200'", "(see: decimal mark)");
        assertThat(column(path, latin.withDecimalMark(','), "town")).containsExactly(ZURICH);
        assertThat(column(path, ReadOptions.DEFAULT.withDecimalMark(',').withEncoding(ISO_8859_1), "people"))
                .containsExactly("1200");
        assertThat(firstNumber(path, latin.withDecimalMark('.'))).isEqualTo(1.2);
        assertRefused(() -> latin.withDecimalMark(';'), "';' cannot be the decimal mark");
    }

    @Test
    void aHeaderBelowATitleIsNoted() throws IOException {
        Path path = Files.writeString(folder.resolve("data"), "Totals\nsex,total\n1,5\n2,6\n");
        try (DataFile file = DataFile.read(path)) {
            assertThat(file.notes()).containsExactly("Took the column names from line 2 of " + path + ".");
            assertThat(file.describeRow(1)).isEqualTo("line 4 of " + path);
            assertThat(file.surveyFile()).isEmpty();
        }
    }

    @Test
    void closingDeletesTheWorkingCopy() throws IOException {
        DataFile file = DataFile.read(gzip(Fixtures.bytes("plain.sav")));
        SurveyFile copy = file.surveyFile().orElseThrow();
        assertThat(Fixtures.rows(copy)).isNotEmpty();

        file.close();

        assertRefused(() -> Fixtures.rows(copy), "packed");
        assertThatThrownBy(() -> file.open(new int[0])).hasMessageContaining("is closed");
    }

    @Test
    void anAbsentFileIsNamed() {
        assertRefused(() -> DataFile.read(folder.resolve("absent.csv")), "There is no file", "absent.csv");
    }
}
