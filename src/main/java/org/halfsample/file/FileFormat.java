package org.halfsample.file;

import java.nio.charset.Charset;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.halfsample.file.binary.Contents;
import org.halfsample.file.binary.FileInput;
import org.halfsample.file.sas.SasDictionary;
import org.halfsample.file.sas.TransportDictionary;
import org.halfsample.file.spss.SpssDictionary;
import org.halfsample.file.stata.StataDictionary;
import org.halfsample.file.stata.StataHeader;
import org.jspecify.annotations.Nullable;

/** Tells the formats apart by their first bytes. Their relatives are known too, to be refused with a way out. */
final class FileFormat {
    private static final String SAS_START = "\0".repeat(12) + "\u00c2\u00ea\u0081";

    private static final FileFormat[] ALL = {
        new FileFormat(StataHeader::startsHere, StataDictionary::read),
        new FileFormat(in -> in.isAt("$FL2") || in.isAt("$FL3"), SpssDictionary::read),
        new FileFormat(in -> in.isAt(TransportDictionary.HEADER + "LIB"), TransportDictionary::read),
        new FileFormat(in -> in.isAt(SAS_START + "`"), SasDictionary::read),
        refused(
                in -> in.isAt(SAS_START + "c"),
                "is a SAS catalog, which holds no data",
                "Choose the data set, whose name ends in .sas7bdat."),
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
    private final BiFunction<FileInput, @Nullable Charset, Contents> reader;

    private FileFormat(Predicate<FileInput> startsHere, BiFunction<FileInput, @Nullable Charset, Contents> reader) {
        this.startsHere = startsHere;
        this.reader = reader;
    }

    private static FileFormat refused(Predicate<FileInput> startsHere, String finding, String remedy) {
        return new FileFormat(startsHere, (in, charset) -> {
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

    Contents read(FileInput in, @Nullable Charset chosen) {
        return reader.apply(in, chosen);
    }
}
