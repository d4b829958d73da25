package org.halfsample.file.binary;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileInputTest {
    /** The other tests' files fit into one buffer. */
    @Test
    void readsAcrossItsBuffersAsFromMemory(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        byte[] bytes = new byte[400_000];
        random.nextBytes(bytes);
        try (FileInput in = new FileInput(Files.write(folder.resolve("random"), bytes), "random")) {
            for (int round = 0; round < 200; round++) {
                int at = random.nextInt(bytes.length - 150_000);
                // To the last bytes of a buffer that was filled from the start.
                int length = round % 2 == 0 ? (1 << 16) - random.nextInt(12) : random.nextInt(140_000);
                in.seek(at);
                assertThat(Arrays.equals(in.bytes(length), 0, length, bytes, at, at + length))
                        .isTrue();
                at += length;
                assertThat(in.isAhead(2, new String(bytes, at + 2, 5, StandardCharsets.ISO_8859_1)))
                        .isTrue();
                assertThat(in.int64()).isEqualTo(ByteBuffer.wrap(bytes).getLong(at));
                assertThat(in.position()).isEqualTo(at + 8);
            }
        }
    }
}
