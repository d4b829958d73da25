package org.halfsample.file;

import java.nio.charset.Charset;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.halfsample.file.binary.Contents;
import org.halfsample.file.binary.FileInput;
import org.halfsample.file.parquet.ParquetDictionary;
import org.halfsample.file.sas.SasCatalog;
import org.halfsample.file.sas.SasDictionary;
import org.halfsample.file.sas.TransportMembers;
import org.halfsample.file.spss.SpssDictionary;
import org.halfsample.file.stata.StataDictionary;
import org.halfsample.file.stata.StataHeader;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/** Tells the formats apart by their first bytes. Their relatives are known too, to be refused with a way out. */
final class FileFormat {
    private static final String SAS_START = "\0".repeat(12) + "\u00c2\u00ea\u0081";

    private static final FileFormat[] ALL = {
        new FileFormat(StataHeader::startsHere, (in, request) -> StataDictionary.read(in, request.encoding())),
        new FileFormat(
                in -> in.isAt("$FL2") || in.isAt("$FL3"), (in, request) -> SpssDictionary.read(in, request.encoding())),
        new FileFormat(
                TransportMembers::startHere,
                (in, request) -> TransportMembers.read(in, request.member(), request.encoding())),
        new FileFormat(in -> in.isAt(SAS_START + "`"), (in, request) -> SasDictionary.read(in, request.encoding())),
        // A method reference would load Parquet's library whatever the file is.
        new FileFormat(FileFormat::isParquet, (in, request) -> ParquetDictionary.read(in, request.notes())),
        refused(
                in -> in.isAt(SasCatalog.START),
                "is a SAS catalog, which holds no data",
                "Choose the data set, whose name ends in .sas7bdat, and name this file as its dictionary "
                        + Setting.DICTIONARY.hint() + "."),
        refused(
                in -> in.isAt("**COMPRESSED** **COMPRESSED**"),
                "was made by SAS's PROC CPORT, whose format is not published",
                "Import it with PROC CIMPORT, and choose the data set that this makes."),
        refused(
                in -> in.isAhead(8, "ENCRYPTEDSAV"),
                "is an encrypted SPSS file",
                "Save it in SPSS without a password."),
        refused(
                in -> in.isAhead(40, "ASCII SPSS PORT FILE"),
                "is an SPSS portable file, which Halfsample does not read",
                "Save it as .sav in SPSS or PSPP.")
    };

    private final Predicate<FileInput> startsHere;
    private final BiFunction<FileInput, Request, Contents> reader;

    /**
     * How a file is to be read.
     *
     * @param encoding the encoding that the user chose
     * @param member the data set that is meant, in a transport file
     * @param notes what receives a sentence for whatever is left out
     */
    record Request(@Nullable Charset encoding, @Nullable String member, Consumer<String> notes) {}

    private FileFormat(Predicate<FileInput> startsHere, BiFunction<FileInput, Request, Contents> reader) {
        this.startsHere = startsHere;
        this.reader = reader;
    }

    private static FileFormat refused(Predicate<FileInput> startsHere, String finding, String remedy) {
        return new FileFormat(startsHere, (in, request) -> {
            throw in.unsupported(finding, remedy);
        });
    }

    /** The format of a file that is at its start; null if it has none of them. */
    static @Nullable FileFormat of(FileInput in) {
        for (FileFormat format : ALL) {
            if (format.startsHere.test(in)) {
                return format;
            }
        }
        return null;
    }

    /** A text may start with the same four letters, but has no page header after them and no count before its end. */
    private static boolean isParquet(FileInput in) {
        if (in.size() < 12 || !(in.isAt("PAR1") || in.isAt("PARE"))) {
            return false;
        }
        boolean page = in.isAhead(4, "\u0015");
        in.seek(in.size() - 5);
        boolean counted = in.isAt("\0PAR");
        in.seek(0);
        return page || counted;
    }

    static Contents read(FileInput in, Request request) {
        FileFormat format = of(in);
        if (format == null) {
            throw in.unsupported(
                    in.size() == 0
                            ? "is empty"
                            : "is not a Stata, SPSS, SAS or Parquet data file, or its start is damaged",
                    "Choose a .dta, .sav, .zsav, .xpt, .sas7bdat or .parquet file, or download this one again.");
        }
        return format.reader.apply(in, request);
    }
}
