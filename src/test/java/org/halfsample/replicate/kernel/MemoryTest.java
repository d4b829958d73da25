package org.halfsample.replicate.kernel;

import static org.halfsample.testing.Checks.assertRefused;

import org.junit.jupiter.api.Test;

class MemoryTest {
    @Test
    void aRefusalNamesAHeapThatWouldDo() {
        assertRefused(
                () -> Memory.require(1e7 * (1 << 20), () -> "The sums", "Use fewer groups."),
                "The sums would take 10,000,000 MB",
                "Use fewer groups.",
                "-Xmx23000000m");
    }
}
