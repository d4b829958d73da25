package org.halfsample.file.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.halfsample.table.InputException;

/** A zip archive that Java's own reader refuses, such as the Deflate64 in which Windows packs large files. */
final class RareZip implements Zip.Entries {
    private static final Set<Integer> METHODS = Set.of(
            ZipMethod.STORED.getCode(),
            ZipMethod.DEFLATED.getCode(),
            ZipMethod.ENHANCED_DEFLATED.getCode(),
            ZipMethod.BZIP2.getCode());

    private final ZipFile zip;
    private final String name;

    private RareZip(ZipFile zip, String name) {
        this.zip = zip;
        this.name = name;
    }

    static Zip.Entries open(Path file, String name) throws IOException {
        SeekableByteChannel channel = Files.newByteChannel(file);
        try {
            ZipFile zip = ZipFile.builder()
                    .setSeekableByteChannel(channel)
                    .setCharset(StandardCharsets.ISO_8859_1)
                    .get();
            return new RareZip(zip, name);
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw Archives.damaged(name, e);
        }
    }

    @Override
    public List<? extends ZipEntry> all() {
        return Collections.list(zip.getEntries());
    }

    @Override
    public InputStream open(ZipEntry wanted) throws IOException {
        ZipArchiveEntry entry = (ZipArchiveEntry) wanted;
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new InputException(
                    name + " cannot be unpacked: it is encrypted.", "Unpack it with its password first.");
        }
        if (!METHODS.contains(entry.getMethod())) {
            ZipMethod method = ZipMethod.getMethodByCode(entry.getMethod());
            throw new InputException(
                    name + " cannot be unpacked: it uses the rare method "
                            + (method == null ? Integer.toString(entry.getMethod()) : method.name()) + ".",
                    "Unpack it with another program, such as 7-Zip.");
        }
        return zip.getInputStream(entry);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
