package org.halfsample.design.stored;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.halfsample.design.sample.NumberedPsus;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.table.Heap;

/** A design file that is refused before its PSUs exhaust the heap. Each PSU opens a list, and little else does,
 * or it is three items in long lists. */
final class BoundedInput extends FilterInputStream {
    private static final int ITEMS_PER_PSU = 3;

    private long lists;
    private long items;

    BoundedInput(InputStream in) {
        super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = count(buffer, offset, length);
        if (Heap.holds(bytes())) {
            return count;
        }
        while (count > 0) {
            count = count(buffer, offset, length);
        }
        throw Heap.refusal(
                bytes(), "Reading this design", "Make it again with fewer PSUs, such as random groups of rows.");
    }

    private int count(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        for (int i = 0; i < count; i++) {
            lists += buffer[offset + i] == '[' ? 1 : 0;
            items += buffer[offset + i] == ',' ? 1 : 0;
        }
        return count;
    }

    private double bytes() {
        return Math.max(lists * SampleStructure.BYTES_PER_PSU, items * NumberedPsus.BYTES_PER_PSU / ITEMS_PER_PSU);
    }
}
