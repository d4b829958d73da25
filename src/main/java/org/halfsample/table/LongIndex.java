package org.halfsample.table;

import java.util.Arrays;

/** Numbers distinct keys 0, 1, 2, ... in the order in which they are met, without boxing. */
@Internal
public final class LongIndex {
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private long[] keys = new long[16];
    // A key's number plus one, so that 0 marks a free slot. At most a quarter full, which keeps probes rare.
    private int[] slots = new int[64];
    private int shift = Long.SIZE - 6;
    private int size;

    /** The number of a key, which is {@link #size()} before the call if the key is new. */
    public int numberOf(long key) {
        int slot = (int) ((key * SPREAD) >>> shift);
        for (int found = slots[slot]; found != 0; found = slots[slot]) {
            if (keys[found - 1] == key) {
                return found - 1;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        return add(key, slot);
    }

    /** The number of a key, or -1 if it was never met. */
    public int find(long key) {
        int slot = (int) ((key * SPREAD) >>> shift);
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slots[slot] - 1;
    }

    private int add(long key, int slot) {
        keys[size] = key;
        slots[slot] = ++size;
        if (size == keys.length) {
            grow();
        }
        return size - 1;
    }

    private void grow() {
        keys = Arrays.copyOf(keys, 2 * size);
        slots = new int[2 * slots.length];
        shift--;
        for (int number = 0; number < size; number++) {
            int slot = (int) ((keys[number] * SPREAD) >>> shift);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = number + 1;
        }
    }

    /** The number of distinct keys. */
    public int size() {
        return size;
    }

    /** The key with this number. */
    public long key(int number) {
        return keys[number];
    }
}
