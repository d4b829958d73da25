package org.halfsample.file;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.halfsample.file.disk.Head;
import org.halfsample.table.InputException;

/** Refuses the formats that are not read by their name, and says how to get at their data. */
final class OtherFormats {
    private static final String SAVE_SHEET = "Open it in its program, and save it as xlsx or CSV.";
    private static final String UNPACK = "Unpack it first. Of packed files, zip, gzip, bzip2 and xz are read.";
    private static final String EXPORT = "Export its table as CSV or Parquet with the program that made it.";
    private static final String FROM_R =
            "Load it in R, and write the table with haven::write_dta, which keeps labels, or with write.csv.";
    private static final String DOCUMENT = "Choose the file that holds the data.";

    /**
     * A format that shows in its first bytes or, failing that, in the name of a file that is not text.
     *
     * @param what what such a file is
     * @param endings the endings of its names
     * @param starts its first bytes, a character to each
     */
    private record Kind(String what, String remedy, String endings, List<String> starts) {
        Kind(String what, String remedy, String endings, String... starts) {
            this(what, remedy, endings, List.of(starts));
        }
    }

    private static final List<Kind> BINARY = List.of(
            new Kind("an R data file (.rds)", FROM_R, "rds", "X\n\0\0\0"),
            new Kind("an R workspace (.RData)", FROM_R, "rda rdata", "RDX2\n", "RDX3\n"),
            new Kind("an Arrow or Feather file", EXPORT, "feather arrow", "ARROW1\0", "FEA1"),
            new Kind("an ORC file", EXPORT, "orc"),
            new Kind("an Avro file", EXPORT, "avro", "Obj\1"),
            new Kind("an HDF5 file", EXPORT, "h5 hdf5", "\u0089HDF"),
            new Kind("a MATLAB file", EXPORT, "mat", "MATLAB "),
            new Kind("a Python pickle", EXPORT, "pkl pickle"),
            new Kind("a dBase file (.dbf)", "Open it in a spreadsheet program, and save it as xlsx or CSV.", "dbf"),
            new Kind("an SQLite database", EXPORT, "sqlite", "SQLite format 3"),
            new Kind("an Access database", EXPORT, "mdb accdb", "\0\1\0\0Standard "),
            new Kind("a 7-Zip archive", UNPACK, "7z", "7z\u00bc\u00af"),
            new Kind("a RAR archive", UNPACK, "rar", "Rar!\u001a"),
            new Kind("a tar archive", UNPACK, "tar tgz"),
            new Kind("packed by Zstandard", UNPACK, "zst", "(\u00b5/\u00fd"),
            new Kind("packed by LZ4", UNPACK, "lz4", "\4\"M\u0018"));

    private OtherFormats() {}

    /** Takes a file that is of no format with a dictionary. Text that only has such a name passes. */
    static void refuse(Head head, Unpacked file) {
        String name = file.name();
        String ending = file.ending();
        if (head.has(0, "\u00d0\u00cf\u0011\u00e0")) {
            throw new InputException(
                    name + " is a workbook in Excel's old format, or has a password.",
                    "Save it as xlsx without one, or as CSV.");
        }
        refuseText(head, name, ending);
        if (head.has(257, "ustar") && head.mentions((byte) 0)) {
            throw refusal(name, "a tar archive", UNPACK);
        }
        for (Kind kind : BINARY) {
            for (String start : kind.starts()) {
                if (head.has(0, start) && (head.mentions((byte) 0) || !start.matches("[\\w ]+"))) {
                    throw refusal(name, kind.what(), kind.remedy());
                }
            }
        }
        for (Kind kind : head.mentions((byte) 0) ? BINARY : List.<Kind>of()) {
            if (List.of(kind.endings().split(" ")).contains(ending)) {
                throw refusal(name, kind.what(), kind.remedy());
            }
        }
    }

    private static void refuseText(Head head, String name, String ending) {
        String start = new String(head.bytes, 0, Math.min(head.length, 64), StandardCharsets.UTF_8)
                .replace("\ufeff", "")
                .strip()
                .toLowerCase(Locale.ROOT);
        if (start.startsWith("<!doctype html") || start.startsWith("<html")) {
            throw new InputException(
                    name + " is a web page, not a table.",
                    "If it was downloaded, the address may have moved: download the file again in a browser.");
        }
        if (start.startsWith("<?xml")) {
            throw refusal(name, "XML other than a DDI codebook", EXPORT);
        }
        if (start.startsWith("%pdf-")) {
            throw refusal(name, "a PDF document", DOCUMENT);
        }
        if (ending.contains("json") && (start.startsWith("{") || start.startsWith("["))) {
            throw refusal(name, "JSON", EXPORT);
        }
        if ("rds".equals(ending) && head.has(0, "A\n")) {
            throw refusal(name, "an R data file (.rds)", FROM_R);
        }
    }

    /** Takes the members of a zip file, which is what these documents are. */
    static void refuse(List<String> members, String name) {
        if (members.contains("mimetype") && members.contains("content.xml")) {
            throw refusal(name, "an OpenDocument file (.ods)", SAVE_SHEET);
        }
        if (members.contains("xl/workbook.bin")) {
            throw refusal(name, "a binary Excel workbook (.xlsb)", SAVE_SHEET);
        }
        if (members.contains("Index/Document.iwa")) {
            throw refusal(name, "a file of Apple's Numbers", SAVE_SHEET);
        }
        if (members.contains("word/document.xml")) {
            throw refusal(name, "a Word document", DOCUMENT);
        }
    }

    private static InputException refusal(String name, String what, String remedy) {
        return new InputException(name + " is " + what + ", which Halfsample does not read.", remedy);
    }
}
