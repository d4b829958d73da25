package org.halfsample.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.halfsample.file.binary.Contents;
import org.halfsample.file.binary.FileInput;
import org.halfsample.file.binary.TextRecords;
import org.halfsample.file.csv.CsvFile;
import org.halfsample.file.csv.Encodings;
import org.halfsample.file.disk.Failures;
import org.halfsample.file.disk.Head;
import org.halfsample.file.fixed.Ddi;
import org.halfsample.file.fixed.FixedLayout;
import org.halfsample.file.fixed.Positions;
import org.halfsample.file.sas.SasCatalog;
import org.halfsample.file.sas.TransportMembers;
import org.halfsample.file.xlsx.Workbook;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/** Unpacks files, tells their format and opens them. It owns the working copies that this takes. */
@Internal
public final class FileOpener implements AutoCloseable {
    private static final int SIGNATURES = 1 << 13;
    private static final Set<String> BINARY_ENDINGS = Set.of("dta", "sav", "zsav", "xpt", "sas7bdat", "parquet");

    private final Unpacker unpacker;
    private final Consumer<String> notes;

    /** As in SAS, a catalog also serves the data sets that are opened after it. */
    private @Nullable SasCatalog catalog;

    private boolean encodingApplied;
    private boolean decimalMarkApplied;

    /** Tells that finding a file's columns would take long. */
    public static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Takes what receives a sentence for each guess that the user should know of. */
    public FileOpener(Consumer<String> notes) {
        this(notes, false);
    }

    /** Also takes whether a file on another file system is read where it is, rather than from a copy. */
    public FileOpener(Consumer<String> notes, boolean inPlace) {
        this.notes = notes;
        this.unpacker = new Unpacker(inPlace);
    }

    /** A file, or a part of one for FILE#PART. */
    public DataSource open(Path path, ReadOptions options) {
        Path dictionary = options.dictionary();
        return open(Location.of(path), dictionary == null ? null : Location.of(dictionary), options);
    }

    /** A table with this dictionary, whichever the options name. */
    public DataSource open(Location location, @Nullable Location dictionary, ReadOptions options) {
        return open(unpack(location), dictionary, options);
    }

    /** The same as a survey file, in which the columns of delimited text and of a workbook stay untyped. */
    public SurveyFile openSurvey(Location location, @Nullable Location dictionary, ReadOptions options) {
        DataSource table = open(location, dictionary, options);
        if (table instanceof SurveyFile file) {
            return file;
        }
        try {
            Path nothing = unpacker.scratch.write(out -> {});
            return SurveyFile.describedBy(
                    nothing, location.name(), in -> TextRecords.of(table, CodedSource.variables(table)));
        } catch (IOException e) {
            throw Failures.unreadable(location.name(), e);
        }
    }

    /** Has {@link TooLarge} thrown for a file of more bytes, unless it has a dictionary that is read at once. */
    public void limitTo(long bytes) {
        unpacker.mostBytes = bytes;
    }

    /** The rest of a stream, which stays open. */
    public DataSource open(InputStream in, String name, ReadOptions options) {
        try {
            Path copy = unpacker.scratch.write(in::transferTo);
            Path dictionary = options.dictionary();
            return open(
                    unpacker.unpack(new Location(copy, name, null), copy),
                    dictionary == null ? null : Location.of(dictionary),
                    options);
        } catch (IOException e) {
            throw Failures.unreadable(name, e);
        }
    }

    /** Each member that a path such as {@code acs.zip#psam_p*.csv} fits. Any other path stands for itself. */
    public List<Path> members(Path path) {
        Location location = Location.of(path);
        return location.part() == null
                ? List.of(path)
                : members(location).stream()
                        .map(member -> path.getFileSystem().getPath(member.name()))
                        .toList();
    }

    /** The same for a location. */
    public List<Location> members(Location location) {
        try {
            return unpacker.members(location);
        } catch (IOException e) {
            throw Failures.unreadable(location.name(), e);
        }
    }

    private Unpacked unpack(Location location) {
        try {
            return unpacker.unpack(location);
        } catch (IOException e) {
            throw Failures.unreadable(location.name(), e);
        }
    }

    private Unpacked unpackDictionary(Location location) {
        try {
            return unpacker.unpack(unpacker.dictionaryIn(location));
        } catch (IOException e) {
            throw Failures.unreadable(location.name(), e);
        }
    }

    /** Opens a plain file by what its first bytes show it to be. */
    private DataSource open(Unpacked file, @Nullable Location dictionary, ReadOptions options) {
        try {
            if (file.workbook()) {
                requireNone(dictionary, file);
                decimalMarkApplied = true;
                Path sheet = Workbook.toCsv(
                        unpacker.onDisk(file.file()),
                        file.name(),
                        file.part(),
                        options.decimalMark(),
                        unpacker.scratch);
                return new CsvFile(sheet, file.name(), null, notes);
            }
            encodingApplied = true;
            if (!SurveyFile.recognises(file.file(), file.name())) {
                Head head = new Head(file.file(), SIGNATURES);
                if (Ddi.startsIn(head)) {
                    return open(unpack(FixedWidthNames.dataOf(file)), ddi(file, dictionary), options);
                }
                OtherFormats.refuse(head, file);
                // A name that promises a binary format is held to it, or a damaged start would be taken for text.
                if (!BINARY_ENDINGS.contains(file.ending())) {
                    return openText(file, dictionary != null ? dictionary : dictionaryBeside(file, head), options);
                }
            }
            return SurveyFile.describedBy(file.file(), file.name(), in -> binary(in, file, dictionary, options));
        } catch (IOException e) {
            throw Failures.unreadable(file.name(), e);
        }
    }

    /** A DDI file that was named as the data is their dictionary. */
    private static Location ddi(Unpacked file, @Nullable Location dictionary) {
        requireNone(dictionary, file);
        return file.withoutPart();
    }

    private Contents binary(FileInput in, Unpacked file, @Nullable Location dictionary, ReadOptions options) {
        if (file.part() != null && !TransportMembers.startHere(in)) {
            throw noSuchPart(file);
        }
        Contents contents = FileFormat.read(in, new FileFormat.Request(options.encoding(), file.part(), notes));
        if (dictionary != null) {
            catalog = catalog(dictionary, file, options);
            if (!catalog.describes(contents)) {
                notes.accept("No variable of " + file.name() + " has a format that is in " + dictionary.name() + ".");
            }
        }
        return catalog == null ? contents : catalog.label(contents, notes);
    }

    private SasCatalog catalog(Location dictionary, Unpacked data, ReadOptions options) {
        try (FileInput formats = new FileInput(unpackDictionary(dictionary).file(), dictionary.name())) {
            if (!formats.isAt(SasCatalog.START)) {
                requireNone(dictionary, data);
            }
            return SasCatalog.read(formats, options.encoding());
        }
    }

    private DataSource openText(Unpacked file, @Nullable Location dictionary, ReadOptions options) throws IOException {
        decimalMarkApplied = true;
        if (dictionary == null) {
            CsvFile table = delimited(file, options);
            FixedWidthNames.refuseUndescribed(file, table.schema());
            return table;
        }
        FixedLayout layout = layout(unpackDictionary(dictionary), file, options);
        Path text = Encodings.toUtf8(file.file(), file.name(), null, unpacker.scratch);
        if (layout.isHeaderOf(new Head(text, SIGNATURES))) {
            Contents labelled = layout.describe(delimited(file, options), file.name());
            return SurveyFile.describedBy(text, file.name(), in -> labelled);
        }
        return SurveyFile.describedBy(
                text, file.name(), in -> layout.describe(in, file.part(), options.encoding(), options.decimalMark()));
    }

    private CsvFile delimited(Unpacked file, ReadOptions options) throws IOException {
        if (file.part() != null) {
            throw noSuchPart(file);
        }
        Path text = Encodings.toUtf8(unpacker.onDisk(file.file()), file.name(), options.encoding(), unpacker.scratch);
        return new CsvFile(text, file.name(), options.decimalMark(), notes);
    }

    private FixedLayout layout(Unpacked dictionary, Unpacked data, ReadOptions options) throws IOException {
        Head head = new Head(dictionary.file(), SIGNATURES);
        if (head.has(0, SasCatalog.START)) {
            requireNone(dictionary.origin(), data);
        }
        return Ddi.startsIn(head)
                ? Ddi.read(dictionary.file(), dictionary.name())
                : Positions.read(open(dictionary, null, options), dictionary.name());
    }

    private @Nullable Location dictionaryBeside(Unpacked file, Head head) throws IOException {
        if (!FixedWidthNames.mayBeFixed(file, head)) {
            return null;
        }
        Location ddi = file.beside(".xml", ".xml.gz");
        boolean isDdi = ddi != null && Ddi.startsIn(new Head(unpack(ddi).file(), SIGNATURES));
        return isDdi ? ddi : file.beside(".positions.csv");
    }

    private static void requireNone(@Nullable Location dictionary, Unpacked file) {
        if (dictionary != null) {
            throw new InputException(
                    dictionary.name() + " cannot be the dictionary of " + file.name() + ".",
                    "A DDI file or a table of positions describes a fixed-width file, and a catalog a SAS data set "
                            + Setting.DICTIONARY.hint() + ".");
        }
    }

    private static InputException noSuchPart(Unpacked file) {
        return new InputException(
                "There is no file " + file.name() + ".",
                "Only archives, workbooks, transport files and hierarchical extracts have parts. Name none for this"
                        + " file.",
                new NoSuchFileException(file.name()));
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
        return unpacker.opened;
    }

    /** Deletes the working copies. */
    @Override
    public void close() {
        unpacker.scratch.delete();
    }
}
