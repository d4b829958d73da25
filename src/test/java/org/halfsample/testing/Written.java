package org.halfsample.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads back what the writers made. */
public final class Written {
    private Written() {}

    /** A file's text, or that of all parts of a workbook. */
    public static String text(Path file) throws IOException {
        return file.toString().endsWith(".xlsx") ? String.join("\n", parts(file).values()) : Files.readString(file);
    }

    /** The XML of each part of a workbook, by its name. */
    public static Map<String, String> parts(Path workbook) throws IOException {
        Map<String, String> parts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return parts;
    }
}
