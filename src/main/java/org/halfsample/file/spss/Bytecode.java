package org.halfsample.file.spss;

import java.nio.ByteBuffer;
import org.halfsample.file.binary.ByteSource;
import org.halfsample.file.binary.FileInput;

/**
 * Undoes SPSS's compression. Eight one-byte commands stand for eight values each of eight bytes, and the values that
 * have no short form follow them.
 */
final class Bytecode {
    private static final int PADDING = 0;
    private static final int END = 252;
    private static final int LITERAL = 253;
    private static final int BLANKS = 254;
    private static final int MISSING = 255;
    private static final long EIGHT_BLANKS = 0x2020202020202020L;

    private final FileInput in;
    private final ByteSource source;
    private final double bias;
    private final double systemMissing;
    private final ByteBuffer units;
    private final byte[] commands = new byte[8];
    private int next = commands.length;

    Bytecode(FileInput in, ByteSource source, double bias, double systemMissing) {
        this.in = in;
        this.source = source;
        this.bias = bias;
        this.systemMissing = systemMissing;
        this.units = ByteBuffer.allocate(1 << 16).order(in.order()).limit(0);
    }

    /** Fills a row, or as much of it as the data give, and tells the number of bytes. */
    int read(ByteBuffer row) {
        int at = 0;
        while (at < row.capacity()) {
            int command = command();
            if (command == END || (command == LITERAL && !hasUnit())) {
                // A literal that is announced and absent must not look like a clean end.
                return command == END ? at : at + 1;
            }
            switch (command) {
                case LITERAL -> row.putLong(at, units.getLong());
                case BLANKS -> row.putLong(at, EIGHT_BLANKS);
                case MISSING -> row.putDouble(at, systemMissing);
                default -> row.putDouble(at, command - bias);
            }
            at += 8;
        }
        return at;
    }

    private int command() {
        int command = PADDING;
        while (command == PADDING) {
            if (next == commands.length) {
                if (!hasUnit()) {
                    return END;
                }
                units.get(commands);
                next = 0;
            }
            command = commands[next++] & 0xFF;
        }
        return command;
    }

    private boolean hasUnit() {
        if (!units.hasRemaining()) {
            int count = source.read(units.array(), 0, units.capacity());
            units.position(0).limit(count);
        }
        return units.remaining() >= 8;
    }

    /** Refuses data that end inside a unit. */
    void requireWholeUnits() {
        if (units.remaining() % 8 != 0) {
            throw in.cutShort();
        }
    }
}
