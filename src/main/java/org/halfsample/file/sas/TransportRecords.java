package org.halfsample.file.sas;

import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;
import org.halfsample.file.binary.Records;
import org.halfsample.table.Phrases;

/** The rows of a SAS transport file. Version 5 does not count them: they end in blanks that fill the last record. */
final class TransportRecords implements Records {
    private static final int RECORD = TransportDictionary.RECORD;
    private static final long FRACTION = (1L << 56) - 1;

    private final FileInput in;
    private final SasField[] fields;
    private final long rows;
    private final long end;
    private final Encoding encoding;
    private final byte[] row;
    private long rowsRead;

    /** Takes 0 for an unknown number of rows. */
    TransportRecords(FileInput in, List<SasField> fields, int width, long rows, long end, Encoding encoding) {
        this.in = in;
        this.fields = fields.toArray(SasField[]::new);
        this.rows = rows;
        this.end = end;
        this.encoding = encoding;
        this.row = in.allocate(width);
    }

    @Override
    public boolean next() {
        long left = end - in.position();
        boolean padding = left < RECORD && (left <= 0 || in.isAt(" ".repeat((int) left)));
        if (padding && rowsRead >= rows) {
            return false;
        }
        readRow();
        if (++rowsRead > rows && rows > 0) {
            refuseLaterDataSet();
            throw in.damaged("it holds more than the " + Phrases.count(rows, "row", "rows") + " that it states");
        }
        return true;
    }

    /** Nothing but its header, at the start of a record, tells another data set from further rows. */
    private void readRow() {
        int done = 0;
        while (done < row.length) {
            int inRecord = (int) (in.position() % RECORD);
            if (inRecord == 0) {
                refuseDataSetHere();
            }
            int part = Math.min(row.length - done, RECORD - inRecord);
            in.read(row, done, part);
            done += part;
        }
    }

    private void refuseLaterDataSet() {
        in.skip(Math.floorMod(-in.position(), RECORD));
        refuseDataSetHere();
    }

    private void refuseDataSetHere() {
        if (in.isAt(TransportMembers.MEMBER)) {
            throw in.position() == end ? in.cutShort() : TransportMembers.unclear(in);
        }
    }

    /** IBM's hexadecimal floating point: a sign, a power of 16 plus 64 in seven bits, and a fraction of 56. */
    @Override
    public double number(int variable) {
        long bits = fields[variable].bits(row, 0, ByteOrder.BIG_ENDIAN);
        long fraction = bits & FRACTION;
        int first = (int) (bits >>> 56);
        if (fraction == 0) {
            return (first & 0x7F) == 0 || first == 0x40 ? 0 : SasField.missing(first);
        }
        double size = Math.scalb((double) fraction, 4 * ((first & 0x7F) - 64) - 56);
        return bits < 0 ? -size : size;
    }

    @Override
    public String text(int variable) throws CharacterCodingException {
        return encoding.value(row, fields[variable].offset(), fields[variable].width());
    }
}
