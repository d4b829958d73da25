package org.halfsample.file.stata;

import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.halfsample.file.binary.Contents;
import org.halfsample.file.binary.Dates;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;
import org.halfsample.file.binary.MissingCodes;
import org.halfsample.file.binary.Variable;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/** Reads everything in a .dta file but its rows and long texts. The value labels stand after those. */
@Internal
public final class StataDictionary {
    private static final int MAP_ENTRIES = 14;
    private static final int MAP_VALUE_LABELS = 11;

    private final FileInput in;
    private final StataHeader header;
    private final Encoding encoding;

    private StataDictionary(FileInput in, @Nullable Charset chosen) {
        this.in = in;
        this.header = StataHeader.read(in);
        this.encoding = Encoding.of(chosen, header.isUnicode() ? "UTF-8" : null, in);
    }

    public static Contents read(FileInput in, @Nullable Charset chosen) {
        return new StataDictionary(in, chosen).contents();
    }

    private Contents contents() {
        long valueLabelsAt = valueLabelsPosition();
        List<StataField> fields = fields();
        List<String> names = texts("varnames", header.nameWidth());
        header.tag(in, "<sortlist>");
        in.skip((header.variables() + 1L) * (header.isWide() ? 4 : 2));
        header.tag(in, "</sortlist>");
        List<String> formats = texts("formats", header.formatWidth());
        List<String> labelNames = texts("value_label_names", header.nameWidth());
        List<String> labels = texts("variable_labels", header.labelWidth());
        skipCharacteristics();

        header.tag(in, "<data>");
        long start = in.position();
        int width = fields.stream().mapToInt(StataField::width).sum();
        if (width == 0) {
            throw in.unsupported("has no variables", "Choose a file with data.");
        }
        in.require(header.rows(), width);
        in.skip(header.rows() * width);
        header.tag(in, "</data><strls>");
        StataLongTexts.Layout longTexts = StataLongTexts.layout(in, header, fields, start, width);
        if (header.isTagged()) {
            in.seek(valueLabelsAt - "</strls>".length());
            in.expect("</strls>");
        }
        Map<String, Map<String, String>> valueLabels = StataLabels.read(in, header, encoding);

        List<Variable> variables = new ArrayList<>();
        List<StataField> stored = new ArrayList<>();
        for (int v = 0; v < fields.size(); v++) {
            if (fields.get(v).storage() != StataField.Storage.ALIAS) {
                ColumnType type = fields.get(v).type();
                boolean text = type == ColumnType.TEXT;
                stored.add(fields.get(v));
                variables.add(new Variable(
                        names.get(v),
                        labels.get(v),
                        type,
                        fields.get(v).storage() == StataField.Storage.FLOAT,
                        formats.get(v),
                        text ? null : dates(formats.get(v)),
                        text ? Map.of() : valueLabels.getOrDefault(labelNames.get(v), Map.of()),
                        MissingCodes.NONE));
            }
        }
        ByteOrder order = in.order();
        return new Contents(variables, file -> {
            file.order(order);
            file.seek(start);
            return new StataRecords(file, header, stored, encoding, longTexts);
        });
    }

    /** Only this entry of the map is used, because Stata 13 wrote a wrong one for the variable labels. */
    private long valueLabelsPosition() {
        if (!header.isTagged()) {
            return 0;
        }
        in.expect("<map>");
        long position = in.block(MAP_ENTRIES * 8L).getLong(MAP_VALUE_LABELS * 8);
        in.expect("</map>");
        return position;
    }

    private List<StataField> fields() {
        header.tag(in, "<variable_types>");
        in.require(header.variables(), header.nameWidth());
        List<StataField> fields = new ArrayList<>();
        int offset = 0;
        for (int v = 0; v < header.variables(); v++) {
            StataField field = StataField.read(in, header, offset);
            fields.add(field);
            offset += field.width();
            if (offset > FileInput.LONGEST_PIECE) {
                throw in.damaged("its rows are longer than Stata allows");
            }
        }
        header.tag(in, "</variable_types>");
        return fields;
    }

    private List<String> texts(String section, int width) {
        header.tag(in, "<" + section + ">");
        List<String> texts = new ArrayList<>();
        for (int v = 0; v < header.variables(); v++) {
            texts.add(encoding.label(in.bytes(width)));
        }
        header.tag(in, "</" + section + ">");
        return texts;
    }

    private void skipCharacteristics() {
        if (header.isTagged()) {
            in.expect("<characteristics>");
            while (in.isAt("<ch>")) {
                in.expect("<ch>");
                in.skip(in.unsignedInt());
                in.expect("</ch>");
            }
            in.expect("</characteristics>");
        } else if (header.release() >= 105) {
            int type;
            do {
                type = in.unsignedByte();
                long length = header.release() >= 110 ? in.unsignedInt() : in.unsignedShort();
                if (type == 0 && length != 0) {
                    throw in.damaged("its list of notes has no end");
                }
                in.skip(length);
            } while (type != 0);
        }
    }

    /** Weeks, months, quarters and times with leap seconds (%tC) stay numbers. */
    private static @Nullable Dates dates(String format) {
        String kind = format.startsWith("%-") ? "%" + format.substring(2) : format;
        if (kind.startsWith("%td") || kind.startsWith("%d")) {
            return Dates.DAYS;
        }
        return kind.startsWith("%tc") ? Dates.MILLISECONDS : null;
    }
}
