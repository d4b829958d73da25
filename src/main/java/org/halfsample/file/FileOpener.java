package org.halfsample.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.halfsample.file.archive.Archives;
import org.halfsample.file.csv.CsvFile;
import org.halfsample.file.csv.Encodings;
import org.halfsample.file.disk.Failures;
import org.halfsample.file.disk.Head;
import org.halfsample.file.disk.Scratch;
import org.halfsample.file.xlsx.Workbook;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/** Unpacks files, tells their format and opens them. It owns the working copies that this takes. */
@Internal
public final class FileOpener {
    private final List<Path> opened = new ArrayList<>();
    private final Scratch scratch = new Scratch();
    private final Consumer<String> notes;
    private boolean encodingApplied;
    private boolean decimalMarkApplied;

    /** Takes what receives a sentence for each guess that the user should know of. */
    public FileOpener(Consumer<String> notes) {
        this.notes = notes;
    }

    /** A file, or a part of an archive or a workbook for FILE#PART. */
    public DataSource open(Path path, ReadOptions options) {
        String name = path.toString();
        try {
            for (int at = name.indexOf('#'); at > 0 && !Files.exists(path); at = name.indexOf('#', at + 1)) {
                Path whole = path.getFileSystem().getPath(name.substring(0, at));
                if (Files.isRegularFile(whole)) {
                    return unpack(seekable(whole), name, name.substring(at + 1), options);
                }
            }
            return unpack(seekable(path), name, null, options);
        } catch (IOException e) {
            throw Failures.unreadable(name, e);
        }
    }

    /** The rest of a stream, which stays open. */
    public DataSource open(InputStream in, String name, ReadOptions options) {
        try {
            return unpack(scratch.write(in::transferTo), name, null, options);
        } catch (IOException e) {
            throw Failures.unreadable(name, e);
        }
    }

    /** What cannot be read twice, such as a pipe, is copied, and so is a file that is not on a disk. */
    private Path seekable(Path path) throws IOException {
        opened.add(path);
        if (Files.isRegularFile(path) && path.getFileSystem() == FileSystems.getDefault()) {
            return path;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return scratch.write(in::transferTo);
        }
    }

    private DataSource unpack(Path file, String name, @Nullable String part, ReadOptions options) throws IOException {
        Head head = new Head(file, 8);
        if (Archives.isGzip(head)) {
            return openPlain(Archives.gunzip(file, name, scratch), name, part, options);
        }
        if (Archives.isZip(head) && !Archives.hasMember(file, name, Workbook.MAIN_PART)) {
            return openPlain(Archives.unzip(file, name, part, scratch), name, null, options);
        }
        return openPlain(file, name, part, options);
    }

    /** Opens a plain file by what its first bytes show it to be. */
    private DataSource openPlain(Path file, String name, @Nullable String sheet, ReadOptions options)
            throws IOException {
        Head head = new Head(file, 8);
        if (Archives.isZip(head) && Archives.hasMember(file, name, Workbook.MAIN_PART)) {
            decimalMarkApplied = true;
            return new CsvFile(Workbook.toCsv(file, name, sheet, options.decimalMark(), scratch), name, null, notes);
        }
        if (head.has(0, "\u00d0\u00cf\u0011\u00e0")) {
            throw new InputException(
                    name + " is a workbook in Excel's old format, or has a password.",
                    "Save it as xlsx without one, or as CSV.");
        }
        if (sheet != null) {
            throw new NoSuchFileException(name);
        }
        encodingApplied = true;
        // A name that promises one of these formats is held to it, or a damaged start would be taken for text.
        if (SurveyFile.recognises(file, name) || name.matches("(?is).*\\.(dta|z?sav|xpt|sas7bdat)(\\.gz)?")) {
            return SurveyFile.of(file, name, options.encoding());
        }
        decimalMarkApplied = true;
        Path text = Encodings.toUtf8(file, name, options.encoding(), scratch);
        return new CsvFile(text, name, options.decimalMark(), notes);
    }

    /** Whether a file was opened to which an encoding can apply. */
    public boolean hasAppliedEncoding() {
        return encodingApplied;
    }

    /** Whether a file was opened to which a decimal mark can apply. */
    public boolean hasAppliedDecimalMark() {
        return decimalMarkApplied;
    }

    /** The files that were opened, in a list that grows and may be added to. */
    public List<Path> opened() {
        return opened;
    }

    /** Deletes the working copies. */
    public void close() {
        scratch.delete();
    }
}
