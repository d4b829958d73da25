package org.halfsample.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.file.Distributed.assertReadsAs;
import static org.halfsample.file.Distributed.at;
import static org.halfsample.file.Distributed.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.halfsample.table.ColumnType;
import org.halfsample.table.RowCursor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files from pyarrow 25, polars 1.44 and DuckDB 1.5, against what pyarrow reads. */
class ParquetTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"none", "snappy", "gzip", "zstd", "lz4", "brotli", "version-2", "checksums", "polars", "duckdb"})
    void everyCodecEncodingAndWriter(String kind) throws IOException {
        assertReadsAs(at("rows-" + kind + ".parquet"), ReadOptions.DEFAULT, "rows");
    }

    @ParameterizedTest
    @ValueSource(strings = {"kinds.parquet", "old-types.parquet", "no-rows.parquet"})
    void everyType(String name) throws IOException {
        assertReadsAs(at(name), ReadOptions.DEFAULT, name);
    }

    @Test
    void aListIsLeftOutWithANote() {
        try (DataFile file = DataFile.read(at("kinds.parquet"))) {
            assertThat(file.notes()).singleElement().asString().startsWith("Left out 'list' of");
            assertThat(file.schema().column("flag").type()).isEqualTo(ColumnType.BOOLEAN);
            assertThat(file.schema().column("id").type()).isEqualTo(ColumnType.LONG);
        }
    }

    @Test
    void missingCodesReachLongNumbers() {
        SurveyFile file = SurveyFile.of(at("kinds.parquet")).withMissingCodes("unsigned = 1");
        assertThat(Fixtures.column(file, "unsigned")).containsExactly("4000000000", "", "");
    }

    @Test
    void valuesThatAreNotAskedForArePassedOver() {
        for (String name : List.of("rows-snappy.parquet", "rows-version-2.parquet")) {
            try (RowCursor rows = SurveyFile.of(at(name)).open(new int[] {2, 3})) {
                for (int row = 0; rows.next(); row++) {
                    if (row % 30 == 7 && row % 11 != 0) {
                        assertThat(rows.number(2)).isEqualTo(1 + row / 7.0);
                        assertThat(rows.text(3)).isEqualTo("place " + row % 40);
                    }
                }
                assertThat(rows.progress()).isEqualTo(1);
            }
        }
    }

    /** The damage is in the last column, so it shows only if that is read. */
    @Test
    void onlyTheNeededColumnsAreRead() throws IOException {
        byte[] bytes = Files.readAllBytes(at("rows-checksums.parquet"));
        Path path = Files.write(folder.resolve("bad"), Fixtures.replace(bytes, "place 12", "place 99"));
        double sum = 0;
        try (RowCursor rows = SurveyFile.of(path).open(new int[] {0})) {
            while (rows.next()) {
                sum += rows.number(0) - 1e12;
            }
        }
        assertThat(sum).isEqualTo(3 * 299 * 150);
        refused(path, "column 'name' has a wrong checksum");
    }

    @Test
    void whatIsNotRead() throws IOException {
        byte[] bytes = Files.readAllBytes(at("rows-none.parquet"));
        refused(Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, bytes.length - 1)), "cut short");
        refused(at("pointer.parquet"), "only points to other files");
        bytes[3] = 'E';
        bytes[bytes.length - 1] = 'E';
        refused(Files.write(folder.resolve("secret"), bytes), "encrypted Parquet");
    }

    @Test
    void textIsNotTakenForParquet() throws IOException {
        Path text = Files.writeString(folder.resolve("parents.csv"), "PAR1,PAR2\nPAR2,PAR1");
        assertThat(Distributed.rows(text)).containsExactly(List.of("PAR2", "PAR1"));
    }
}
