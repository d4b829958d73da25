package org.halfsample.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.halfsample.file.TableFile;
import org.halfsample.file.TableFormat;
import org.halfsample.table.DataSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a result is printed. */
final class Printing {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table (rounded; the default), or csv or json at full precision.")
    private @Nullable Format format;

    @Option(names = "--wide", description = "Show every column of an aligned table.")
    private boolean wide;

    boolean isChosen() {
        return format != null;
    }

    boolean allows(Format wanted) {
        return format == null || format == wanted;
    }

    /** Whether a table is aligned on standard output, or else in a file. */
    boolean isAligned(boolean toFile) {
        return format == Format.TABLE || (format == null && !toFile);
    }

    /** A file for a table. It is refused if its name promises what is not written, or another format than this. */
    TableFile file(Path path) {
        return new TableFile(path, format == null ? null : written(format));
    }

    /** Prints to standard output or, if there is one, to a file. */
    void print(DataSource table, @Nullable Path file, Terminal terminal) throws IOException {
        if (file == null) {
            written(format == null ? Format.TABLE : format).write(table, terminal.out());
        } else {
            TableFile target = file(file);
            terminal.outputs().write(file, out -> target.write(table, out));
        }
    }

    private TableFormat written(Format chosen) {
        return switch (chosen) {
            case TABLE -> wide ? TableFormat.WIDE_TABLE : TableFormat.TABLE;
            case CSV -> TableFormat.CSV;
            case JSON -> TableFormat.JSON;
        };
    }
}
