package org.halfsample.cli;

import java.nio.file.Path;
import java.util.List;
import org.halfsample.estimate.Standard;
import org.halfsample.table.InputException;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of direct standardisation. */
final class StandardOptions {
    @Option(
            names = "--standard",
            paramLabel = "FILE",
            description = "Standardise to this population: its classes, and the column total.")
    private @Nullable Path file;

    @Option(
            names = "--us2000",
            paramLabel = "AGE=CLASSES",
            description = "Standardise to the US 2000 population, as in age=20-39,40-59,60+.")
    private @Nullable String ages;

    private @Nullable Standard standard;

    /** The standard, whose file is read once; null if there is none. */
    @Nullable
    Standard standard(InputFiles inputs, Schema data) {
        if (file != null && ages != null) {
            throw new InputException("--standard and --us2000 each give a standard.", "Keep one of them.");
        }
        if (standard == null && file != null) {
            inputs.names.add(data.names());
            standard = Standard.read(inputs.table(file, "total"));
        }
        return ages == null ? standard : us2000(ages);
    }

    /** What a methods text says of the standard that was used, if one was. */
    List<String> sentences() {
        Standard used = ages == null ? standard : us2000(ages);
        return used == null ? List.of() : List.of("Estimates were standardised to " + used + ".");
    }

    private static Standard us2000(String text) {
        int sign = text.lastIndexOf('=');
        if (sign < 1) {
            throw new InputException(
                    "--us2000 needs the column of ages and the classes.", "Write it as in age=20-39,40-59,60+.");
        }
        return Standard.us2000(
                text.substring(0, sign).strip(),
                List.of(text.substring(sign + 1).split(",", -1)));
    }
}
