package org.halfsample.file.disk;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;

/** What the ending of an output's name promises. One that names no format, such as .txt or .out, promises nothing. */
@Internal
public final class Endings {
    private static final String GZIP = ".gz";
    private static final Set<String> FORMATS = Set.of(("csv tsv tab json jsonl ndjson xlsx xls xlsm xlsb ods numbers"
                    + " dta sav zsav por xpt sas7bdat rds rda rdata mat parquet feather arrow orc avro h5 hdf5 pkl"
                    + " dbf db sqlite mdb accdb sql arff knwf xml yaml yml html htm md tex rtf pdf ps eps doc docx odt"
                    + " ppt pptx png jpg jpeg gif bmp tif tiff svg webp zip gz gzip tar tgz bz2 xz zst lz4 7z rar")
            .split(" "));

    private Endings() {}

    static boolean isGzip(Path path) {
        return name(path).endsWith(GZIP);
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    }

    /** The format that a name promises within any gzip, such as "csv"; empty if it promises none. */
    public static String format(Path path) {
        String name = name(path);
        String inner = isGzip(path) ? name.substring(0, name.length() - GZIP.length()) : name;
        String ending = inner.contains(".") ? inner.substring(inner.lastIndexOf('.') + 1) : "";
        return FORMATS.contains(ending) ? ending : "";
    }

    /** Refuses a name that promises another format than those in which something can be written. */
    public static void require(Path path, String what, String... possible) {
        String format = format(path);
        if (!format.isEmpty() && !List.of(possible).contains(format)) {
            throw new InputException(
                    what + " cannot be written as " + format + ", which the name " + path + " promises.",
                    "Give a name that ends in ." + String.join(" or .", possible) + ". A further .gz packs the file.");
        }
    }
}
