package org.halfsample.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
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

    /**
     * Prints to standard output or, if there is one, to a file: as CSV unless its name or the option says otherwise.
     */
    void print(DataSource table, @Nullable Path file, Terminal terminal) throws IOException {
        if (file == null) {
            write(table, format == null ? Format.TABLE : format, terminal.out());
            return;
        }
        Format usual = file.toString().toLowerCase(Locale.ROOT).endsWith(".json") ? Format.JSON : Format.CSV;
        terminal.outputs()
                .write(
                        file,
                        out -> write(
                                table,
                                format == null ? usual : format,
                                new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    }

    private void write(DataSource table, Format chosen, Writer out) throws IOException {
        TableFormat written = switch (chosen) {
            case TABLE -> wide ? TableFormat.WIDE_TABLE : TableFormat.TABLE;
            case CSV -> TableFormat.CSV;
            case JSON -> TableFormat.JSON;
        };
        written.write(table, out);
    }
}
