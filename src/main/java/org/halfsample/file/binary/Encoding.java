package org.halfsample.file.binary;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.MalformedInputException;
import java.nio.charset.StandardCharsets;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Turns a file's fields into text. A field ends at its first zero byte and loses its trailing blanks.
 *
 * @param charset the encoding; null if nobody states one, and then a field is UTF-8 if it is valid as that and
 *     Windows-1252 otherwise
 */
@Internal
public record Encoding(@Nullable Charset charset) {
    public static final String REMEDY = "Name its encoding, such as windows-1252 " + Setting.ENCODING.hint() + ".";

    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** The user's choice or else what the file declares, if anything. */
    public static Encoding of(@Nullable Charset chosen, @Nullable String declared, FileInput in) {
        if (chosen != null || declared == null) {
            return new Encoding(chosen);
        }
        try {
            Charset charset =
                    "ISO-8859-14".equalsIgnoreCase(declared) ? CelticCharset.create() : Charset.forName(declared);
            // Programs that know no better declare ASCII.
            return new Encoding(charset.equals(StandardCharsets.US_ASCII) ? null : charset);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    in.name() + " declares the encoding '" + declared + "', which Java does not know.", REMEDY, e);
        }
    }

    /** A field that the format fills with ASCII. No two fields give the same text. */
    public static String plain(byte[] bytes, int offset, int width) {
        return new String(bytes, offset, length(bytes, offset, width), StandardCharsets.ISO_8859_1);
    }

    public String label(byte[] bytes) {
        return label(bytes, 0, bytes.length);
    }

    /**
     * A name or a label. One that should be UTF-8 and is not is read as Windows-1252, since Stata keeps the bytes of an
     * older file when it saves it anew. In other encodings, whatever is invalid gets a replacement character.
     */
    public String label(byte[] bytes, int offset, int width) {
        try {
            return value(bytes, offset, width);
        } catch (CharacterCodingException e) {
            Charset used = charset == null || charset.equals(StandardCharsets.UTF_8) ? WESTERN : charset;
            return new String(bytes, offset, length(bytes, offset, width), used);
        }
    }

    /** A value. Invalid bytes are refused, because replacing them could make two categories one. */
    public String value(byte[] bytes, int offset, int width) throws CharacterCodingException {
        int length = length(bytes, offset, width);
        if (isAscii(bytes, offset, length)) {
            return new String(bytes, offset, length, StandardCharsets.ISO_8859_1);
        }
        ByteBuffer field = ByteBuffer.wrap(bytes, offset, length);
        if (StandardCharsets.UTF_8.equals(charset) && endsInWesternLetter(bytes, offset, length, length == width)) {
            throw new MalformedInputException(1);
        }
        if (charset != null) {
            return wholeCharacters(field, charset);
        }
        try {
            return StandardCharsets.UTF_8.newDecoder().decode(field.duplicate()).toString();
        } catch (CharacterCodingException e) {
            return WESTERN.newDecoder().decode(field).toString();
        }
    }

    /**
     * Whether ASCII is followed by one byte that is a letter of Latin-1 and not the start of a character that was cut.
     * Only a full field was cut, and Latin script is then cut at a byte below 0xDF, or at 0xE2 for its punctuation.
     */
    private static boolean endsInWesternLetter(byte[] bytes, int offset, int length, boolean full) {
        int last = bytes[offset + length - 1] & 0xFF;
        return last >= 0x80 && isAscii(bytes, offset, length - 1) && (!full || (last >= 0xDF && last != 0xE2));
    }

    /** The programs cut a text to its field's width even inside a character; that remnant is dropped. */
    private static String wholeCharacters(ByteBuffer field, Charset charset) throws CharacterCodingException {
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer text = CharBuffer.allocate(field.remaining() * (int) Math.ceil(decoder.maxCharsPerByte()));
        CoderResult result = decoder.decode(field, text, false);
        if (result.isError()) {
            result.throwException();
        }
        return text.flip().toString();
    }

    private static int length(byte[] bytes, int offset, int width) {
        int length = 0;
        while (length < width && bytes[offset + length] != 0) {
            length++;
        }
        while (length > 0 && bytes[offset + length - 1] == ' ') {
            length--;
        }
        return length;
    }

    /** Escape and shift-out switch the ISO 2022 encodings away from ASCII. */
    private static boolean isAscii(byte[] bytes, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            if (bytes[i] < 0 || bytes[i] == 0x1B || bytes[i] == 0x0E) {
                return false;
            }
        }
        return true;
    }
}
