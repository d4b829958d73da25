package org.halfsample.file.fixed;

import java.util.Arrays;
import org.halfsample.file.binary.FileInput;

/** The lines of a file as bytes, whichever way they end. Those that hold nothing are passed over. */
final class Lines {
    /** DOS marks the end of a file with this. */
    private static final byte END_OF_FILE = 0x1A;

    private final FileInput in;
    private byte[] bytes = new byte[1 << 16];
    private int filled;
    private int next;
    private int start;
    private int end;
    private long number;
    private boolean ascii;
    private boolean afterReturn;

    Lines(FileInput in) {
        this.in = in;
        in.seek(0);
        if (in.isAt("\u00ef\u00bb\u00bf")) {
            in.skip(3);
        }
    }

    boolean next() {
        while (advance()) {
            if (length() > 1 ? !isBlankFrom(0) : length() == 1 && bytes[start] != END_OF_FILE && bytes[start] != ' ') {
                return true;
            }
        }
        return false;
    }

    private boolean advance() {
        start = next;
        if (afterReturn && (start < filled || refill()) && bytes[start] == '\n') {
            start++;
        }
        int length = 0;
        int bits = 0;
        do {
            byte[] data = bytes;
            int at = start + length;
            for (int limit = filled; at < limit && data[at] != '\n' && data[at] != '\r'; at++) {
                bits |= data[at];
            }
            length = at - start;
        } while (start + length == filled && refill());
        end = start + length;
        ascii = bits >= 0;
        afterReturn = isClosed() && bytes[end] == '\r';
        next = Math.min(end + 1, filled);
        number++;
        return length > 0 || isClosed();
    }

    /** Moves the current line to the front, and reads more after it. */
    private boolean refill() {
        if (in.remaining() == 0) {
            return false;
        }
        filled -= start;
        System.arraycopy(bytes, start, bytes, 0, filled);
        start = 0;
        if (filled > Field.LONGEST_LINE) {
            throw in.unsupported(
                    "has a line of more than " + (Field.LONGEST_LINE >> 20) + " MB, which is the limit",
                    "Save it with a line break after each row.");
        }
        if (filled == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * filled);
        }
        int more = (int) Math.min(bytes.length - filled, in.remaining());
        in.read(bytes, filled, more);
        filled += more;
        return true;
    }

    /** Holds the current line from {@link #start}. */
    byte[] bytes() {
        return bytes;
    }

    int start() {
        return start;
    }

    int length() {
        return end - start;
    }

    /** From 1. */
    long number() {
        return number;
    }

    /** Whether a line break follows. */
    boolean isClosed() {
        return end < filled;
    }

    boolean isBlankFrom(int offset) {
        for (int at = start + offset; at < end; at++) {
            if (bytes[at] != ' ') {
                return false;
            }
        }
        return true;
    }

    /** Its length in characters if it is UTF-8, and otherwise in bytes. */
    int characters() {
        if (ascii) {
            return length();
        }
        int count = 0;
        int due = 0;
        for (int at = start; at < end; at++) {
            if (isContinuation(bytes[at]) != (due > 0)) {
                return length();
            }
            count += due == 0 ? 1 : 0;
            due = due > 0 ? due - 1 : Math.max(0, Integer.numberOfLeadingZeros(~bytes[at] & 0xFF) - 25);
        }
        return due == 0 ? count : length();
    }

    /** The offset in bytes of each character of a line in UTF-8, and then its length. */
    int[] offsets() {
        int[] offsets = new int[characters() + 1];
        int count = 0;
        for (int at = start; at < end; at++) {
            if (!isContinuation(bytes[at])) {
                offsets[count++] = at - start;
            }
        }
        offsets[count] = length();
        return offsets;
    }

    private static boolean isContinuation(byte value) {
        return (value & 0xC0) == 0x80;
    }
}
