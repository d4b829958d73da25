package org.halfsample.file.csv;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.halfsample.file.disk.Head;
import org.halfsample.file.disk.Scratch;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/** Brings text to UTF-8. Unicode is recognised; a code page is never guessed, because nothing tells them apart. */
@Internal
public final class Encodings {
    private Encodings() {}

    /** The file itself if it is in UTF-8 as far as is known, and otherwise a copy that is. */
    public static Path toUtf8(Path file, String name, @Nullable Charset named, Scratch scratch) throws IOException {
        Head head = new Head(file, Head.USUAL_LENGTH);
        Charset wide = wideUnicode(head);
        if (wide == null && named == null && head.mentions((byte) 0)) {
            throw new InputException(
                    name + " is neither text nor a kind of file that can be read.",
                    "Save it as CSV. Of compressed files, zip, gzip, bzip2 and xz are read.");
        }
        Charset charset = wide != null ? wide : named;
        if (charset == null || (wide == null && !head.mentions((byte) 0) && isUtf8(file))) {
            return file;
        }
        try (Reader in = reader(file, charset)) {
            return scratch.write(out -> {
                Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
                in.transferTo(text);
                text.flush();
            });
        } catch (CharacterCodingException e) {
            throw new InputException(
                    name + " is not text in " + charset.name() + " throughout.",
                    wide == null
                            ? "Name its encoding " + Setting.ENCODING.hint() + "."
                            : "Check that it is whole, or save it again.",
                    e);
        }
    }

    /** Without a byte-order mark, UTF-16 shows in the zero half of the digits, delimiters and Latin letters. */
    private static @Nullable Charset wideUnicode(Head head) {
        if (head.has(0, "\u00ff\u00fe\0\0")) {
            return Charset.forName("UTF-32LE");
        }
        if (head.has(0, "\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32BE");
        }
        int even = head.count((byte) 0, 0, 2);
        int odd = head.count((byte) 0, 1, 2);
        int many = Math.min(head.length, 1 << 13) / 8;
        if (head.has(0, "\u00ff\u00fe") || (odd > many && odd > 20 * even)) {
            return StandardCharsets.UTF_16LE;
        }
        return head.has(0, "\u00fe\u00ff") || (even > many && even > 20 * odd) ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean isUtf8(Path file) throws IOException {
        try (Reader in = reader(file, StandardCharsets.UTF_8)) {
            in.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static Reader reader(Path file, Charset charset) throws IOException {
        return new InputStreamReader(Files.newInputStream(file), charset.newDecoder());
    }

    static InputException notUtf8(String what) {
        return new InputException(
                what + " is not in UTF-8.",
                "Name the file's encoding, such as windows-1252 for Western European Windows " + Setting.ENCODING.hint()
                        + ", or save it in UTF-8.");
    }
}
