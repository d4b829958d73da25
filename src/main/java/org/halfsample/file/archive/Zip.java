package org.halfsample.file.archive;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.halfsample.file.disk.Head;
import org.halfsample.file.disk.Scratch;
import org.halfsample.table.Internal;

/**
 * A zip archive. Java's own reader is tried first, since it starts sooner. A member is unpacked into a working copy,
 * so its name never becomes a path.
 */
@Internal
public final class Zip implements AutoCloseable {
    private final Entries entries;
    private final String name;

    /** What either reader offers. */
    interface Entries extends AutoCloseable {
        List<? extends ZipEntry> all();

        InputStream open(ZipEntry entry) throws IOException;

        @Override
        void close() throws IOException;
    }

    private record Usual(ZipFile zip) implements Entries {
        @Override
        public List<? extends ZipEntry> all() {
            return zip.stream().toList();
        }

        @Override
        public InputStream open(ZipEntry entry) throws IOException {
            return zip.getInputStream(entry);
        }

        @Override
        public void close() throws IOException {
            zip.close();
        }
    }

    public Zip(Path file, String name) throws IOException {
        this.entries = open(file, name);
        this.name = name;
    }

    public static boolean startsIn(Head head) {
        return head.has(0, "PK\3\4") || head.has(0, "PK\5\6");
    }

    /** Windows writes names in a code page without saying which; Latin-1 at least reads any bytes. */
    private static Entries open(Path file, String name) throws IOException {
        if (file.getFileSystem() != FileSystems.getDefault()) {
            return RareZip.open(file, name);
        }
        try {
            return new Usual(new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1));
        } catch (ZipException | EOFException e) {
            return RareZip.open(file, name);
        }
    }

    /** The files, without those that an operating system adds and hides. */
    public List<String> members() {
        return entries.all().stream()
                .map(ZipEntry::getName)
                .filter(entry -> !entry.matches("(?s).*/|__MACOSX/.*|(.*/)?\\.[^/]*"))
                .toList();
    }

    /** Unpacks and checks one of the {@link #members}. */
    public Path unpack(String member, Scratch scratch) {
        ZipEntry entry = entries.all().stream()
                .filter(candidate -> candidate.getName().equals(member))
                .findFirst()
                .orElseThrow();
        try (CheckedInputStream in = new CheckedInputStream(entries.open(entry), new CRC32())) {
            Path unpacked = scratch.write(in::transferTo);
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("wrong checksum");
            }
            return unpacked;
        } catch (IOException | IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException e) {
            throw Archives.damaged(name, e);
        }
    }

    @Override
    public void close() throws IOException {
        entries.close();
    }
}
