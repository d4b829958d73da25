package org.halfsample.file.archive;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.halfsample.file.disk.Head;
import org.halfsample.file.disk.Scratch;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/** Unpacks gzip and zip files. All of a file is unpacked and checked before any of it is used. */
@Internal
public final class Archives {
    private Archives() {}

    public static boolean isGzip(Head head) {
        return head.has(0, "\u001f\u008b");
    }

    public static boolean isZip(Head head) {
        return head.has(0, "PK\3\4") || head.has(0, "PK\5\6");
    }

    public static Path gunzip(Path file, String name, Scratch scratch) throws IOException {
        try (InputStream packed = Files.newInputStream(file);
                InputStream in = new GZIPInputStream(packed, 1 << 16)) {
            return scratch.write(in::transferTo);
        } catch (ZipException | EOFException e) {
            throw damaged(name, e);
        }
    }

    /** The content of a stream that may be packed by gzip. */
    public static InputStream unpacked(InputStream in) throws IOException {
        PushbackInputStream again = new PushbackInputStream(in, 2);
        byte[] start = again.readNBytes(2);
        again.unread(start);
        return Arrays.equals(start, new byte[] {0x1f, (byte) 0x8b}) ? new GZIPInputStream(again) : again;
    }

    public static boolean hasMember(Path file, String name, String member) throws IOException {
        try (ZipFile zip = open(file, name)) {
            return zip.getEntry(member) != null;
        }
    }

    /** Unpacks the member of this name, or else the only one that can be a table. */
    public static Path unzip(Path file, String name, @Nullable String member, Scratch scratch) throws IOException {
        try (ZipFile zip = open(file, name)) {
            ZipEntry entry = zip.getEntry(choose(zip, name, member));
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                Path unpacked = scratch.write(in::transferTo);
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("wrong checksum");
                }
                return unpacked;
            }
        } catch (ZipException | EOFException e) {
            throw damaged(name, e);
        }
    }

    /** Windows writes names in a code page without saying which; this one at least reads any bytes. */
    private static ZipFile open(Path file, String name) throws IOException {
        try {
            return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException e) {
            throw damaged(name, e);
        }
    }

    private static String choose(ZipFile zip, String name, @Nullable String member) {
        List<String> all = zip.stream()
                .map(ZipEntry::getName)
                .filter(entry -> !entry.matches("(?s).*/|__MACOSX/.*|(.*/)?\\.[^/]*"))
                .toList();
        List<String> found = all.stream()
                .filter(entry -> member == null ? all.size() == 1 || isTable(entry) : entry.equals(member))
                .toList();
        if (found.size() != 1) {
            throw new InputException(
                    "It is not clear which table in " + name + " is meant; it holds "
                            + (all.isEmpty() ? "nothing" : Phrases.list(all)) + ".",
                    "Name one after a #, as in survey.zip#persons.csv.");
        }
        return found.get(0);
    }

    private static boolean isTable(String entry) {
        return entry.matches("(?is).*\\.(csv|tsv|tab|txt|dat|xlsx|dta|sav|zsav|xpt|sas7bdat)")
                && !entry.matches("(?is)(.*/)?[^/]*(read.?me|licen[cs]e)[^/]*\\.txt");
    }

    private static InputException damaged(String name, IOException cause) {
        return new InputException(
                name + " cannot be unpacked: it is cut short, damaged, encrypted or packed by a rare method.",
                "Copy it again, or unpack it with another program.",
                cause);
    }
}
