package org.halfsample.file.archive;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.halfsample.table.InputException;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** The streams that need a library. They stand apart so that no other file makes Java load it. */
final class Decompressors {
    /** Four times what the strongest setting of the xz program needs. */
    private static final int MOST_MEGABYTES = 260;

    private Decompressors() {}

    /** Programs that pack on several cores write one stream after another. */
    static InputStream bzip2(InputStream packed) throws IOException {
        return new BZip2CompressorInputStream(packed, true);
    }

    static InputStream xz(InputStream packed, String name) throws IOException {
        return new XZInputStream(packed, MOST_MEGABYTES << 10) {
            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                try {
                    return super.read(target, offset, length);
                } catch (MemoryLimitException e) {
                    throw new InputException(
                            name + " needs more than " + MOST_MEGABYTES + " MB to be unpacked, which is the limit.",
                            "Unpack it with another program.",
                            e);
                }
            }
        };
    }
}
