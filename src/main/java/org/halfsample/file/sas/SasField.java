package org.halfsample.file.sas;

import java.nio.ByteOrder;
import java.util.Map;
import org.halfsample.file.binary.Codes;
import org.halfsample.file.binary.FileInput;
import org.halfsample.file.binary.MissingCodes;
import org.halfsample.file.binary.Variable;
import org.halfsample.table.ColumnType;

/**
 * Where SAS's rows store one variable, in a data set or a transport file.
 *
 * @param text whether it is a text
 * @param offset the first byte in the row
 * @param width the number of bytes; a number of fewer than eight has lost its last ones
 */
record SasField(boolean text, int offset, int width) {
    /** Takes SAS's type, which is 1 for a number and 2 for a text. */
    static SasField of(int type, long offset, int width, FileInput in) {
        boolean possible = type == 1 ? width >= 2 && width <= 8 : type == 2 && width >= 0 && width <= Short.MAX_VALUE;
        if (!possible || offset < 0 || offset > FileInput.LONGEST_PIECE) {
            throw in.damaged("a variable has an impossible type, width or position");
        }
        return new SasField(type == 2, (int) offset, width);
    }

    /** SAS keeps value labels in a catalog of their own, so a variable has none. */
    Variable toVariable(String name, String label, String format) {
        return new Variable(
                name,
                label,
                text ? ColumnType.TEXT : ColumnType.DOUBLE,
                false,
                format,
                text ? null : SasFormats.dates(format),
                Map.of(),
                MissingCodes.NONE);
    }

    /** The 64 bits of a number in the row that starts at this position. */
    long bits(byte[] bytes, int row, ByteOrder order) {
        boolean big = order.equals(ByteOrder.BIG_ENDIAN);
        long bits = 0;
        for (int i = 0; i < width; i++) {
            bits = (bits << 8) | (bytes[row + offset + (big ? i : width - 1 - i)] & 0xFF);
        }
        return bits << (8 * (8 - width));
    }

    /** The missing value that SAS writes as a point and this character. */
    static double missing(int mark) {
        return mark == '_' || (mark >= 'A' && mark <= 'Z') ? Codes.extendedMissing(mark) : Double.NaN;
    }
}
