package org.halfsample.replicate.kernel;

import java.util.function.Supplier;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;

/** Refuses work before it exhausts the heap. */
@Internal
public final class Memory {
    private static final long MEGABYTE = 1 << 20;

    private Memory() {}

    /** Refuses to hold this many bytes if they are more than half the heap. */
    public static void require(double bytes, Supplier<String> what, String remedy) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap / 2.0) {
            throw new InputException(
                    what.get() + " would take at least " + Phrases.whole((long) (bytes / MEGABYTE))
                            + " MB, more than half of Java's " + Phrases.whole(heap / MEGABYTE) + " MB.",
                    remedy + " Or give Java more memory (-Xmx in knime.ini or JAVA_OPTS).");
        }
    }
}
