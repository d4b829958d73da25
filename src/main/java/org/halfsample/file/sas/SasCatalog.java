package org.halfsample.file.sas;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.halfsample.file.binary.Contents;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;
import org.halfsample.file.binary.Variable;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * A .sas7bcat file, whose formats are the value labels of SAS data sets. An index points to each format, which is a
 * chain of pieces across pages. SAS does not publish the layout; most of it was worked out by the authors of ReadStat.
 */
@Internal
public final class SasCatalog {
    public static final String START = "\0\0\0\0\0\0\0\0\0\0\0\0\u00c2\u00ea\u0081c";

    private static final String INDEX_ENTRY = "XLSR";

    private final FileInput in;
    private final SasHeader header;
    private final boolean wide;
    private final int shift;
    private final Map<String, CatalogFormat> formats = new HashMap<>();
    private long bytesInFormats;

    private SasCatalog(FileInput in, @Nullable Charset chosen) {
        this.in = in;
        this.shift = in.isAhead(35, "3") ? 4 : 0;
        this.header = SasHeader.read(in);
        this.wide = header.word() == 8;
        Encoding encoding = Encoding.of(chosen, SasEncodings.name(header.encoding()), in);
        for (long start : index()) {
            byte[] block = chain(start);
            if (CatalogFormat.fits(block, wide)) {
                CatalogFormat format = new CatalogFormat(block, header, shift, encoding);
                formats.put(format.name().toUpperCase(Locale.ROOT), format);
            }
        }
    }

    /** Reads all formats from a file that is at its start. The file can then be closed. */
    public static SasCatalog read(FileInput in, @Nullable Charset chosen) {
        return new SasCatalog(in, chosen);
    }

    public boolean describes(Contents data) {
        return data.variables().stream().anyMatch(variable -> formatOf(variable) != null);
    }

    /** The same data with the labels of their formats. A note names the formats that also label ranges. */
    public Contents label(Contents data, Consumer<String> notes) {
        Map<CatalogFormat, CatalogFormat.Labels> decoded = new HashMap<>();
        Set<String> partial = new TreeSet<>();
        List<Variable> variables = new ArrayList<>();
        for (Variable variable : data.variables()) {
            CatalogFormat format = formatOf(variable);
            if (format == null) {
                variables.add(variable);
                continue;
            }
            CatalogFormat.Labels labels = decoded.computeIfAbsent(format, used -> used.labels(in));
            variables.add(variable.withLabels(variable.label(), labels.byCode()));
            if (!labels.complete()) {
                partial.add(format.name());
            }
        }
        if (!partial.isEmpty()) {
            notes.accept("Left out the labels that " + in.name() + " gives to ranges or to all other values, in "
                    + Phrases.list(partial) + ". Those values keep their codes.");
        }
        return new Contents(variables, data.records());
    }

    /** A format's name never ends in a digit, so digits there are a width. Those for text start with a dollar sign. */
    private @Nullable CatalogFormat formatOf(Variable variable) {
        String name = variable.format().replaceAll("^\\$|[\\d.]+$", "").toUpperCase(Locale.ROOT);
        return name.isEmpty() ? null : formats.get(variable.isText() ? "$" + name : name);
    }

    /** Where the formats start. The index begins inside the second page, and goes on at the top of later ones. */
    private Set<Long> index() {
        Set<Long> starts = new TreeSet<>();
        readIndex(2, (wide ? 1000 : 856) + 2 * shift, starts);
        for (long page = 4; page <= header.pages(); page++) {
            readIndex(page, linkBytes(), starts);
        }
        return starts;
    }

    private void readIndex(long page, int first, Set<Long> starts) {
        int length = (wide ? 284 : 212) + shift;
        for (int at = first; at + length <= header.pageSize(); at += length) {
            in.seek(position(page, at));
            if (!in.isAt(INDEX_ENTRY) && in.isAhead(8, INDEX_ENTRY)) {
                at += 8;
                in.skip(8);
            }
            if (!in.isAt(INDEX_ENTRY)) {
                return;
            }
            if (in.isAhead((wide ? 74 : 50) + shift, "O")) {
                in.skip(header.word());
                starts.add(pointer());
            }
        }
    }

    /** Reads a page's number and an offset in it. Gives that position in the file, or 0 for none. */
    private long pointer() {
        long page = wide ? in.int64() : in.int32();
        int offset = in.unsignedShort();
        return page <= 0 || offset == 0 ? 0 : position(page, offset);
    }

    private long position(long page, int offset) {
        if (page > header.pages()) {
            throw in.damaged("it points to a page that it does not have");
        }
        return header.length() + (page - 1) * header.pageSize() + offset;
    }

    private int linkBytes() {
        return 4 * header.word();
    }

    private byte[] chain(long start) {
        ByteArrayOutputStream block = new ByteArrayOutputStream();
        long link = start;
        while (link != 0) {
            in.seek(link);
            long next = pointer();
            int length = in.unsignedShort();
            bytesInFormats += linkBytes() + length;
            if (bytesInFormats > in.size()) {
                throw in.damaged("its formats overlap");
            }
            in.seek(link + linkBytes());
            block.writeBytes(in.bytes(length));
            link = next;
        }
        return block.toByteArray();
    }
}
