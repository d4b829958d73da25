package org.halfsample.file.stata;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.halfsample.file.binary.Codes;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;

/** Reads the named sets of value labels with which a .dta file ends. */
final class StataLabels {
    private static final int LONGEST_LABEL = 32_000;

    private StataLabels() {}

    static Map<String, Map<String, String>> read(FileInput in, StataHeader header, Encoding encoding) {
        Map<String, Map<String, String>> sets = new HashMap<>();
        header.tag(in, "<value_labels>");
        while (header.isTagged() ? in.isAt("<lbl>") : in.remaining() > 0) {
            header.tag(in, "<lbl>");
            boolean fixed = header.release() < 108;
            int size = fixed ? in.unsignedShort() : in.int32();
            String name = encoding.label(in.bytes(header.nameWidth()));
            in.skip(fixed ? 1 : 3);
            Map<String, String> set = fixed ? fixedWidth(in, size, encoding) : table(in, size, header, encoding);
            if (!name.isEmpty()) {
                sets.put(name, set);
            }
            header.tag(in, "</lbl>");
        }
        header.tag(in, "</value_labels></stata_dta>");
        return sets;
    }

    private static Map<String, String> fixedWidth(FileInput in, int count, Encoding encoding) {
        ByteBuffer codes = in.block(2L * count);
        Map<String, String> labels = new HashMap<>();
        for (int i = 0; i < count; i++) {
            labels.put(Codes.text(codes.getShort()), encoding.label(in.bytes(8)));
        }
        return labels;
    }

    /** A count, the length of the text, then the labels' offsets in the text, their codes, and the text. */
    private static Map<String, String> table(FileInput in, int size, StataHeader header, Encoding encoding) {
        long count = in.unsignedInt();
        long length = in.unsignedInt();
        if (8 + 8 * count + length != size) {
            throw in.damaged("the lengths in a set of value labels disagree");
        }
        ByteBuffer offsets = in.block(4 * count);
        ByteBuffer codes = in.block(4 * count);
        byte[] text = in.bytes(length);
        Map<String, String> labels = new HashMap<>();
        for (int i = 0; i < count; i++) {
            int offset = offsets.getInt();
            if (offset < 0 || offset >= length) {
                throw in.damaged("a value label lies outside its set");
            }
            labels.put(
                    Codes.text(StataField.labelled(codes.getInt(), header.release())),
                    encoding.label(text, offset, Math.min(LONGEST_LABEL, text.length - offset)));
        }
        return labels;
    }
}
