package org.halfsample.file.csv;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;

/**
 * Finds the fields of delimited text in UTF-8, by RFC 4180 with any line ending and with padding around the fields.
 * It works on bytes and from any position, which lets several threads read one file and spares numbers a decoding.
 */
final class CsvScanner {
    private final byte[] bytes;
    private final int limit;
    private final byte delimiter;
    private int from;
    private int to;
    private boolean quoted;
    private boolean unclosed;

    /** Scans the bytes before the limit. It puts a line feed at the limit, so that every loop ends there. */
    CsvScanner(byte[] bytes, int limit, byte delimiter) {
        this.bytes = bytes;
        this.limit = limit;
        this.delimiter = delimiter;
        bytes[limit] = '\n';
    }

    static boolean endsLine(byte letter) {
        return letter == '\n' || letter == '\r';
    }

    boolean endsField(byte letter) {
        return letter == delimiter || endsLine(letter);
    }

    private boolean isPadding(byte letter) {
        return letter > 0 && letter <= ' ' && !endsField(letter);
    }

    private int afterPadding(int start) {
        int at = start;
        while (isPadding(bytes[at])) {
            at++;
        }
        return at;
    }

    /** The position after the field that starts here: a delimiter or a line's end, unless its quotes are wrong. */
    int skip(int start) {
        int at = start;
        if (bytes[at] <= '"' && bytes[at] != delimiter) {
            return field(start);
        }
        while (!endsField(bytes[at])) {
            at++;
        }
        return at;
    }

    /** As {@link #skip}, and makes this field the current one. */
    int field(int start) {
        from = afterPadding(start);
        quoted = bytes[from] == '"';
        if (quoted) {
            return quotedField();
        }
        int end = from;
        while (!endsField(bytes[end])) {
            end++;
        }
        to = end;
        while (to > from && isPadding(bytes[to - 1])) {
            to--;
        }
        return end;
    }

    private int quotedField() {
        to = ++from;
        for (int at = from; at < limit; at++) {
            if (bytes[at] == '"' && bytes[++at] != '"') {
                to = at - 1;
                return afterPadding(at);
            }
        }
        unclosed = true;
        return from - 1;
    }

    /** The end of the line, if only empty fields lie between here and there; otherwise -1. */
    int endOfBlanks(int start) {
        int at = field(start);
        while (from == to && bytes[at] == delimiter) {
            at = field(at + 1);
        }
        return from == to && endsLine(bytes[at]) ? at : -1;
    }

    /** Whether a quotation mark was still open at the limit. */
    boolean sawUnclosed() {
        return unclosed;
    }

    /** The current field's first byte, after any padding and quotation mark. */
    int from() {
        return from;
    }

    /** The position after the current field's last byte. */
    int to() {
        return to;
    }

    boolean isQuoted() {
        return quoted;
    }

    /** The current field, with U+FFFD for bytes that are not UTF-8. */
    String text() {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        return quoted ? text.replace("\"\"", "\"") : text;
    }

    boolean isUtf8() {
        return !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes, from, to - from), CharBuffer.allocate(to - from), true)
                .isError();
    }

    /** Text without the spaces around it, among them those that do not break and those without width. */
    static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char letter) {
        return Character.isWhitespace(letter) || Character.isSpaceChar(letter) || letter == 0x200B || letter == 0xFEFF;
    }
}
