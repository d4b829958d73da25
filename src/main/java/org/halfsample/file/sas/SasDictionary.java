package org.halfsample.file.sas;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.halfsample.file.binary.Contents;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;
import org.halfsample.file.binary.Variable;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/** Gathers the descriptions of a .sas7bdat file's variables from its pages. */
@Internal
public final class SasDictionary {
    private final FileInput in;
    private final SasHeader header;
    private final SasPage page;
    private final int word;
    private final List<byte[]> texts = new ArrayList<>();
    private final List<TextPlace> names = new ArrayList<>();
    private final List<TextPlace> formats = new ArrayList<>();
    private final List<TextPlace> labels = new ArrayList<>();
    private final List<SasField> fields = new ArrayList<>();
    private long columns = -1;
    private long rowLength = -1;
    private long rows;
    private long deletedRows;
    private long rowsOnMixedPage;

    /** A part of one of the blocks of text. */
    private record TextPlace(int block, int offset, int length) {}

    private SasDictionary(FileInput in) {
        this.in = in;
        this.header = SasHeader.read(in);
        this.page = new SasPage(in, header);
        this.word = header.word();
    }

    public static Contents read(FileInput in, @Nullable Charset chosen) {
        return new SasDictionary(in).contents(chosen);
    }

    private Contents contents(@Nullable Charset chosen) {
        // The first pages usually suffice, but names and labels that were changed later stand after the rows.
        for (long number = 0; number < header.pages() && !isComplete(); number++) {
            readPage(number);
        }
        if (!isComplete()) {
            throw in.damaged("the descriptions of its variables are incomplete, or it is encrypted");
        }
        if (columns == 0) {
            throw in.unsupported("has no variables", "Choose a file with data.");
        }
        if (rowLength < 1
                || rowLength > Math.max(header.pageSize(), 1 << 24)
                || deletedRows < 0
                || rows < deletedRows) {
            throw in.damaged("it states an impossible length or number of rows");
        }
        Encoding encoding = Encoding.of(chosen, SasEncodings.name(header.encoding()), in);
        List<Variable> variables = new ArrayList<>();
        for (int v = 0; v < columns; v++) {
            SasField field = fields.get(v);
            if (field.offset() + field.width() > rowLength) {
                throw in.damaged("a variable lies outside the rows");
            }
            variables.add(field.toVariable(
                    text(names.get(v), encoding), text(labels.get(v), encoding), text(formats.get(v), encoding)));
        }
        // The name of the compression is the first text, after the block's own head.
        boolean binary = Encoding.plain(Arrays.copyOf(texts.get(0), 20), 12, 8).equals("SASYZCR2");
        SasRecords.Shape shape = new SasRecords.Shape((int) rowLength, rows, deletedRows, rowsOnMixedPage, binary);
        SasHeader known = header;
        List<SasField> stored = List.copyOf(fields);
        return new Contents(variables, file -> new SasRecords(file, known, shape, stored, encoding));
    }

    private boolean isComplete() {
        return rowLength >= 0
                && columns >= 0
                && fields.size() == columns
                && hasTexts(names)
                && hasTexts(labels)
                && hasTexts(formats)
                && !texts.isEmpty();
    }

    private boolean hasTexts(List<TextPlace> places) {
        return places.size() == columns
                && places.stream().allMatch(place -> place.length() == 0 || place.block() < texts.size());
    }

    private String text(TextPlace place, Encoding encoding) {
        if (place.length() == 0) {
            return "";
        }
        byte[] block = texts.get(place.block());
        if (place.offset() + place.length() > block.length) {
            throw in.damaged("a name or a label lies outside its block");
        }
        return encoding.label(block, place.offset(), place.length());
    }

    private void readPage(long number) {
        page.load(number);
        long described = 0;
        for (int p = 0; p < page.pieces(); p++) {
            SasPage.Piece piece = page.piece(p, rowLength);
            if (piece.role() == SasPage.Role.DESCRIPTION) {
                described += piece.length();
                // Pieces that overlap could otherwise multiply the memory that a page takes.
                page.require(0, described);
                readPiece(piece.offset(), piece.length());
            }
        }
    }

    private void readPiece(int at, int length) {
        switch (page.signature(at)) {
            case SasPage.ROW_SIZE -> {
                requireLength(length, 16 * word);
                rowLength = page.word(at + 5 * word);
                rows = page.word(at + 6 * word);
                deletedRows = page.word(at + 7 * word);
                rowsOnMixedPage = page.word(at + 15 * word);
            }
            case SasPage.COLUMN_COUNT -> {
                requireLength(length, 2 * word);
                columns = page.word(at + word);
            }
            case SasPage.TEXT -> {
                requireLength(length, word);
                texts.add(Arrays.copyOfRange(page.bytes(), at + word, at + length));
            }
            case SasPage.NAMES -> {
                for (int i = 0; i < entries(length, 8); i++) {
                    names.add(place(at + word + 8 + 8 * i));
                }
            }
            case SasPage.FIELDS -> {
                for (int i = 0; i < entries(length, word + 8); i++) {
                    fields.add(field(at + word + 8 + (word + 8) * i));
                }
            }
            case SasPage.FORMAT_AND_LABEL -> {
                requireLength(length, 3 * word + 34);
                formats.add(place(at + 3 * word + 22));
                labels.add(place(at + 3 * word + 28));
            }
            default -> {
                // The other pieces are indexes of these.
            }
        }
    }

    private int entries(int length, int bytesEach) {
        return (length - 2 * word - 12) / bytesEach;
    }

    private void requireLength(int length, int needed) {
        if (length < needed) {
            throw in.damaged("a description on the page before byte " + in.position() + " is too short");
        }
    }

    private TextPlace place(int at) {
        return new TextPlace(page.unsignedShort(at), page.unsignedShort(at + 2), page.unsignedShort(at + 4));
    }

    private SasField field(int at) {
        return SasField.of(page.bytes()[at + word + 6], page.word(at), page.int32(at + word), in);
    }
}
