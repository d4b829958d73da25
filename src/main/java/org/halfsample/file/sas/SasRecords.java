package org.halfsample.file.sas;

import java.nio.charset.CharacterCodingException;
import java.util.List;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;
import org.halfsample.file.binary.Records;
import org.halfsample.table.Phrases;

/** The rows of a .sas7bdat file, page by page. Their number must come out as the file states it. */
final class SasRecords implements Records {
    private final FileInput in;
    private final SasHeader header;
    private final Shape shape;
    private final SasField[] fields;
    private final Encoding encoding;
    private final SasPage page;
    private final SasCompression compression;
    private long nextPage;
    private int pieces;
    private int nextPiece;
    private int plainRows;
    private int nextPlainRow;
    private int firstPlainRow;
    private long rowsRead;
    private byte[] bytes = {};
    private int start;

    /**
     * What the dictionary says of the rows.
     *
     * @param length the bytes in a row
     * @param count the number of rows, deleted ones included
     * @param deleted the number of deleted rows
     * @param onMixedPage the most rows on a page that has descriptions too
     * @param binary whether compressed rows have SAS's binary compression and not its run lengths
     */
    record Shape(int length, long count, long deleted, long onMixedPage, boolean binary) {}

    SasRecords(FileInput in, SasHeader header, Shape shape, List<SasField> fields, Encoding encoding) {
        this.in = in;
        this.header = header;
        this.shape = shape;
        this.fields = fields.toArray(SasField[]::new);
        this.encoding = encoding;
        this.page = new SasPage(in, header);
        this.compression = new SasCompression(in, shape.length(), shape.binary());
    }

    @Override
    public boolean next() {
        while (!nextPiece() && !nextPlainRow()) {
            if (nextPage == header.pages()) {
                requireAllRows();
                return false;
            }
            page.load(nextPage++);
            pieces = page.pieces();
            plainRows = page.rows(shape.onMixedPage());
            firstPlainRow = plainRows == 0 ? 0 : page.firstRow();
            page.require(firstPlainRow, (long) plainRows * shape.length());
            nextPiece = 0;
            nextPlainRow = 0;
        }
        rowsRead++;
        return true;
    }

    private void requireAllRows() {
        long stated = shape.count() - shape.deleted();
        if (rowsRead != stated) {
            throw in.damaged(
                    "it holds " + Phrases.count(rowsRead, "row", "rows") + " but states " + Phrases.whole(stated));
        }
    }

    private boolean nextPiece() {
        while (nextPiece < pieces) {
            SasPage.Piece piece = page.piece(nextPiece++, shape.length());
            if (piece.role() == SasPage.Role.ROW) {
                return moveTo(page.bytes(), piece.offset());
            }
            if (piece.role() == SasPage.Role.COMPRESSED_ROW) {
                return moveTo(compression.expand(page.bytes(), piece.offset(), piece.length()), 0);
            }
        }
        return false;
    }

    private boolean nextPlainRow() {
        while (nextPlainRow < plainRows) {
            int row = nextPlainRow++;
            if (!page.isDeleted(row, firstPlainRow + plainRows * shape.length())) {
                return moveTo(page.bytes(), firstPlainRow + row * shape.length());
            }
        }
        return false;
    }

    private boolean moveTo(byte[] holder, int offset) {
        bytes = holder;
        start = offset;
        return true;
    }

    /** A missing value is a NaN whose third byte is the complement of its mark, or of its rank in _ . A ... Z. */
    @Override
    public double number(int variable) {
        long bits = fields[variable].bits(bytes, start, header.order());
        double value = Double.longBitsToDouble(bits);
        if (!Double.isNaN(value)) {
            return value;
        }
        int mark = (int) (~bits >> 40) & 0xFF;
        String ranks = "_.ABCDEFGHIJKLMNOPQRSTUVWXYZ";
        return SasField.missing(mark < ranks.length() ? ranks.charAt(mark) : mark);
    }

    @Override
    public String text(int variable) throws CharacterCodingException {
        return encoding.value(bytes, start + fields[variable].offset(), fields[variable].width());
    }
}
