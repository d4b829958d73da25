package org.halfsample.file.sas;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.halfsample.file.binary.Contents;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;
import org.halfsample.file.binary.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Reads the headers of a data set in a SAS transport file, which is made of 80-byte records. Source: SAS's notes
 * "Record Layout of a SAS Version 5 or 6 Data Set in SAS Transport (Xport) Format" and its counterpart for versions 8
 * and 9.
 */
final class TransportDictionary {
    static final String HEADER = "HEADER RECORD*******";
    static final int RECORD = 80;

    private final FileInput in;
    private final Encoding encoding;
    private final boolean version8;
    private final List<SasField> fields = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private int width;

    private TransportDictionary(FileInput in, @Nullable Charset chosen) {
        this.in = in;
        this.encoding = Encoding.of(chosen, null, in);
        this.version8 = in.isAt(HEADER + "MEMBV8");
    }

    /** Reads the data set whose header comes next, and whose last record ends at this position. */
    static Contents read(FileInput in, long end, @Nullable Charset chosen) {
        return new TransportDictionary(in, chosen).contents(end);
    }

    private Contents contents(long end) {
        long entryWidth = number(header(version8 ? "MEMBV8" : "MEMBER"), 74, 78);
        header(version8 ? "DSCPTV8" : "DSCRPTR");
        in.skip(2L * RECORD);
        long count = number(header(version8 ? "NAMSTV8" : "NAMESTR"), 48, 58);
        if (entryWidth != 140 && entryWidth != 136) {
            throw in.damaged("its header gives the variables' descriptions a wrong length");
        }
        for (long v = 0; v < count; v++) {
            readVariable(in.bytes(entryWidth));
        }
        skipPadding();
        if (in.isAt(HEADER + "LABELV")) {
            readLongLabels();
        }
        byte[] last = header(version8 ? "OBSV8" : "OBS");
        // SAS writes the count after blanks. Other writers fill the field with zeros.
        long rows = version8 && last[48] == ' ' && last[62] != ' ' ? number(last, 48, 63) : 0;
        if (width == 0) {
            throw in.unsupported("has no variables", "Choose a file with data.");
        }
        if (in.size() % RECORD != 0) {
            throw in.cutShort();
        }
        in.require(rows, width);
        long start = in.position();
        return new Contents(variables, file -> {
            file.seek(start);
            return new TransportRecords(file, fields, width, rows, end, encoding);
        });
    }

    private byte[] header(String kind) {
        in.require(RECORD, 1);
        if (!in.isAt(HEADER + kind)) {
            throw in.damaged("the header " + kind + " is due at byte " + in.position());
        }
        return in.bytes(RECORD);
    }

    private long number(byte[] header, int from, int to) {
        String digits = Encoding.plain(header, from, to - from).strip();
        if (!digits.matches("\\d{1,15}")) {
            throw in.damaged("a count in the header before byte " + in.position() + " is not a number");
        }
        return Long.parseLong(digits);
    }

    private void readVariable(byte[] bytes) {
        ByteBuffer entry = ByteBuffer.wrap(bytes);
        SasField field = SasField.of(entry.getShort(0), width, entry.getShort(4), in);
        width += field.width();
        String longName = version8 ? encoding.label(bytes, 88, 32) : "";
        fields.add(field);
        variables.add(field.toVariable(
                longName.isEmpty() ? encoding.label(bytes, 8, 8) : longName,
                encoding.label(bytes, 16, 40),
                encoding.label(bytes, 56, 8)));
    }

    /** Labels of more than 40 bytes and, in LABELV9, the names of formats that have more than 8. */
    private void readLongLabels() {
        boolean formats = in.isAt(HEADER + "LABELV9");
        for (long left = number(header("LABELV"), 48, 53); left > 0; left--) {
            int v = in.unsignedShort() - 1;
            int nameLength = in.unsignedShort();
            int labelLength = in.unsignedShort();
            int formatLength = formats ? in.unsignedShort() : 0;
            int informatLength = formats ? in.unsignedShort() : 0;
            if (v < 0 || v >= variables.size()) {
                throw in.damaged("a long label belongs to a variable that is not in the file");
            }
            in.skip(nameLength);
            String label = encoding.label(in.bytes(labelLength));
            String format = encoding.label(in.bytes(formatLength));
            in.skip(informatLength);
            Variable brief = variables.get(v);
            variables.set(
                    v,
                    fields.get(v)
                            .toVariable(
                                    brief.name(),
                                    label.isEmpty() ? brief.label() : label,
                                    format.isEmpty() ? brief.format() : format));
        }
        skipPadding();
    }

    private void skipPadding() {
        in.skip(Math.floorMod(-in.position(), RECORD));
    }
}
