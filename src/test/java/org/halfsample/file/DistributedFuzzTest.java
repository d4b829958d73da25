package org.halfsample.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.file.Distributed.at;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.halfsample.table.InputException;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** As {@link FuzzTest}, for Parquet files, archives and dictionaries. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DistributedFuzzTest {
    private static final int ROUNDS = Integer.getInteger("halfsample.fuzz", 150);

    @TempDir
    Path folder;

    /** The first file is changed. It is the dictionary of the second, if there is one. */
    @ParameterizedTest
    @CsvSource({
        "kinds.parquet,",
        "rows-none.parquet,",
        "rows-zstd.parquet,",
        "rows-version-2.parquet,",
        "deflate64.zip,",
        "rows.csv.xz,",
        "extract.xml, extract.dat.gz",
        "households.xml, households.dat#P",
        "wide.sas7bcat, formatted.xpt"
    })
    void aChangedFileIsReadOrRefused(String name, String data) throws IOException {
        byte[] original = Files.readAllBytes(at(name));
        SplittableRandom random = new SplittableRandom(name.hashCode());
        Path path = folder.resolve("fuzzed");
        ReadOptions labelled = ReadOptions.DEFAULT.withCategories(Categories.LABELS);
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = FuzzTest.change(original.clone(), random);
            try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
                file.write(bytes);
                file.setLength(bytes.length);
            }
            try {
                Distributed.rows(
                        data == null ? path : at(data), data == null ? labelled : labelled.withDictionary(path));
            } catch (InputException e) {
                assertThat(e.problem()).containsAnyOf("fuzzed", data == null ? "fuzzed" : data);
                refused++;
            } catch (RuntimeException | OutOfMemoryError e) {
                throw new AssertionError(name + ", round " + round, e);
            }
        }
        assertThat(refused).isPositive();
    }
}
