package org.halfsample.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.halfsample.file.ReadOptions;
import org.halfsample.file.csv.Numerals.Mark;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a file leaves in doubt. All but the dictionary hold for every file of a run. */
final class TextOptions {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of files that are not Unicode, such as windows-1252.")
    @Nullable
    Charset encoding;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "The decimal mark, point or comma. Digits may then be grouped in thousands.")
    @Nullable
    Mark decimal;

    @Option(
            names = "--dictionary",
            paramLabel = "FILE",
            description = "What describes DATA: an IPUMS extract's DDI file, a table of the positions in a fixed-width"
                    + " file, or a SAS format catalog.")
    @Nullable
    Path dictionary;

    ReadOptions reading() {
        ReadOptions reading = encoding == null ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.withEncoding(encoding);
        return decimal == null ? reading : reading.withDecimalMark(decimal.letter);
    }
}
