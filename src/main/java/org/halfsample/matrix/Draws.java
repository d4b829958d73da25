package org.halfsample.matrix;

import org.halfsample.table.Internal;

/**
 * Seeded random numbers (the SplitMix64 sequence). Design files store seeds, so the sequence must never change; that
 * is why it does not come from a library.
 */
@Internal
public final class Draws {
    /** The seed of anything random unless another is chosen. */
    public static final long DEFAULT_SEED = 1;

    private static final long STEP = 0x9E3779B97F4A7C15L;

    private long state;

    /** The stream for one purpose, such as one stratum. Streams of different purposes are unrelated. */
    public Draws(long seed, long purpose) {
        state = mix(mix(seed + STEP) + purpose);
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    /** A whole number from 0 to bound - 1. */
    public int below(int bound) {
        state += STEP;
        return (int) Math.multiplyHigh(mix(state) >>> 1, 2L * bound);
    }

    /** The numbers from 0 to size - 1 in random order. */
    public int[] permutation(int size) {
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            int j = below(i + 1);
            order[i] = order[j];
            order[j] = i;
        }
        return order;
    }
}
