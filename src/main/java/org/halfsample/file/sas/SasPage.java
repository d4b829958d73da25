package org.halfsample.file.sas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.halfsample.file.binary.FileInput;

/**
 * One page of a .sas7bdat file at a time. It has a list of pieces, which describe the variables or are compressed rows,
 * or plain rows, or first the one and then the other.
 */
final class SasPage {
    static final int ROW_SIZE = 0xF7F7F7F7;
    static final int COLUMN_COUNT = 0xF6F6F6F6;
    static final int TEXT = 0xFFFFFFFD;
    static final int NAMES = 0xFFFFFFFF;
    static final int FIELDS = 0xFFFFFFFC;
    static final int FORMAT_AND_LABEL = 0xFFFFFBFE;

    private static final int PIECE_COUNTS = 0xFFFFFC00;
    private static final int KIND = 0x0F00;
    private static final int ROWS_ONLY = 0x0100;
    private static final int MIXED = 0x0200;
    private static final int INDEX = 0x8000;
    private static final int HAS_DELETIONS = 0x0080;

    private final FileInput in;
    private final SasHeader header;
    private final ByteBuffer bytes;
    private final int word;
    private final int headLength;
    private int type;

    /** What a piece is. */
    enum Role {
        NOTHING,
        DESCRIPTION,
        ROW,
        COMPRESSED_ROW,
        DELETED_ROW
    }

    record Piece(Role role, int offset, int length) {}

    SasPage(FileInput in, SasHeader header) {
        this.in = in;
        this.header = header;
        this.bytes = ByteBuffer.wrap(in.allocate(header.pageSize())).order(header.order());
        this.word = header.word();
        this.headLength = 4 * word + 8;
    }

    void load(long page) {
        in.seek(header.length() + page * header.pageSize());
        in.read(bytes.array(), 0, bytes.capacity());
        type = unsignedShort(headLength - 8);
    }

    /** The page, which the next one overwrites. */
    byte[] bytes() {
        return bytes.array();
    }

    int int32(int offset) {
        return bytes.getInt(offset);
    }

    int unsignedShort(int offset) {
        return bytes.getShort(offset) & 0xFFFF;
    }

    long word(int offset) {
        return word == 8 ? bytes.getLong(offset) : bytes.getInt(offset);
    }

    int pieces() {
        int count = (type & INDEX) != 0 || (type & KIND) == ROWS_ONLY ? 0 : unsignedShort(headLength - 4);
        require(headLength, 3L * word * count);
        return count;
    }

    /** The pointer to a piece has its offset, its length, its compression, and whether it may be a row. */
    Piece piece(int number, long rowLength) {
        int pointer = headLength + 3 * word * number;
        long offset = word(pointer);
        long length = word(pointer + word);
        int compression = bytes.get(pointer + 2 * word);
        if (length == 0 || compression == 1) {
            return new Piece(Role.NOTHING, 0, 0);
        }
        require(offset, length);
        boolean mayBeRow = bytes.get(pointer + 2 * word + 1) != 0 && length == rowLength;
        Role role = switch (compression) {
            case 0 -> mayBeRow && !isSigned((int) offset, length) ? Role.ROW : Role.DESCRIPTION;
            case 4 -> Role.COMPRESSED_ROW;
            case 5 -> Role.DELETED_ROW;
            default ->
                throw in.unsupported(
                        "is damaged, or has rows that were edited in place, which Halfsample does not read",
                        "Copy it in SAS with a DATA step.");
        };
        return new Piece(role, (int) offset, (int) length);
    }

    /** The first word of a description says what it describes. */
    int signature(int offset) {
        require(offset, word);
        int first = bytes.getInt(offset);
        boolean widened =
                word == 8 && (first == -1 || first == 0) && header.order().equals(ByteOrder.BIG_ENDIAN);
        return widened ? bytes.getInt(offset + 4) : first;
    }

    private boolean isSigned(int offset, long length) {
        if (length < word) {
            return false;
        }
        int signature = signature(offset);
        boolean negative = signature == PIECE_COUNTS || signature == FORMAT_AND_LABEL || (signature | 7) == -1;
        return signature == ROW_SIZE || signature == COLUMN_COUNT || negative;
    }

    /** The number of plain rows, deleted ones included. */
    int rows(long rowsOnMixedPage) {
        int kind = (type & INDEX) == 0 ? type & KIND : 0;
        if (kind == MIXED) {
            return (int) Math.max(0, Math.min(rowsOnMixedPage, unsignedShort(headLength - 6) - pieces()));
        }
        return kind == ROWS_ONLY ? unsignedShort(headLength - 6) : 0;
    }

    /** Plain rows start after the pointers, at a multiple of eight. */
    int firstRow() {
        int end = headLength + 3 * word * pieces();
        if (end % 8 == 0) {
            return end;
        }
        require(end, 4);
        int gap = bytes.getInt(end);
        return header.bySas() || gap == 0 || gap == 0x20202020 ? end + 4 : end;
    }

    /** A bit for each plain row marks the deleted ones. The page's head says how far after the rows the bits are. */
    boolean isDeleted(int row, int rowsEnd) {
        if ((type & HAS_DELETIONS) == 0) {
            return false;
        }
        long at = rowsEnd + word(3 * word) + row / 8;
        require(at, 1);
        return (bytes.get((int) at) & (0x80 >> (row % 8))) != 0;
    }

    void require(long offset, long length) {
        if (offset < 0 || length < 0 || length > bytes.capacity() - offset) {
            throw in.damaged("the page before byte " + in.position() + " points outside itself");
        }
    }
}
