package org.halfsample.file.spss;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;
import org.jspecify.annotations.Nullable;

/** The records by which later versions of SPSS extend the dictionary. They are noted first, and read on demand. */
final class SpssExtensions {
    private static final int MACHINE = 3;
    private static final int SPECIAL_NUMBERS = 4;
    private static final int LONG_NAMES = 13;
    private static final int VERY_LONG_TEXTS = 14;
    private static final int ROW_COUNT = 16;
    private static final int ENCODING = 20;
    private static final int TEXT_LABELS = 21;
    private static final int TEXT_MISSING = 22;

    private final FileInput in;
    private final List<Extent> extents = new ArrayList<>();

    private record Extent(int kind, long start, long length) {}

    SpssExtensions(FileInput in) {
        this.in = in;
    }

    /** Passes over an extension record after its type. */
    void note() {
        int kind = in.int32();
        long size = in.unsignedInt();
        long count = in.unsignedInt();
        in.require(count, size);
        extents.add(new Extent(kind, in.position(), count * size));
        in.skip(count * size);
    }

    private List<Extent> all(int kind) {
        return extents.stream().filter(extent -> extent.kind() == kind).toList();
    }

    /** Moves to the first record of a kind, if there is one of at least this length. */
    private boolean goTo(int kind, int length) {
        List<Extent> found = all(kind);
        if (found.isEmpty() || found.get(0).length() < length) {
            return false;
        }
        in.seek(found.get(0).start());
        return true;
    }

    private String plain(long length) {
        byte[] bytes = in.bytes(length);
        return Encoding.plain(bytes, 0, bytes.length);
    }

    /** The number of rows where the header's field is too small for it; -1 if it is unknown. */
    long rows() {
        return goTo(ROW_COUNT, 16) ? in.block(16).getLong(8) : -1;
    }

    double systemMissing() {
        if (goTo(MACHINE, 32) && in.block(32).getInt(16) > 1) {
            throw in.unsupported("holds the numbers of an IBM mainframe or a VAX", "Save it anew in SPSS or PSPP.");
        }
        return goTo(SPECIAL_NUMBERS, 24) ? in.block(8).getDouble() : -Double.MAX_VALUE;
    }

    /** The encoding's name, or else that of the Windows code page in the older record; null if neither tells. */
    @Nullable
    String encoding() {
        if (goTo(ENCODING, 1)) {
            String name = plain(all(ENCODING).get(0).length());
            // Some writers spell out a code page that Java knows only by another name.
            boolean numbered = name.matches("(?i)(cp|windows-)\\d{5}");
            return numbered ? codePage(Integer.parseInt(name.substring(name.length() - 5))) : name;
        }
        return codePage(goTo(MACHINE, 32) ? in.block(32).getInt(28) : 0);
    }

    private static @Nullable String codePage(int page) {
        if (page > 28_590 && page <= 28_605) {
            return "ISO-8859-" + (page - 28_590);
        }
        return switch (page) {
            case 0, 2, 3, 20_127 -> null;
            case 65_001 -> "UTF-8";
            case 874, 932, 936, 949, 950 -> "MS" + page;
            case 20_866 -> "KOI8-R";
            case 21_866 -> "KOI8-U";
            case 20_932, 51_932 -> "EUC-JP";
            case 51_936 -> "GBK";
            case 54_936 -> "GB18030";
            case 10_000 -> "MacRoman";
            case 51_949 -> "EUC-KR";
            default -> "cp" + page;
        };
    }

    /** The variables with their full names and widths, and with the labels and missing values of long texts. */
    List<SpssEntry> applyTo(List<SpssEntry> entries) {
        List<SpssEntry> variables = joinSegments(entries);
        Map<String, String> longNames = pairs(LONG_NAMES);
        Map<String, SpssEntry> texts = new HashMap<>();
        for (SpssEntry variable : variables) {
            variable.rename(longNames.getOrDefault(key(variable.shortName()), variable.shortName()));
            if (variable.width() > 0) {
                texts.putIfAbsent(key(variable.shortName()), variable);
                texts.put(key(variable.name()), variable);
            }
        }
        forEachText(TEXT_LABELS, texts, this::readLabels);
        forEachText(TEXT_MISSING, texts, this::readMissing);
        return variables;
    }

    /** Names ignore case. Only ASCII is folded, because these are still bytes. */
    private static String key(String name) {
        return name.chars().allMatch(c -> c < 0x80) ? name.toUpperCase(Locale.ROOT) : name;
    }

    /** A text of more than 255 bytes is stored as a variable for every 252 of them. */
    private List<SpssEntry> joinSegments(List<SpssEntry> entries) {
        Map<String, String> widths = pairs(VERY_LONG_TEXTS);
        List<SpssEntry> variables = new ArrayList<>();
        int next = 0;
        while (next < entries.size()) {
            SpssEntry entry = entries.get(next);
            String stated = widths.getOrDefault(key(entry.shortName()), "0").trim();
            int width = stated.matches("\\d{1,5}") ? Integer.parseInt(stated) : -1;
            int segments = width > SpssRecords.SEGMENT ? (width + 251) / 252 : 1;
            if (width < 0 || (segments > 1 && !areSegments(entries, next, segments, width))) {
                throw in.damaged("the width of a very long text variable disagrees with its records");
            }
            if (segments > 1) {
                entry.widen(width);
            }
            variables.add(entry);
            next += segments;
        }
        return variables;
    }

    private static boolean areSegments(List<SpssEntry> entries, int first, int count, int width) {
        int last = first + count - 1;
        return last < entries.size()
                && entries.subList(first, last).stream().allMatch(entry -> entry.width() == SpssRecords.SEGMENT)
                && entries.get(last).width() > 0
                && SpssRecords.SEGMENT * (count - 1) + 8 * entries.get(last).units() >= width;
    }

    /** Entries such as SHORT=value, between tabs. */
    private Map<String, String> pairs(int kind) {
        Map<String, String> pairs = new HashMap<>();
        for (Extent extent : all(kind)) {
            in.seek(extent.start());
            for (String pair : new String(in.bytes(extent.length()), StandardCharsets.ISO_8859_1).split("\t", -1)) {
                int sign = pair.indexOf('=');
                if (sign > 0) {
                    pairs.put(key(pair.substring(0, sign)), pair.substring(sign + 1));
                }
            }
        }
        return pairs;
    }

    private void forEachText(int kind, Map<String, SpssEntry> texts, Consumer<SpssEntry> reader) {
        for (Extent extent : all(kind)) {
            in.seek(extent.start());
            while (in.position() < extent.start() + extent.length()) {
                SpssEntry variable = texts.get(key(plain(in.unsignedInt())));
                if (variable == null) {
                    throw in.damaged("labels or missing values belong to a text variable that is not in the file");
                }
                reader.accept(variable);
            }
        }
    }

    private void readLabels(SpssEntry variable) {
        in.skip(4);
        List<SpssEntry.ValueLabel> labels = new ArrayList<>();
        for (long left = in.unsignedInt(); left > 0; left--) {
            labels.add(new SpssEntry.ValueLabel(in.bytes(in.unsignedInt()), in.bytes(in.unsignedInt())));
        }
        variable.addLabels(labels);
    }

    /** SPSS states the values' length once. PSPP before version 2 repeats it for each value. */
    private void readMissing(SpssEntry variable) {
        int count = in.unsignedByte();
        long length = in.unsignedInt();
        for (int i = 0; i < count; i++) {
            long before = in.position();
            if (i > 0 && in.unsignedInt() != length) {
                in.seek(before);
            }
            variable.addMissing(in.bytes(length));
        }
    }
}
