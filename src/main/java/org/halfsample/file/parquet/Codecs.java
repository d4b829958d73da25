package org.halfsample.file.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;
import org.brotli.dec.BrotliInputStream;
import org.halfsample.file.binary.FileInput;

/** Unpacks the pages of one pass, in Java alone. */
final class Codecs {
    private final Map<CompressionCodec, Decompressor> decompressors = new EnumMap<>(CompressionCodec.class);

    byte[] unpack(CompressionCodec codec, byte[] packed, int length, FileInput in) {
        if (codec == CompressionCodec.UNCOMPRESSED || packed.length == 0) {
            return packed;
        }
        if (length > FileInput.LONGEST_PIECE) {
            throw in.unsupported(
                    "has a page of more than " + (FileInput.LONGEST_PIECE >> 20) + " MB, which is the limit",
                    "Save it with smaller groups of rows.");
        }
        byte[] page = new byte[length];
        int made = switch (codec) {
            case GZIP, BROTLI -> stream(codec, packed, page);
            case SNAPPY, ZSTD, LZ4_RAW ->
                decompressors
                        .computeIfAbsent(codec, Codecs::decompressor)
                        .decompress(packed, 0, packed.length, page, 0, length);
            default ->
                throw in.unsupported(
                        "is packed by the obsolete method " + codec, "Save it with Snappy, Zstandard or gzip.");
        };
        if (made != length) {
            throw in.damaged("a page is shorter than it states");
        }
        return page;
    }

    private static Decompressor decompressor(CompressionCodec codec) {
        return switch (codec) {
            case SNAPPY -> new SnappyDecompressor();
            case ZSTD -> new ZstdDecompressor();
            default -> new Lz4Decompressor();
        };
    }

    private static int stream(CompressionCodec codec, byte[] packed, byte[] page) {
        InputStream source = new ByteArrayInputStream(packed);
        try (InputStream in =
                codec == CompressionCodec.GZIP ? new GZIPInputStream(source, 1 << 13) : new BrotliInputStream(source)) {
            int made = in.readNBytes(page, 0, page.length);
            // Reading on to the end has gzip verify its checksum.
            return in.read() < 0 ? made : -1;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
