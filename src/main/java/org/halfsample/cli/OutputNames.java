package org.halfsample.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.halfsample.file.disk.Endings;
import org.halfsample.table.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Refuses, before any work, an output whose name promises another format than it would get. */
final class OutputNames {
    private OutputNames() {}

    static void check(Task task, ParseResult call) {
        Path output = path(call, "--output");
        if (output != null && task.writesDesign()) {
            Endings.require(output, "A design file", "json");
        } else if (output != null) {
            if (task instanceof WeightsCommand && !task.printing.isChosen() && !isCoefficients(call)) {
                Endings.require(output, "The weights", "csv", "tsv", "tab", "xlsx");
            }
            task.printing.check(output);
        }
        Path coefficients = path(call, "--write-coefficients");
        if (coefficients != null) {
            task.printing.check(coefficients);
        }
        Path plot = path(call, "--plot");
        if (plot == null && call.hasMatchedOption("--plot-title")) {
            throw new InputException("There is a title but no plot.", "Add --plot FILE, or remove --plot-title.");
        }
        if (plot != null && !plot.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new InputException("The plot cannot be written to " + plot + ".", "Give a name that ends in .png.");
        }
    }

    /** Whether a call of {@code weights} asks for only those. */
    static boolean isCoefficients(ParseResult call) {
        OptionSpec table = call.matchedOption("--table");
        return table != null && table.stringValues().stream().anyMatch("coefficients"::equalsIgnoreCase);
    }

    private static @Nullable Path path(ParseResult call, String flag) {
        OptionSpec option = call.matchedOption(flag);
        return option == null ? null : option.<Path>getValue();
    }
}
