package org.halfsample.file.stata;

import java.nio.ByteBuffer;
import org.halfsample.file.binary.Codes;
import org.halfsample.file.binary.FileInput;
import org.halfsample.table.ColumnType;

/**
 * Where and how a .dta file's rows store one variable.
 *
 * @param storage the storage type
 * @param offset the first byte in the row
 * @param width the number of bytes
 */
record StataField(Storage storage, int offset, int width) {
    private static final int LETTERS = 26;
    private static final int FIRST_MISSING_FLOAT = 0x7F000000;
    private static final long FIRST_MISSING_DOUBLE = 0x7FE0000000000000L;

    enum Storage {
        BYTE,
        INT,
        LONG,
        FLOAT,
        DOUBLE,
        TEXT,
        LONG_TEXT,
        /** A reference to a variable of another file, with no values of its own. */
        ALIAS
    }

    /** Reads one entry of the list of types. */
    static StataField read(FileInput in, StataHeader header, int offset) {
        int type = header.isTagged() ? in.unsignedShort() : modernType(in.unsignedByte(), header.release());
        return switch (type) {
            case 65_530 -> new StataField(Storage.BYTE, offset, 1);
            case 65_529 -> new StataField(Storage.INT, offset, 2);
            case 65_528 -> new StataField(Storage.LONG, offset, 4);
            case 65_527 -> new StataField(Storage.FLOAT, offset, 4);
            case 65_526 -> new StataField(Storage.DOUBLE, offset, 8);
            case 65_525 -> new StataField(Storage.ALIAS, offset, 0);
            case 32_768 -> new StataField(Storage.LONG_TEXT, offset, 8);
            default -> {
                if (type < 1 || type > 2045) {
                    throw in.damaged("a variable has an unknown storage type");
                }
                yield new StataField(Storage.TEXT, offset, type);
            }
        };
    }

    private static int modernType(int type, int release) {
        if (release >= 111) {
            return type >= 251 ? 65_530 - (type - 251) : type;
        }
        int numeric = "bilfd".indexOf(type);
        return numeric >= 0 ? 65_530 - numeric : type - 127;
    }

    ColumnType type() {
        return switch (storage) {
            case BYTE, INT, LONG -> ColumnType.INTEGER;
            case FLOAT, DOUBLE, ALIAS -> ColumnType.DOUBLE;
            case TEXT, LONG_TEXT -> ColumnType.TEXT;
        };
    }

    /** The 27 highest values of a type are missing, as . and .a to .z; before release 113 only the highest is. */
    double number(ByteBuffer row, int release) {
        return switch (storage) {
            case BYTE -> whole(row.get(offset), Byte.MAX_VALUE, release);
            case INT -> whole(row.getShort(offset), Short.MAX_VALUE, release);
            case LONG -> whole(row.getInt(offset), Integer.MAX_VALUE, release);
            case FLOAT -> {
                int bits = row.getInt(offset);
                yield bits >= FIRST_MISSING_FLOAT
                        ? missing((bits - FIRST_MISSING_FLOAT) >> 11, release)
                        : ordinary(Float.intBitsToFloat(bits));
            }
            case DOUBLE -> {
                long bits = row.getLong(offset);
                double value = Double.longBitsToDouble(bits);
                yield bits >= FIRST_MISSING_DOUBLE || (release <= 105 && value == 0x1p333)
                        ? missing((bits - FIRST_MISSING_DOUBLE) >> 40, release)
                        : ordinary(value);
            }
            case TEXT, LONG_TEXT, ALIAS -> Double.NaN;
        };
    }

    /** The code of a value label, which is stored like a long. */
    static double labelled(int code, int release) {
        return whole(code, Integer.MAX_VALUE, release);
    }

    private static double whole(int value, int highest, int release) {
        int firstMissing = release >= 113 ? highest - LETTERS : highest;
        return value < firstMissing ? value : missing(value - firstMissing, release);
    }

    private static double ordinary(double value) {
        return Double.isNaN(value) ? Double.NaN : value;
    }

    private static double missing(long rank, int release) {
        return release >= 113 && rank >= 1 && rank <= LETTERS
                ? Codes.extendedMissing('a' + (int) rank - 1)
                : Double.NaN;
    }
}
