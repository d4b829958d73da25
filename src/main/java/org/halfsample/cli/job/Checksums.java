package org.halfsample.cli.job;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.halfsample.file.disk.Failures;
import org.halfsample.report.Cell;
import org.halfsample.report.Heading;
import org.halfsample.report.LaidOutTable;
import org.halfsample.report.Notation;
import org.halfsample.report.Row;

/** The record of the files that a job has read. */
public final class Checksums {
    private Checksums() {}

    /** Each file with its size and its SHA-256. A pipe cannot be read again, and is left out. */
    public static LaidOutTable of(List<Path> files) {
        List<Row> rows = files.stream()
                .filter(Files::isRegularFile)
                .distinct()
                .map(Checksums::row)
                .toList();
        return LaidOutTable.of(
                        "Inputs",
                        List.of(Stream.of("Bytes", "SHA-256").map(Heading::of).toList()),
                        rows)
                .withStubHeading("File");
    }

    private static Row row(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            byte[] block = new byte[1 << 16];
            long size = 0;
            for (int read = in.read(block); read >= 0; read = in.read(block)) {
                digest.update(block, 0, read);
                size += read;
            }
            return Row.of(
                    file.toString(),
                    List.of(
                            Cell.of((double) size, Notation.WHOLE),
                            Cell.of(HexFormat.of().formatHex(digest.digest()))));
        } catch (IOException e) {
            throw Failures.unreadable(file.toString(), e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }
}
