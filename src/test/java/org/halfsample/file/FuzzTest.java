package org.halfsample.file;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.halfsample.table.InputException;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever is done to a file, it is read or refused by name, within caps on time and memory. The seed is the file's
 * name; -Dhalfsample.fuzz=N tries N changes to each file. The time limit stops an endless loop, and measures no speed.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("halfsample.fuzz", 300);
    private static final int CUTS = 100;
    private static final long MOST_BYTES = 32 << 20;
    private static final int[] EXTREMES = {0, 1, -1, 0x7F, 0x80, 0xFF, 0x7FFF, 0xFFFF, 1 << 24, 0x7FFFFFFF, 0x80000000};

    @TempDir
    Path folder;

    static Stream<String> files() {
        return Stream.concat(Fixtures.described(), Stream.of("deleted-plain.sas7bdat", "deleted-compressed.sas7bdat"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void aChangedFileIsReadOrRefused(String name) throws IOException {
        byte[] original = Fixtures.bytes(name);
        SplittableRandom random = new SplittableRandom(name.hashCode());
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = original.clone();
            for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
                bytes = change(bytes, random);
            }
            refused += read(bytes, name + ", round " + round).isEmpty() ? 1 : 0;
        }
        assertThat(refused).as("the changes reach both outcomes").isBetween(1, ROUNDS - 1);
    }

    /** Only a format that does not count its rows can lose some unnoticed, if the cut leaves it well-formed. */
    @ParameterizedTest
    @MethodSource("files")
    void aFileThatIsCutShortIsRefusedOrHasLostNoRow(String name) throws IOException {
        byte[] original = Fixtures.bytes(name);
        List<List<String>> whole = read(original, name).orElseThrow();
        SplittableRandom random = new SplittableRandom(name.hashCode());
        for (int cut = 1; cut <= 2 * CUTS; cut++) {
            int length = cut <= CUTS ? original.length - cut : random.nextInt(original.length);
            String what = name + " cut to " + length;
            boolean uncounted = name.endsWith(".xpt") ? length % 80 == 0 : name.equals("big-endian-bytecode.sav");
            read(Arrays.copyOf(original, length), what)
                    .ifPresent(rows ->
                            assertThat(rows).as(what).isEqualTo(uncounted ? whole.subList(0, rows.size()) : whole));
        }
    }

    static byte[] change(byte[] bytes, SplittableRandom random) {
        int at = random.nextInt(bytes.length - 8);
        // Most of a file is padding, and its counts and lengths stand beside other bytes.
        for (int tries = 0; tries < 20 && (bytes[at + 2] == 0 || bytes[at + 2] == ' '); tries++) {
            at = random.nextInt(bytes.length - 8);
        }
        at += random.nextInt(4);
        switch (random.nextInt(8)) {
            case 0 -> {
                System.arraycopy(bytes, at + 1, bytes, at, bytes.length - at - 1);
                return Arrays.copyOf(bytes, bytes.length - 1);
            }
            case 1 -> System.arraycopy(bytes, random.nextInt(bytes.length - 4), bytes, at, 4);
            case 2, 3 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
            case 4 -> bytes[at] = (byte) random.nextInt(256);
            default -> {
                int value = EXTREMES[random.nextInt(EXTREMES.length)];
                int ordered = random.nextBoolean() ? value : Integer.reverseBytes(value);
                for (int i = 0; i < 4; i++) {
                    bytes[at + i] = (byte) (ordered >> (8 * i));
                }
            }
        }
        return bytes;
    }

    /** The rows, or nothing if the file is refused. */
    private Optional<List<List<String>>> read(byte[] bytes, String what) throws IOException {
        Path path = folder.resolve("fuzzed");
        // Emptying the file first would have some file systems flush it, which takes most of the time.
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.write(bytes);
            file.setLength(bytes.length);
        }
        return readWithinMemory(path, what);
    }

    private static Optional<List<List<String>>> readWithinMemory(Path path, String what) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        try {
            SurveyFile file = SurveyFile.of(path);
            file.variables();
            file.valueLabels();
            Fixtures.rows(file.withCategories(Categories.LABELS).withMissingCategories(true));
            return Optional.of(Fixtures.rows(file));
        } catch (InputException e) {
            assertThat(e.problem()).as(what).contains(path.toString());
            return Optional.empty();
        } catch (RuntimeException e) {
            throw new AssertionError(what, e);
        } finally {
            assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                    .as(what)
                    .isBetween(1L, MOST_BYTES);
        }
    }
}
