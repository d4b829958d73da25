package org.halfsample.file;

import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.halfsample.file.disk.Head;
import org.halfsample.table.InputException;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;

/** Pairs fixed-width files with their dictionaries by the files' own names, never by a name that stands inside one. */
final class FixedWidthNames {
    private static final Set<String> ENDINGS = Set.of("dat", "txt", "asc", "raw", "fwf");

    private FixedWidthNames() {}

    /** Whether a file has such a name, and does not start with the header of delimited text. */
    static boolean mayBeFixed(Unpacked file, Head head) {
        if (!ENDINGS.contains(file.ending())) {
            return false;
        }
        String start = new String(head.bytes, 0, head.length, StandardCharsets.UTF_8);
        return !start.matches("(?s)\ufeff?\"?[\\p{L}_][^ \r\n,;\t|]*+[,;\t|].*");
    }

    /** The data that a DDI file describes, with the record type that was named. */
    static Location dataOf(Unpacked ddi) {
        Location data = ddi.beside(".dat", ".dat.gz", ".dat.bz2", ".dat.xz", ".csv", ".csv.gz");
        if (data == null || data.equals(ddi.withoutPart())) {
            throw new InputException(
                    ddi.name() + " is a DDI file, which describes data, and there is no " + ddi.renamed(".dat") + " or "
                            + ddi.renamed(".dat.gz") + " beside it.",
                    "Choose the data, and name this file as their dictionary " + Setting.DICTIONARY.hint() + ".");
        }
        if (ddi.part() == null) {
            return data;
        }
        return data.at(data.part() == null ? ddi.part() : data.part() + "#" + ddi.part());
    }

    /** Read as delimited text, a fixed-width file would have one column, whose name is its first row. */
    static void refuseUndescribed(Unpacked file, Schema schema) {
        if (ENDINGS.contains(file.ending())
                && schema.columns().size() == 1
                && schema.names().get(0).matches("[A-Z]?[-\\d .]{8}.*")) {
            throw new InputException(
                    file.name() + " looks like a fixed-width file, which does not say where its columns are.",
                    "Name its DDI file or a table of positions " + Setting.DICTIONARY.hint() + ", or put "
                            + file.renamed(".xml") + " or " + file.renamed(".positions.csv") + " beside it.");
        }
    }
}
