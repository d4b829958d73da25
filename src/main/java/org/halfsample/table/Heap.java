package org.halfsample.table;

/** Refuses a design or a matrix that the whole heap cannot hold, before Java runs out of memory. */
@Internal
public final class Heap {
    private static final long MEGABYTE = 1 << 20;
    // What a small run needs besides.
    private static final long RESERVE = 6 * MEGABYTE;

    // Some collectors keep a ninth of the heap that they are given for themselves.
    private static final double GIVEN = 1.15;

    private Heap() {}

    /** Whether so many bytes can be held at once. */
    public static boolean holds(double bytes) {
        return bytes + RESERVE <= Runtime.getRuntime().maxMemory();
    }

    /** The refusal of something, named at the start of a sentence, that takes so many bytes. */
    public static InputException refusal(double bytes, String what, String remedy) {
        double megabytes = (bytes + RESERVE) / MEGABYTE;
        return InputException.ofExcess(
                what + " needs about " + Phrases.whole((long) Math.ceil(megabytes))
                        + " MB of memory, and Java has "
                        + Phrases.whole(Runtime.getRuntime().maxMemory() / MEGABYTE) + " MB.",
                remedy + " Or give Java more (-Xmx" + (long) Math.ceil(GIVEN * megabytes)
                        + "m in knime.ini or JAVA_OPTS).");
    }

    /** Throws that refusal unless the bytes can be held. */
    public static void require(double bytes, String what, String remedy) {
        if (!holds(bytes)) {
            throw refusal(bytes, what, remedy);
        }
    }
}
