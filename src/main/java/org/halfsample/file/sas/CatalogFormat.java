package org.halfsample.file.sas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.halfsample.file.binary.Codes;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;
import org.jspecify.annotations.Nullable;

/** One format of a catalog: a head, its values or ranges, and then the labels, to which those point by number. */
final class CatalogFormat {
    private static final int LONG_NAME = 32;
    private static final int SHORTEST_TEXT = 16;
    private static final int LOW_END = 22;
    private static final int HIGH_END = 30;
    private static final long MISSING = 0xFF_FFFF_FFFFL;

    private final byte[] bytes;
    private final ByteBuffer block;
    private final boolean wide;
    private final int shift;
    private final Encoding encoding;
    private final boolean padded;
    private final boolean longName;

    /**
     * What a format gives.
     *
     * @param byCode the labels of single values
     * @param complete whether it has no others
     */
    record Labels(Map<String, String> byCode, boolean complete) {}

    CatalogFormat(byte[] bytes, SasHeader header, int shift, Encoding encoding) {
        this.bytes = bytes;
        this.block = ByteBuffer.wrap(bytes).order(header.order());
        this.wide = header.word() == 8;
        this.shift = shift;
        this.encoding = encoding;
        this.padded = (block.getShort(2) & 0x08) != 0;
        this.longName = (block.getShort(2) & (wide ? 0x20 : 0x80)) != 0;
    }

    /** Whether a block is long enough for a head and one value. */
    static boolean fits(byte[] block, boolean wide) {
        return block.length >= headBytes(wide) + LOW_END;
    }

    private static int headBytes(boolean wide) {
        return wide ? 138 : 106;
    }

    private int afterHead() {
        return headBytes(wide) + (padded ? 20 : 0);
    }

    String name() {
        boolean whole = longName && afterHead() + LONG_NAME <= block.limit();
        return whole ? text(afterHead(), LONG_NAME) : text(8, 8);
    }

    /** Takes the file, which may be closed, to name it if the format is damaged. */
    Labels labels(FileInput in) {
        try {
            return decode();
        } catch (IndexOutOfBoundsException e) {
            throw in.damaged("its format " + name() + " ends before its labels do");
        }
    }

    private Labels decode() {
        int counts = (wide ? 42 : 38) + (padded ? 4 : 0);
        long values = wide ? block.getLong(counts) : block.getInt(counts);
        long labelCount = wide ? block.getLong(counts + 8) : block.getInt(counts + 4);
        List<Integer> entries = new ArrayList<>();
        int at = afterHead() + (longName ? LONG_NAME : 0);
        for (long v = 0; v < values; v++) {
            entries.add(at);
            at += pieceBytes(at);
        }
        List<String> texts = labelTexts(at, labelCount);
        Map<String, String> byCode = new HashMap<>();
        boolean ofText = name().startsWith("$");
        // A label that no value points to is that of all other values.
        boolean complete = labelCount <= values;
        for (int entry : entries.subList(0, Math.min(entries.size(), texts.size()))) {
            String code = ofText ? textCode(entry) : numberCode(entry);
            String label = texts.get(block.getInt(entry + 10 + shift));
            if (code == null) {
                complete = false;
            } else if (!code.isEmpty()) {
                byCode.putIfAbsent(code, label);
            }
        }
        return new Labels(Map.copyOf(byCode), complete);
    }

    private int pieceBytes(int at) {
        return 6 + Short.toUnsignedInt(block.getShort(at + 2));
    }

    private List<String> labelTexts(int first, long count) {
        List<String> texts = new ArrayList<>();
        for (int at = first; texts.size() < count; ) {
            int length = Short.toUnsignedInt(block.getShort(at + 8));
            // SAS has been seen to state a last label that is longer than its block.
            texts.add(text(at + 10, Math.min(length, block.limit() - at - 10)));
            at += Math.max(pieceBytes(at), 11 + length);
        }
        return texts;
    }

    private String textCode(int entry) {
        int length = pieceBytes(entry);
        int from = Math.min(LOW_END, length - SHORTEST_TEXT);
        return text(entry + from, length - from);
    }

    /** Null for a range. Numbers are stored so that their bytes sort, with the missing values first. */
    private @Nullable String numberCode(int entry) {
        ByteBuffer sorted = block.duplicate().order(ByteOrder.BIG_ENDIAN);
        long bits = sorted.getLong(entry + LOW_END);
        if (pieceBytes(entry) >= HIGH_END + Long.BYTES && sorted.getLong(entry + HIGH_END) != bits) {
            return null;
        }
        if (bits >>> 48 == 0 && (bits & MISSING) == MISSING) {
            int mark = (int) (bits >>> 40);
            int letter = mark >= 2 && mark < 28 ? 'A' + mark - 2 : mark;
            return Codes.text(SasField.missing(mark == 0 ? '_' : letter));
        }
        double value = Double.longBitsToDouble(bits < 0 ? bits ^ Long.MIN_VALUE : ~bits);
        return Double.isFinite(value) ? Codes.text(value) : null;
    }

    private String text(int at, int length) {
        return encoding.label(bytes, at, length);
    }
}
