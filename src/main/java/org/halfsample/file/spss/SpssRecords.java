package org.halfsample.file.spss;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import org.halfsample.file.binary.ByteSource;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;
import org.halfsample.file.binary.Records;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/** The rows of a .sav or .zsav file. */
final class SpssRecords implements Records {
    /** The bytes that each segment of a very long text holds, out of the 256 that it takes. */
    static final int SEGMENT = 255;

    private final FileInput in;
    private final long rows;
    private final int[] offsets;
    private final int[] widths;
    private final Encoding encoding;
    private final double systemMissing;
    private final ByteBuffer row;
    private final ByteSource source;
    private final @Nullable Bytecode bytecode;
    private long rowsRead;

    SpssRecords(
            FileInput in, SpssHeader header, List<SpssEntry> variables, int width, Encoding encoding, double missing) {
        this.in = in;
        this.rows = header.rows();
        this.offsets = variables.stream().mapToInt(SpssEntry::offset).toArray();
        this.widths = variables.stream().mapToInt(SpssEntry::width).toArray();
        this.encoding = encoding;
        this.systemMissing = missing;
        this.row = ByteBuffer.wrap(in.allocate(width)).order(in.order());
        this.source = header.compression() == SpssHeader.Compression.ZLIB ? new ZlibBlocks(in) : ByteSource.of(in);
        this.bytecode = header.compression() == SpssHeader.Compression.NONE
                ? null
                : new Bytecode(in, source, header.bias(), missing);
    }

    /** It reads on after the last row, which finds a wrong count and has zlib compare its checksum. */
    @Override
    public boolean next() {
        int bytes = bytecode == null ? source.read(row.array(), 0, row.capacity()) : bytecode.read(row);
        boolean whole = bytes == row.capacity();
        if (rows > 0 && rowsRead == rows) {
            if (whole) {
                throw in.damaged("it holds more than the " + Phrases.count(rows, "row", "rows") + " that it states");
            }
            return false;
        }
        if (whole) {
            rowsRead++;
            return true;
        }
        if (bytes > 0 || rows > 0) {
            throw in.cutShort();
        }
        if (bytecode != null) {
            bytecode.requireWholeUnits();
        }
        return false;
    }

    @Override
    public double number(int variable) {
        double value = row.getDouble(offsets[variable]);
        return value == systemMissing || Double.isNaN(value) ? Double.NaN : value;
    }

    @Override
    public String text(int variable) throws CharacterCodingException {
        int width = widths[variable];
        if (width <= SEGMENT) {
            return encoding.value(row.array(), offsets[variable], width);
        }
        byte[] joined = new byte[width];
        for (int done = 0; done < width; done += SEGMENT) {
            row.get(offsets[variable] + done + done / SEGMENT, joined, done, Math.min(SEGMENT, width - done));
        }
        return encoding.value(joined, 0, width);
    }

    @Override
    public void close() {
        source.close();
    }
}
