package org.halfsample.file.spss;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.halfsample.file.binary.Codes;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;
import org.halfsample.file.binary.MissingCodes;
import org.halfsample.file.binary.Variable;
import org.halfsample.table.ColumnType;

/** One variable of a .sav file while its dictionary is read. Texts stay bytes, since the encoding is stated last. */
final class SpssEntry {
    private final String shortName;
    private final int offset;
    private final int format;
    private final byte[] label;
    private final boolean hasRange;
    private final List<byte[]> missing = new ArrayList<>();
    private final List<List<ValueLabel>> valueLabels = new ArrayList<>();
    private String name;
    private int width;

    /** A value and its label. It is a class because a record would compare the arrays by identity. */
    static final class ValueLabel {
        private final byte[] value;
        private final byte[] label;

        ValueLabel(byte[] value, byte[] label) {
            this.value = value;
            this.label = label;
        }
    }

    /** Reads a variable record after its type. The width is 0 for a number, and -1 where a text goes on. */
    SpssEntry(FileInput in, int offset) {
        this.offset = offset;
        this.width = in.int32();
        int hasLabel = in.int32();
        int missingCount = in.int32();
        this.format = in.int32();
        in.skip(4);
        this.shortName = Encoding.plain(in.bytes(8), 0, 8);
        this.name = shortName;
        this.hasRange = missingCount < 0;
        boolean possibleMissing = missingCount >= (width == 0 ? -3 : 0) && missingCount <= 3 && missingCount != -1;
        if (width < -1 || width > 255 || (hasLabel & ~1) != 0 || !possibleMissing) {
            throw in.damaged("the description of a variable before byte " + in.position() + " is invalid");
        }
        this.label = in.bytes(hasLabel == 1 ? in.unsignedInt() : 0);
        in.skip(-label.length & 3);
        for (int i = 0; i < Math.abs(missingCount); i++) {
            missing.add(in.bytes(8));
        }
    }

    /** The name of at most eight bytes, a character to a byte. */
    String shortName() {
        return shortName;
    }

    /** The full name, a character to a byte. */
    String name() {
        return name;
    }

    void rename(String longName) {
        name = longName;
    }

    /** The first byte in the row. */
    int offset() {
        return offset;
    }

    /** The bytes of a text; 0 for a number. */
    int width() {
        return width;
    }

    /** Makes it a very long text, which takes in the entries that follow. */
    void widen(int bytes) {
        width = bytes;
    }

    /** The number of eight-byte units that its own record stands for. */
    int units() {
        return Math.max(1, (width + 7) / 8);
    }

    void addMissing(byte[] value) {
        missing.add(value);
    }

    void addLabels(List<ValueLabel> labels) {
        valueLabels.add(labels);
    }

    Variable toVariable(Encoding encoding, ByteOrder order) {
        boolean text = width > 0;
        Map<String, String> labels = new HashMap<>();
        for (List<ValueLabel> set : valueLabels) {
            for (ValueLabel entry : set) {
                labels.put(
                        text ? text(entry.value, encoding) : Codes.text(number(entry.value, order)),
                        encoding.label(entry.label));
            }
        }
        return new Variable(
                encoding.label(name.getBytes(StandardCharsets.ISO_8859_1)),
                encoding.label(label),
                text ? ColumnType.TEXT : ColumnType.DOUBLE,
                false,
                text ? "A" + width : SpssFormats.name(format),
                text ? null : SpssFormats.dates(format),
                labels,
                text ? missingTexts(encoding) : missingNumbers(order));
    }

    private MissingCodes missingTexts(Encoding encoding) {
        return MissingCodes.ofTexts(
                missing.stream().map(value -> text(value, encoding)).toList());
    }

    private MissingCodes missingNumbers(ByteOrder order) {
        double[] values =
                missing.stream().mapToDouble(value -> number(value, order)).toArray();
        List<MissingCodes.Range> ranges = new ArrayList<>();
        if (hasRange) {
            ranges.add(new MissingCodes.Range(values[0], values[1]));
        }
        Arrays.stream(values).skip(hasRange ? 2 : 0).forEach(code -> ranges.add(new MissingCodes.Range(code, code)));
        return MissingCodes.NONE.and(ranges);
    }

    private String text(byte[] value, Encoding encoding) {
        return encoding.label(value, 0, Math.min(width, value.length));
    }

    private static double number(byte[] value, ByteOrder order) {
        double number = ByteBuffer.wrap(value).order(order).getDouble();
        return Double.isNaN(number) ? Double.NaN : number;
    }
}
