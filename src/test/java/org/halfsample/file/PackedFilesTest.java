package org.halfsample.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.file.Distributed.assertReadsAs;
import static org.halfsample.file.Distributed.at;
import static org.halfsample.file.Distributed.refused;
import static org.halfsample.file.Distributed.rows;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that 7-Zip, bzip2 and xz packed, and formats that are not read. */
class PackedFilesTest {
    @TempDir
    Path folder;

    /** A zip file of test files, which it holds in a folder. */
    private Path zip(String... names) throws IOException {
        Path path = folder.resolve("all.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(path))) {
            for (String name : names) {
                out.putNextEntry(new ZipEntry("data/" + name));
                Files.copy(at(name), out);
            }
        }
        return path;
    }

    @ParameterizedTest
    @ValueSource(strings = {"deflate64.zip", "bzip2.zip", "rows.csv.bz2", "rows.csv.xz"})
    void everyMethodGivesTheRowsOrNothing(String name) throws IOException {
        List<List<String>> block = IntStream.range(0, 700)
                .mapToObj(i -> List.of(Integer.toString(i), Integer.toString(i * i % 9973)))
                .toList();
        List<List<String>> expected = new ArrayList<>(block);
        expected.addAll(Collections.nCopies(9000, List.of("0", "0")));
        expected.addAll(block);
        assertThat(rows(at(name))).isEqualTo(expected);
        byte[] bytes = Files.readAllBytes(at(name));
        refused(Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, bytes.length - 30)), "cannot be unpacked");
        bytes[bytes.length / 2] ^= 4;
        refused(Files.write(folder.resolve("changed"), bytes), "cannot be unpacked");
    }

    @Test
    void filesInsideAnArchiveFindEachOther() throws IOException {
        assertReadsAs(zip("extract.xml", "extract.dat.gz"), ReadOptions.DEFAULT, "extract");
        Path zip = zip("library-5.xpt", "rows-zstd.parquet", "households.xml", "households.dat");
        assertReadsAs(Path.of(zip + "#library-5.xpt#TRIPS"), ReadOptions.DEFAULT, "library-TRIPS");
        assertReadsAs(Path.of(zip + "#ROWS-ZSTD.parquet"), ReadOptions.DEFAULT, "rows");
        assertThat(rows(Path.of(zip + "#data/households.xml#P"))).isEqualTo(rows(at("households.dat#P")));
    }

    @Test
    void aPatternListsMembers() throws IOException {
        Path zip = zip("library-8.xpt", "library-5.xpt", "library-HOMES.expected", "extract-as.csv");
        try (FileOpener opener = new FileOpener(note -> {})) {
            assertThat(opener.members(Path.of(zip + "#lib*")))
                    .containsExactly(Path.of(zip + "#data/library-5.xpt"), Path.of(zip + "#data/library-8.xpt"));
            assertThat(opener.members(at("library-5.xpt#*s")))
                    .containsExactly(at("library-5.xpt#HOMES"), at("library-5.xpt#TRIPS"));
            assertThat(opener.members(zip)).containsExactly(zip);
        }
    }

    @Test
    void layersOfPackingAreLimited() throws IOException {
        Path path = Files.writeString(folder.resolve("deep"), "a\n1\n");
        for (int layer = 0; layer < 4; layer++) {
            assertThat(rows(path)).containsExactly(List.of("1"));
            byte[] bytes = Files.readAllBytes(path);
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(path))) {
                out.write(bytes);
            }
        }
        refused(path, "packed more than 3 times");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            other.rds     | an R data file (.rds)       | haven::write_dta
            other.RData   | an R workspace              | write.csv
            other.ods     | an OpenDocument file (.ods) | xlsx or CSV
            other.feather | Arrow or Feather            | CSV or Parquet
            other.7z      | a 7-Zip archive             | Unpack it first
            other.tar.gz  | a tar archive               | Unpack it first
            ppmd.zip      | rare method PPMD            | another program
            encrypted.zip | encrypted                   | password
            """)
    void otherFormatsAreNamedWhateverTheirFilesAreCalled(String name, String what, String remedy) throws IOException {
        refused(at(name), what, remedy);
        refused(Files.copy(at(name), folder.resolve("data.csv")), what, remedy);
    }

    @Test
    void textIsJudgedByItsContent() throws IOException {
        refused(Files.writeString(folder.resolve("DEMO.XPT"), "\n<!DOCTYPE html><html>"), "a web page");
        refused(Files.writeString(folder.resolve("rows.json"), "[{\"a\": 1}]"), "is JSON");
        refused(Files.write(folder.resolve("old.dbf"), new byte[] {3, 99, 1, 1, 0, 0, 0, 0}), "dBase");
        for (String header : List.of("BZh9", "FEA1", "MATLAB user")) {
            assertThat(rows(Files.writeString(folder.resolve("text.rds"), header + ",b\n1,2\n")))
                    .containsExactly(List.of("1", "2"));
        }
    }
}
