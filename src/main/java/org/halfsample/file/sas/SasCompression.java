package org.halfsample.file.sas;

import java.util.Arrays;
import org.halfsample.file.binary.FileInput;
import org.halfsample.table.InputException;

/** Expands one row of a data set saved with COMPRESS=CHAR, which counts runs, or COMPRESS=BINARY, Ross's method. */
final class SasCompression {
    private static final byte[] FILLERS = {'@', ' ', 0};

    private final FileInput in;
    private final boolean binary;
    private final byte[] row;
    private byte[] source = {};
    private int next;
    private int end;
    private int filled;

    SasCompression(FileInput in, int rowLength, boolean binary) {
        this.in = in;
        this.binary = binary;
        this.row = new byte[rowLength];
    }

    /** The row, which the next call overwrites. */
    byte[] expand(byte[] page, int offset, int length) {
        source = page;
        next = offset;
        end = offset + length;
        filled = 0;
        while (next < end) {
            if (binary) {
                expandGroup();
            } else {
                expandRun();
            }
        }
        if (filled != row.length) {
            throw invalid();
        }
        return row;
    }

    /** The high half of a byte is a command, and the low half begins its count. */
    private void expandRun() {
        int first = take();
        int command = first >> 4;
        int low = first & 0xF;
        switch (command) {
            case 0, 1 -> copy(64 + 4096 * command + 256 * low + take());
            case 2 -> copy(96 + low);
            case 4 -> fill(18 + 256 * low + take(), take());
            case 5, 6, 7 -> fill(17 + 256 * low + take(), FILLERS[command - 5]);
            case 8, 9, 10, 11 -> copy(1 + 16 * (command - 8) + low);
            case 12 -> fill(3 + low, take());
            case 13, 14, 15 -> fill(2 + low, FILLERS[command - 13]);
            default -> throw invalid();
        }
    }

    /** Sixteen bits say which of the next sixteen items are commands, and which are bytes as they stand. */
    private void expandGroup() {
        int commands = (take() << 8) | take();
        for (int bit = 0x8000; bit != 0 && next < end; bit >>= 1) {
            if ((commands & bit) == 0) {
                copy(1);
            } else {
                expandCommand();
            }
        }
    }

    private void expandCommand() {
        int first = take();
        int command = first >> 4;
        int low = first & 0xF;
        switch (command) {
            case 0 -> fill(3 + low, take());
            case 1 -> fill(19 + low + 16 * take(), take());
            case 2 -> repeat(3 + low + 16 * take(), 16 + take());
            default -> repeat(3 + low + 16 * take(), command);
        }
    }

    private int take() {
        if (next == end) {
            throw invalid();
        }
        return source[next++] & 0xFF;
    }

    private void copy(int count) {
        if (count > end - next || count > row.length - filled) {
            throw invalid();
        }
        System.arraycopy(source, next, row, filled, count);
        next += count;
        filled += count;
    }

    private void fill(int count, int value) {
        if (count > row.length - filled) {
            throw invalid();
        }
        Arrays.fill(row, filled, filled + count, (byte) value);
        filled += count;
    }

    private void repeat(int distance, int count) {
        if (distance > filled || count > row.length - filled) {
            throw invalid();
        }
        for (int i = 0; i < count; i++) {
            row[filled + i] = row[filled + i - distance];
        }
        filled += count;
    }

    private InputException invalid() {
        return in.damaged("a compressed row on the page before byte " + in.position() + " cannot be expanded");
    }
}
