package org.halfsample.file.binary;

import org.halfsample.table.Internal;

/** Bytes that come in order, from a file or through a decompressor. */
@Internal
public interface ByteSource extends AutoCloseable {
    /** Reads this many bytes, or fewer if they end, and gives their number. */
    int read(byte[] target, int offset, int length);

    @Override
    default void close() {}

    /** The rest of a file. */
    static ByteSource of(FileInput in) {
        return (target, offset, length) -> {
            int count = (int) Math.min(length, in.remaining());
            in.read(target, offset, count);
            return count;
        };
    }
}
