package org.halfsample.design.stored;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Base64;
import org.halfsample.design.step.SparseRows;

/**
 * A sparse matrix in a design file. It can have millions of entries, so it is a list of texts in Base64 that each hold
 * whole rows. A row is its number of entries and then the entries. An entry is twice the distance from the column
 * before, plus 1 if the eight bytes of a value follow; otherwise it has the value of the entry before. Whole numbers
 * take seven bits a byte, the lowest first, and every byte but their last has its top bit set.
 */
final class SparseJson {
    private static final int BYTES_PER_TEXT = 1 << 16;
    private static final int BITS = 7;
    private static final int MORE = 1 << BITS;

    private SparseJson() {}

    static void write(SparseRows matrix, ArrayNode json) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int row = 0; row < matrix.rows(); row++) {
            writeRow(matrix, row, bytes);
            if (bytes.size() >= BYTES_PER_TEXT || row == matrix.rows() - 1) {
                json.add(Base64.getEncoder().encodeToString(bytes.toByteArray()));
                bytes.reset();
            }
        }
    }

    private static void writeRow(SparseRows matrix, int row, ByteArrayOutputStream bytes) {
        writeWhole(matrix.start(row + 1) - matrix.start(row), bytes);
        int column = 0;
        double value = 0;
        for (int e = matrix.start(row); e < matrix.start(row + 1); e++) {
            boolean changes = matrix.value(e) != value;
            writeWhole(2 * (matrix.column(e) - column) + (changes ? 1 : 0), bytes);
            column = matrix.column(e);
            value = matrix.value(e);
            if (changes) {
                bytes.writeBytes(
                        ByteBuffer.allocate(Double.BYTES).putDouble(value).array());
            }
        }
    }

    private static void writeWhole(int number, ByteArrayOutputStream bytes) {
        int rest = number;
        for (; rest >= MORE; rest >>>= BITS) {
            bytes.write(rest | MORE);
        }
        bytes.write(rest);
    }

    /** Reads a matrix that must have this many rows, and columns below a width. */
    static SparseRows read(Field json, int rows, int width) {
        SparseRows matrix = read(json, width);
        json.require(matrix.rows() == rows, "has " + matrix.rows() + " rows in place of " + rows);
        return matrix;
    }

    /** The same for any number of rows. */
    static SparseRows read(Field json, int width) {
        SparseRows.Appender matrix = new SparseRows.Appender();
        for (Field text : json.items()) {
            try {
                ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(text.text()));
                while (bytes.hasRemaining()) {
                    readRow(text, bytes, width, matrix);
                }
            } catch (IllegalArgumentException | BufferUnderflowException e) {
                text.require(false, "is cut short or garbled");
            }
        }
        return matrix.build();
    }

    private static void readRow(Field text, ByteBuffer bytes, int width, SparseRows.Appender matrix) {
        long column = 0;
        double value = 0;
        for (long left = readWhole(text, bytes); left > 0; left--) {
            long code = readWhole(text, bytes);
            column += code / 2;
            value = code % 2 == 1 ? bytes.getDouble() : value;
            text.require(column < width && Double.isFinite(value), "is out of range");
            matrix.add((int) column, value);
        }
        matrix.endRow();
    }

    private static long readWhole(Field text, ByteBuffer bytes) {
        long number = 0;
        int next = MORE;
        for (int shift = 0; (next & MORE) != 0; shift += BITS) {
            text.require(shift < Integer.SIZE, "is out of range");
            next = bytes.get();
            number |= (long) (next & (MORE - 1)) << shift;
        }
        return number;
    }
}
