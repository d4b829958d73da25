package org.halfsample.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.file.Distributed.assertReadsAs;
import static org.halfsample.file.Distributed.at;
import static org.halfsample.file.Distributed.refused;
import static org.halfsample.file.Distributed.rows;
import static org.halfsample.testing.Checks.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Format catalogs, and the members of transport files, against ReadStat 1.1 and R's foreign. */
class SasCompanionsTest {
    @TempDir
    Path folder;

    private static ReadOptions labelledBy(String catalog) {
        return ReadOptions.DEFAULT
                .withDictionary(at(catalog))
                .withCategories(Categories.LABELS)
                .withMissingCategories(true);
    }

    @Test
    void aCatalogThatReadStatWrote() {
        try (DataFile file = DataFile.read(at("formatted.xpt"), labelledBy("readstat.sas7bcat"))) {
            assertThat(Fixtures.column(file, "sex")).containsExactly("Female", "Male", "3");
            assertThat(file.notes()).isEmpty();
        }
    }

    @Test
    void longNamesAndFormatsNegativeCodesTextsAndRanges() {
        try (DataFile file = DataFile.read(at("formatted.xpt"), labelledBy("wide.sas7bcat"))) {
            assertThat(Fixtures.rows(file))
                    .containsExactly(
                            List.of("2", "Refused", "Ayr", "Job 1", "Baby"),
                            List.of("1", "Très gai", "Bath", "Job 150", "20"),
                            List.of("3", "Asleep", "C", "0", "70"));
            assertThat(file.notes()).singleElement().asString().contains("ranges", "in AGE.");
        }
    }

    @Test
    void aCatalogInAZipFileAlsoServesLaterFiles() throws IOException {
        Path zip = folder.resolve("all.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (String name : List.of("formatted.xpt", "readstat.sas7bcat")) {
                out.putNextEntry(new ZipEntry(name));
                Files.copy(at(name), out);
            }
        }
        try (FileOpener opener = new FileOpener(note -> {})) {
            assertThat(opener.open(zip, ReadOptions.DEFAULT.withDictionary(zip))
                            .info(0)
                            .valueLabels())
                    .containsValues("Male", "Female");
            assertThat(opener.open(at("formatted.xpt"), ReadOptions.DEFAULT)
                            .info(0)
                            .valueLabels())
                    .containsValues("Male", "Female");
        }
    }

    @Test
    void aCatalogOfOtherData() {
        try (DataFile file = DataFile.read(at("library-5.xpt#HOMES"), labelledBy("wide.sas7bcat"))) {
            assertThat(file.notes()).singleElement().asString().startsWith("No variable of");
        }
        assertRefused(() -> rows(at("extract-as.csv"), labelledBy("wide.sas7bcat")), "cannot be the dictionary");
        refused(at("wide.sas7bcat"), "SAS catalog", "name this file as its dictionary");
    }

    @Test
    void everyMemberOfATransportFile() throws IOException {
        for (String member : List.of("HOMES", "PEOPLE", "TRIPS")) {
            assertReadsAs(at("library-5.xpt#" + member), ReadOptions.DEFAULT, "library-" + member);
            String longer = member.replace("PEOPLE", "people_at_home");
            assertReadsAs(at("library-8.xpt#" + longer), ReadOptions.DEFAULT, "library-" + member);
        }
        refused(at("library-5.xpt"), "more than one data set: HOMES, PEOPLE and TRIPS");
        refused(at("library-5.xpt#CARS"), "names no data set", "HOMES, PEOPLE and TRIPS");
    }

    @Test
    void aLargeFileIsRefusedWhenItsSecondMemberIsMet() throws IOException {
        byte[] bytes = Files.readAllBytes(at("library-5.xpt"));
        Path large = Files.write(folder.resolve("large.xpt"), Arrays.copyOf(bytes, 80 << 16));
        refused(large, "more than one data set: HOMES, PEOPLE and TRIPS");
    }
}
