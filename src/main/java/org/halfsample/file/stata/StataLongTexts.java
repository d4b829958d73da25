package org.halfsample.file.stata;

import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;

/**
 * The texts of strL variables, which stand after the rows. A row names one by the variable and row in which it first
 * occurred. Only their positions are kept in memory.
 */
final class StataLongTexts implements AutoCloseable {
    private static final int BINARY = 129;
    private static final int TEXT = 130;

    private final FileInput in;
    private final StataHeader header;
    private final Encoding encoding;
    private final int variableBits;
    private final Map<Long, Long> positions = new HashMap<>();
    private long unindexed;

    /**
     * How a file stores its long texts.
     *
     * @param start the position of the first
     * @param variableBits how much of a reference, from its start, is the variable; the rest is the row
     */
    record Layout(long start, int variableBits) {}

    StataLongTexts(FileInput in, StataHeader header, Encoding encoding, Layout layout) {
        this.in = in;
        this.header = header;
        this.encoding = encoding;
        this.variableBits = layout.variableBits();
        this.unindexed = layout.start();
    }

    /**
     * Reads the layout where the texts start. In release 119 the variable has 24 bits, but haven gives it 16. The cell
     * of the first text refers to itself, and so tells which.
     */
    static Layout layout(FileInput in, StataHeader header, List<StataField> fields, long firstRow, int rowWidth) {
        long start = in.position();
        if (!header.isWide() || !in.isAt("GSO")) {
            return new Layout(start, header.isUnicode() ? 16 : 32);
        }
        in.skip(3);
        long variable = in.unsignedInt();
        long row = in.int64();
        if (variable < 1 || variable > fields.size() || row < 1 || row > header.rows()) {
            return new Layout(start, 24);
        }
        in.seek(firstRow + (row - 1) * rowWidth + fields.get((int) variable - 1).offset());
        return new Layout(start, in.int64() == reference(variable, row, 16, in.order()) ? 16 : 24);
    }

    /** The text for the eight bytes in a row. Binary contents are given in hexadecimal. */
    String text(long reference) throws CharacterCodingException {
        if (reference == 0) {
            return "";
        }
        in.seek(position(reference));
        int type = in.unsignedByte();
        if (type != BINARY && type != TEXT) {
            throw in.damaged("a long text has an unknown type");
        }
        byte[] bytes = in.bytes(in.unsignedInt());
        return type == BINARY ? HexFormat.of().formatHex(bytes) : encoding.value(bytes, 0, bytes.length);
    }

    /** Indexes no further than it must, so that the first row comes at once. */
    private long position(long reference) {
        Long position = positions.get(reference);
        while (position == null) {
            in.seek(unindexed);
            if (!in.isAt("GSO")) {
                throw in.damaged("a row refers to a long text that is not in the file");
            }
            in.skip(3);
            long variable = in.unsignedInt();
            long row = header.isUnicode() ? in.int64() : in.unsignedInt();
            positions.putIfAbsent(reference(variable, row, variableBits, in.order()), in.position());
            in.skip(1);
            in.skip(in.unsignedInt());
            unindexed = in.position();
            position = positions.get(reference);
        }
        return position;
    }

    private static long reference(long variable, long row, int variableBits, ByteOrder order) {
        return order.equals(ByteOrder.BIG_ENDIAN)
                ? (variable << (Long.SIZE - variableBits)) | row
                : (row << variableBits) | variable;
    }

    @Override
    public void close() {
        in.close();
    }
}
