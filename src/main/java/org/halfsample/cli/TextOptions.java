package org.halfsample.cli;

import java.nio.charset.Charset;
import org.halfsample.file.ReadOptions;
import org.halfsample.file.csv.Numerals.Mark;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a file leaves in doubt. They hold for every file of a run. */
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

    ReadOptions reading() {
        ReadOptions reading = encoding == null ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.withEncoding(encoding);
        return decimal == null ? reading : reading.withDecimalMark(decimal.letter);
    }
}
