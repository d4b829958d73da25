package org.halfsample.file.archive;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.halfsample.file.disk.Head;
import org.halfsample.file.disk.Scratch;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;

/** Unpacks gzip, bzip2 and xz. All of a file is unpacked and checked before any of it is used. */
@Internal
public final class Archives {
    private static final int BUFFER = 1 << 16;

    private Archives() {}

    public static boolean isCompressed(Head head) {
        return isGzip(head) || isBzip2(head) || head.has(0, "\u00fd7zXZ\0");
    }

    private static boolean isGzip(Head head) {
        return head.has(0, "\u001f\u008b");
    }

    /** A text can start with the first three letters, so the mark of the first block, or of the end, counts too. */
    private static boolean isBzip2(Head head) {
        return head.has(0, "BZh") && (head.has(4, "1AY&SY") || head.has(4, "\u0017rE8P\u0090"));
    }

    /** Unpacks a file with this head. */
    public static Path decompress(Path file, Head head, String name, Scratch scratch) throws IOException {
        try (InputStream packed = new BufferedInputStream(Files.newInputStream(file), BUFFER)) {
            try (InputStream in = isGzip(head) ? new GZIPInputStream(packed, BUFFER) : rare(packed, head, name)) {
                return scratch.write(in::transferTo);
            } catch (IOException e) {
                throw damaged(name, e);
            }
        }
    }

    private static InputStream rare(InputStream packed, Head head, String name) throws IOException {
        return isBzip2(head) ? Decompressors.bzip2(packed) : Decompressors.xz(packed, name);
    }

    /** The content of a stream that may be packed by gzip. */
    public static InputStream unpacked(InputStream in) throws IOException {
        PushbackInputStream again = new PushbackInputStream(in, 2);
        byte[] start = again.readNBytes(2);
        again.unread(start);
        return Arrays.equals(start, new byte[] {0x1f, (byte) 0x8b}) ? new GZIPInputStream(again) : again;
    }

    static InputException damaged(String name, Exception cause) {
        return new InputException(
                name + " cannot be unpacked: it is cut short or damaged.",
                "Copy it again, or unpack it with another program.",
                cause);
    }
}
