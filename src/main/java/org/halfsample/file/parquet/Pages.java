package org.halfsample.file.parquet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.halfsample.file.binary.FileInput;
import org.jspecify.annotations.Nullable;

/** The pages of one column in one group of rows, each read and unpacked when it is due. */
final class Pages implements PageReader {
    private final FileInput in;
    private final String name;
    private final ColumnMetaData chunk;
    private final Codecs codecs;
    private long position;
    private long valuesLeft;

    Pages(FileInput in, ParquetColumn column, RowGroup group, Codecs codecs) {
        ColumnChunk entry = group.getColumns().get(column.leaf());
        if (entry.isSetCrypto_metadata()) {
            throw ParquetDictionary.encrypted(in);
        }
        if (entry.isSetFile_path() && !entry.getFile_path().isEmpty()) {
            throw in.unsupported("only points to other files, which are not opened", "Choose those files.");
        }
        this.in = in;
        this.name = column.name();
        this.chunk = entry.getMeta_data();
        this.codecs = codecs;
        this.valuesLeft = group.getNum_rows();
        long dictionary = chunk.getDictionary_page_offset();
        this.position =
                dictionary > 0 && dictionary < chunk.getData_page_offset() ? dictionary : chunk.getData_page_offset();
        if (chunk.getNum_values() != valuesLeft) {
            throw in.damaged("its column '" + name + "' has not one value for each row");
        }
    }

    @Override
    public long getTotalValueCount() {
        return chunk.getNum_values();
    }

    @Override
    public @Nullable DictionaryPage readDictionaryPage() {
        PageHeader header = header();
        if (header.getType() != PageType.DICTIONARY_PAGE) {
            return null;
        }
        byte[] bytes = unpack(body(header), header.getUncompressed_page_size());
        int values = header.getDictionary_page_header().getNum_values();
        require(values >= 0 && values <= bytes.length);
        return new DictionaryPage(BytesInput.from(bytes), values, Encoding.PLAIN);
    }

    @Override
    public DataPage readPage() {
        while (true) {
            PageHeader header = header();
            byte[] body = body(header);
            if (header.getType() == PageType.DATA_PAGE
                    && header.getData_page_header().getNum_values() != 0) {
                return firstVersion(header.getData_page_header(), body, header.getUncompressed_page_size());
            }
            if (header.getType() == PageType.DATA_PAGE_V2
                    && header.getData_page_header_v2().getNum_values() != 0) {
                return secondVersion(header.getData_page_header_v2(), body, header.getUncompressed_page_size());
            }
        }
    }

    private DataPage firstVersion(DataPageHeader header, byte[] body, int length) {
        return new DataPageV1(
                BytesInput.from(unpack(body, length)),
                take(header.getNum_values()),
                length,
                null,
                encoding(header.getRepetition_level_encoding()),
                encoding(header.getDefinition_level_encoding()),
                encoding(header.getEncoding()));
    }

    /** Its levels stand before the values, and are never packed. */
    private DataPage secondVersion(DataPageHeaderV2 header, byte[] body, int length) {
        int repetitions = header.getRepetition_levels_byte_length();
        int definitions = header.getDefinition_levels_byte_length();
        int levels = repetitions + definitions;
        require(repetitions >= 0 && definitions >= 0 && levels >= 0 && levels <= body.length);
        byte[] values = Arrays.copyOfRange(body, levels, body.length);
        return DataPageV2.uncompressed(
                header.getNum_rows(),
                header.getNum_nulls(),
                take(header.getNum_values()),
                BytesInput.from(body, 0, repetitions),
                BytesInput.from(body, repetitions, definitions),
                encoding(header.getEncoding()),
                BytesInput.from(header.isIs_compressed() ? unpack(values, length - levels) : values),
                null);
    }

    private int take(int values) {
        require(values > 0 && values <= valuesLeft);
        valuesLeft -= values;
        return values;
    }

    private static Encoding encoding(org.apache.parquet.format.Encoding stated) {
        return Encoding.valueOf(stated.name());
    }

    private PageHeader header() {
        in.seek(position);
        try {
            return Util.readPageHeader(new InputStream() {
                @Override
                public int read() {
                    return in.unsignedByte();
                }

                @Override
                public int read(byte[] target, int offset, int length) {
                    in.read(target, offset, length);
                    return length;
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The bytes after the header that was just read. */
    private byte[] body(PageHeader header) {
        byte[] body = in.bytes(header.getCompressed_page_size());
        position = in.position();
        if (header.isSetCrc()) {
            CRC32 checksum = new CRC32();
            checksum.update(body);
            if ((int) checksum.getValue() != header.getCrc()) {
                throw in.damaged("a page of its column '" + name + "' has a wrong checksum");
            }
        }
        return body;
    }

    private byte[] unpack(byte[] packed, int length) {
        require(length >= 0 && length <= chunk.getTotal_uncompressed_size());
        return codecs.unpack(chunk.getCodec(), packed, length, in);
    }

    private void require(boolean sound) {
        if (!sound) {
            throw in.damaged("a page of its column '" + name + "' states an impossible size");
        }
    }
}
