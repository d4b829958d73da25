package org.halfsample.file.spss;

import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.halfsample.file.binary.ByteSource;
import org.halfsample.file.binary.FileInput;

/** The rows of a .zsav file: one zlib stream after another, up to an index of them that a single pass can ignore. */
final class ZlibBlocks implements ByteSource {
    private final FileInput in;
    private final long end;
    private final Inflater inflater = new Inflater();
    private final byte[] packed = new byte[1 << 16];
    private boolean insideBlock;

    ZlibBlocks(FileInput in) {
        this.in = in;
        this.end = end(in);
    }

    /** Reads the header that precedes the blocks, and gives the position of the index. */
    static long end(FileInput in) {
        long start = in.position();
        long stated = in.int64();
        long index = in.int64();
        long length = in.int64();
        if (stated != start || index < in.position() || length < 0) {
            throw in.damaged("the header of its compressed rows is invalid");
        }
        if (index > in.size() - length) {
            throw in.cutShort();
        }
        return index;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        int done = 0;
        while (done < length && hasInput()) {
            try {
                done += inflater.inflate(target, offset + done, length - done);
            } catch (DataFormatException e) {
                throw in.damaged("its compressed rows cannot be unpacked (" + e.getMessage() + ")");
            }
            insideBlock = !inflater.finished();
            if (inflater.needsDictionary()) {
                throw in.damaged("its compressed rows cannot be unpacked");
            }
            if (inflater.finished()) {
                in.seek(in.position() - inflater.getRemaining());
                inflater.reset();
            }
        }
        return done;
    }

    private boolean hasInput() {
        if (!inflater.needsInput()) {
            return true;
        }
        int count = (int) Math.min(packed.length, end - in.position());
        if (count == 0 && insideBlock) {
            throw in.damaged("its last block of compressed rows has no end");
        }
        in.read(packed, 0, count);
        inflater.setInput(packed, 0, count);
        return count > 0;
    }

    @Override
    public void close() {
        inflater.end();
    }
}
