package org.halfsample.file.spss;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.halfsample.file.binary.FileInput;

/**
 * The start of a .sav or .zsav file. Source: the chapter System File Format of GNU PSPP's developer guide.
 *
 * @param order the byte order
 * @param compression how the rows are stored
 * @param rows the number of rows; not positive if the writer did not know it
 * @param bias what the bytecode adds to a small whole number
 */
record SpssHeader(ByteOrder order, Compression compression, long rows, double bias) {
    enum Compression {
        NONE,
        BYTECODE,
        ZLIB
    }

    static SpssHeader read(FileInput in) {
        ByteBuffer header = in.block(176);
        // The layout code is 2 or 3, which shows the byte order.
        ByteOrder order = header.get(64) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        in.order(order);
        int layout = header.order(order).getInt(64);
        int compression = header.getInt(72);
        if ((layout != 2 && layout != 3) || compression < 0 || compression >= Compression.values().length) {
            throw in.damaged("its header names an unknown layout or compression");
        }
        double bias = header.getDouble(84);
        if (compression > 0 && (bias != Math.rint(bias) || bias < 0 || bias > 251)) {
            throw in.damaged("its header has an impossible offset for compressed numbers");
        }
        return new SpssHeader(order, Compression.values()[compression], header.getInt(80), bias);
    }

    SpssHeader withRows(long count) {
        return new SpssHeader(order, compression, count, bias);
    }
}
