package org.halfsample.file.stata;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;
import org.halfsample.file.binary.Records;
import org.jspecify.annotations.Nullable;

/** The rows of a .dta file, which all have one width. */
final class StataRecords implements Records {
    private final FileInput in;
    private final StataHeader header;
    private final StataField[] fields;
    private final Encoding encoding;
    private final StataLongTexts.Layout layout;
    private final ByteBuffer row;
    private long rowsRead;
    private @Nullable StataLongTexts longTexts;

    StataRecords(
            FileInput in,
            StataHeader header,
            List<StataField> fields,
            Encoding encoding,
            StataLongTexts.Layout layout) {
        this.in = in;
        this.header = header;
        this.fields = fields.toArray(StataField[]::new);
        this.encoding = encoding;
        this.layout = layout;
        this.row = ByteBuffer.allocate(
                        fields.stream().mapToInt(StataField::width).sum())
                .order(in.order());
    }

    @Override
    public boolean next() {
        if (rowsRead == header.rows()) {
            return false;
        }
        in.read(row.array(), 0, row.capacity());
        rowsRead++;
        return true;
    }

    @Override
    public double number(int variable) {
        return fields[variable].number(row, header.release());
    }

    @Override
    public String text(int variable) throws CharacterCodingException {
        StataField field = fields[variable];
        if (field.storage() != StataField.Storage.LONG_TEXT) {
            return encoding.value(row.array(), field.offset(), field.width());
        }
        if (longTexts == null) {
            longTexts = new StataLongTexts(in.another(), header, encoding, layout);
        }
        return longTexts.text(row.getLong(field.offset()));
    }

    @Override
    public void close() {
        if (longTexts != null) {
            longTexts.close();
        }
    }
}
