package org.halfsample.file.spss;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.halfsample.file.binary.Contents;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/** Reads the records that stand between a .sav file's header and its rows. */
@Internal
public final class SpssDictionary {
    private static final int VARIABLE = 2;
    private static final int VALUE_LABELS = 3;
    private static final int LABELLED_VARIABLES = 4;
    private static final int DOCUMENT = 6;
    private static final int EXTENSION = 7;
    private static final int END = 999;

    private final FileInput in;
    // An entry for each eight bytes of a row, which is how value labels count the variables.
    private final List<SpssEntry> units = new ArrayList<>();
    private final SpssExtensions extensions;

    private SpssDictionary(FileInput in) {
        this.in = in;
        this.extensions = new SpssExtensions(in);
    }

    public static Contents read(FileInput in, @Nullable Charset chosen) {
        return new SpssDictionary(in).contents(chosen);
    }

    private Contents contents(@Nullable Charset chosen) {
        SpssHeader stated = SpssHeader.read(in);
        readRecords();
        long start = in.position();
        List<SpssEntry> entries = extensions.applyTo(entries());
        if (entries.isEmpty()) {
            throw in.unsupported("has no variables", "Choose a file with data.");
        }
        SpssHeader header = stated.rows() < 0 ? stated.withRows(extensions.rows()) : stated;
        int width = 8 * units.size();
        in.seek(start);
        if (header.compression() == SpssHeader.Compression.NONE) {
            in.require(Math.max(0, header.rows()), width);
        } else if (header.compression() == SpssHeader.Compression.ZLIB) {
            ZlibBlocks.end(in);
        }
        Encoding encoding = Encoding.of(chosen, extensions.encoding(), in);
        double systemMissing = extensions.systemMissing();
        return new Contents(
                entries.stream()
                        .map(entry -> entry.toVariable(encoding, header.order()))
                        .toList(),
                file -> {
                    file.order(header.order());
                    file.seek(start);
                    return new SpssRecords(file, header, entries, width, encoding, systemMissing);
                });
    }

    private void readRecords() {
        for (int type = in.int32(); type != END; type = in.int32()) {
            switch (type) {
                case VARIABLE -> units.add(new SpssEntry(in, 8 * units.size()));
                case VALUE_LABELS -> readValueLabels();
                case DOCUMENT -> in.skip(80 * in.unsignedInt());
                case EXTENSION -> extensions.note();
                default -> throw in.damaged("its dictionary has an unknown record before byte " + in.position());
            }
        }
        in.skip(4);
    }

    private void readValueLabels() {
        long count = in.unsignedInt();
        in.require(count, 16);
        List<SpssEntry.ValueLabel> labels = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            byte[] value = in.bytes(8);
            int length = in.unsignedByte();
            labels.add(new SpssEntry.ValueLabel(value, in.bytes(length)));
            in.skip(-(length + 1) & 7);
        }
        if (in.int32() != LABELLED_VARIABLES) {
            throw in.damaged("a set of value labels belongs to no variables");
        }
        for (long left = in.unsignedInt(); left > 0; left--) {
            int unit = in.int32();
            if (unit < 1 || unit > units.size() || units.get(unit - 1).width() < 0) {
                throw in.damaged("a set of value labels belongs to a variable that is not in the file");
            }
            units.get(unit - 1).addLabels(labels);
        }
    }

    /** The entries without those that only continue a text. */
    private List<SpssEntry> entries() {
        List<SpssEntry> entries = new ArrayList<>();
        int continuations = 0;
        boolean agreed = true;
        for (SpssEntry unit : units) {
            agreed &= (unit.width() < 0) == (continuations > 0);
            if (continuations > 0) {
                continuations--;
            } else {
                entries.add(unit);
                continuations = unit.units() - 1;
            }
        }
        if (!agreed || continuations > 0) {
            throw in.damaged("the width of a text variable disagrees with its records");
        }
        return entries;
    }
}
