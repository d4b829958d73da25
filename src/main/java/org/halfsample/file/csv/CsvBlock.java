package org.halfsample.file.csv;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.halfsample.file.csv.Numerals.Mark;

/**
 * The rows that start in one stretch of a text file: where each wanted cell begins and, if it is a plainly spelt
 * number, its value. A block is filled by one thread, then read by another, then filled again.
 */
final class CsvBlock {
    static final int LONGEST_ROW = 1 << 22;

    private static final int USUAL_OVERHANG = 1 << 12;
    private static final int EXACT_DIGITS = 15;
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final byte delimiter;
    private final byte mark;
    // 1.234 is left to the cursor where its meaning is in doubt, or where the user may have grouped digits.
    private final boolean[] doubtful;
    private final boolean[] wanted;
    private final int cellsInRow;
    private byte[] bytes = new byte[1];
    private CsvScanner scanner;
    private double[] values = {};
    private int[] starts = {};
    private int cells;
    private long digits;
    private long offset;
    private int first;
    private int end;
    private Fault fault = Fault.NONE;
    private int fieldsAtFault;

    CsvBlock(CsvLayout layout, int[] columns) {
        Mark known = layout.marks().usual();
        this.delimiter = layout.delimiter();
        // A decimal comma that is also the delimiter can stand only in quotes, and is left to the cursor.
        this.mark = known == Mark.COMMA && delimiter != ',' ? (byte) ',' : (byte) '.';
        this.doubtful = new boolean[columns.length + 1];
        for (int i = 0; i < columns.length; i++) {
            Numerals own = layout.marks().columns().get(columns[i]);
            doubtful[i + 1] = !own.certain() || own.mark() == null || own.mark().letter != mark;
        }
        this.wanted = new boolean[layout.width()];
        for (int column : columns) {
            wanted[column] = true;
        }
        this.cellsInRow = columns.length + 1;
        this.scanner = new CsvScanner(bytes, 0, delimiter);
    }

    /** What is wrong with the row at {@link #end()}. */
    enum Fault {
        NONE,
        WIDTH,
        QUOTES,
        LENGTH
    }

    /**
     * Reads the rows that start from one position up to another. It takes the first line end that it meets for the end
     * of a row, which is wrong inside quotes: the caller compares {@link #first()} with the end of the block before.
     */
    CsvBlock fill(FileChannel file, long size, long from, long to) throws IOException {
        offset = from - 1;
        int stop = (int) (to - offset);
        for (int overhang = USUAL_OVERHANG; overhang <= LONGEST_ROW; overhang *= 4) {
            int length = (int) Math.min(size - offset, stop + overhang);
            read(file, length);
            if (parse(stop, length, offset + length == size)) {
                return this;
            }
        }
        fault = Fault.LENGTH;
        return this;
    }

    private void read(FileChannel file, int length) throws IOException {
        bytes = bytes.length > length + Long.BYTES ? bytes : new byte[length + Long.BYTES + 1];
        ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, length);
        while (buffer.hasRemaining()) {
            if (file.read(buffer, offset + buffer.position()) < 0) {
                throw new IOException("it became shorter while it was read");
            }
        }
        scanner = new CsvScanner(bytes, length, delimiter);
    }

    /** False if the last row runs on beyond the bytes at hand. */
    private boolean parse(int stop, int length, boolean last) {
        first = 0;
        while (!CsvScanner.endsLine(bytes[first])) {
            first++;
        }
        end = ++first;
        cells = 0;
        fault = Fault.NONE;
        while (end < stop) {
            int blank = bytes[end] > '"' && bytes[end] != delimiter ? -1 : scanner.endOfBlanks(end);
            int after = blank < 0 ? row(end) : blank;
            if (!last && (after == length || scanner.sawUnclosed())) {
                return false;
            }
            if (fault != Fault.NONE) {
                break;
            }
            cells += blank < 0 ? cellsInRow : 0;
            end = after + 1;
        }
        return true;
    }

    /** Reads a row and gives the position of its line end. The row's own start is kept as its first cell. */
    private int row(int start) {
        if (cells + cellsInRow > values.length) {
            values = Arrays.copyOf(values, 2 * cells + 16 * cellsInRow);
            starts = Arrays.copyOf(starts, values.length);
        }
        int cell = cells;
        starts[cell] = start;
        int at = start - 1;
        int fields = 0;
        do {
            at = wanted[fields] ? cell(at + 1, ++cell) : scanner.skip(at + 1);
        } while (++fields < wanted.length && bytes[at] == delimiter);
        return fields == wanted.length && CsvScanner.endsLine(bytes[at]) ? at : irregularEnd(at, fields);
    }

    /** Empty fields beyond the last column do no harm. */
    private int irregularEnd(int position, int fields) {
        int blank = bytes[position] == delimiter ? scanner.endOfBlanks(position + 1) : -1;
        if (blank >= 0) {
            return blank;
        }
        int at = position;
        for (fieldsAtFault = fields; bytes[at] == delimiter; fieldsAtFault++) {
            at = scanner.skip(at + 1);
        }
        fault = CsvScanner.endsLine(bytes[at]) ? Fault.WIDTH : Fault.QUOTES;
        return at;
    }

    private int cell(int start, int cell) {
        starts[cell] = start;
        int at = number(start, cell);
        return scanner.endsField(bytes[at]) ? at : unusualCell(start, cell);
    }

    private int unusualCell(int start, int cell) {
        int after = scanner.field(start);
        if (scanner.from() == start || number(scanner.from(), cell) != scanner.to()) {
            values[cell] = Double.NaN;
        }
        return after;
    }

    /**
     * Reads as much of a number as there is, and gives the position after it. Up to 15 digits and their power of ten
     * are exact doubles, so their quotient is rounded correctly (Clinger 1990).
     */
    private int number(int start, int cell) {
        int firstDigit = bytes[start] == '-' ? start + 1 : start;
        digits = 0;
        int at = appendDigits(firstDigit);
        int count = at - firstDigit;
        int decimals = 0;
        if (bytes[at] == mark) {
            int firstDecimal = at + 1;
            at = appendDigits(firstDecimal);
            decimals = at - firstDecimal;
            count += decimals;
        }
        if (count == 0 || (decimals == 3 && doubtful[cell - cells])) {
            values[cell] = Double.NaN;
        } else if (count > EXACT_DIGITS || (bytes[at] | ' ') == 'e') {
            return longNumber(start, at, cell);
        } else {
            double value = (double) digits / (double) POWERS_OF_TEN[decimals];
            values[cell] = firstDigit > start ? -value : value;
        }
        return at;
    }

    /** Takes up to eight digits at a time, without a branch on their number, which no processor can predict. */
    private int appendDigits(int start) {
        int at = start;
        int count;
        do {
            long word = (long) WORDS.get(bytes, at) ^ 0x3030303030303030L;
            count = Long.numberOfTrailingZeros(((word + 0x7676767676767676L) | word) & 0x8080808080808080L) >>> 3;
            // Two shifts, because one by 64 would do nothing. Then neighbours merge into pairs, fours and the eight.
            word = (word << (32 - 4 * count)) << (32 - 4 * count);
            word = ((word * 10) + (word >>> 8)) & 0x00ff00ff00ff00ffL;
            word = ((word * 100) + (word >>> 16)) & 0x0000ffff0000ffffL;
            digits = digits * POWERS_OF_TEN[count] + (((word * 10_000) + (word >>> 32)) & 0xffffffffL);
            at += count;
        } while (count == Long.BYTES);
        return at;
    }

    private int longNumber(int start, int mantissaEnd, int cell) {
        int at = mantissaEnd;
        if ((bytes[at] | ' ') == 'e') {
            int digit = bytes[at + 1] == '-' || bytes[at + 1] == '+' ? at + 2 : at + 1;
            while (isDigit(bytes[digit])) {
                at = ++digit;
            }
        }
        values[cell] = mark == '.' ? JavaDoubleParser.parseDouble(bytes, start, at - start) : Double.NaN;
        return at;
    }

    private static boolean isDigit(byte letter) {
        return (char) (letter - '0') < 10;
    }

    /** The position in the file at which this block took a row to start. */
    long first() {
        return offset + first;
    }

    /** The position in the file after its last sound row. */
    long end() {
        return offset + end;
    }

    Fault fault() {
        return fault;
    }

    int fieldsAtFault() {
        return fieldsAtFault;
    }

    /** The number of cells: for each row, one that marks its start and then the wanted ones. */
    int cells() {
        return cells;
    }

    /** A cell's number; NaN if it is not plainly one. */
    double value(int cell) {
        return values[cell];
    }

    /** Whether a cell is just these ASCII characters. */
    boolean spells(int cell, String text) {
        int at = starts[cell];
        for (int i = 0; i < text.length(); i++) {
            if (bytes[at++] != text.charAt(i)) {
                return false;
            }
        }
        return scanner.endsField(bytes[at]);
    }

    long position(int cell) {
        return offset + starts[cell];
    }

    /** The scanner, with a cell as its current field. */
    CsvScanner field(int cell) {
        scanner.field(starts[cell]);
        return scanner;
    }
}
