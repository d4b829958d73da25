package org.halfsample.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.halfsample.diagnostic.Smoothed;
import org.halfsample.diagnostic.VarianceFunction;
import org.halfsample.diagnostic.VarianceModel;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code gvf}. */
@Command(
        description = "Smooth standard errors with a generalised variance function.",
        footer = {"", "Example:", "  halfsample gvf estimates.csv --model rel-variance --by variable --table look-up"})
final class GvfCommand extends Task {
    @Parameters(index = "0", paramLabel = "ESTIMATES", description = "A file of estimates, or - for standard input.")
    private Path file;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "root-n (default) for a/sqrt(n), rel-variance for a + b/x, or design-effect.")
    private VarianceModel model = VarianceFunction.DEFAULT_MODEL;

    @Option(names = "--by", split = ",", paramLabel = "COLUMN", description = "Fit a function to each of these groups.")
    private List<String> by = new ArrayList<>();

    @Option(names = "--points", split = ",", paramLabel = "X", description = "The arguments of the look-up table.")
    private List<Double> points = new ArrayList<>();

    @Option(names = "--table", paramLabel = "NAME", description = "parameters (default), smoothed or look-up.")
    private Choice table = Choice.PARAMETERS;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the table to this file.")
    private @Nullable Path output;

    @Mixin
    TextOptions text = terminal.inputs().options;

    GvfCommand(Terminal terminal) {
        super(terminal);
    }

    private enum Choice {
        PARAMETERS,
        SMOOTHED,
        LOOK_UP
    }

    @Override
    void run() throws IOException {
        Smoothed results = terminal.take(VarianceFunction.of(model)
                .withBy(by)
                .withPoints(points)
                .applyTo(terminal.inputs().table(file, "estimate", "se", "n", "deft"), terminal));
        Table shown = switch (table) {
            case PARAMETERS -> results.parameters();
            case SMOOTHED -> results.estimates();
            case LOOK_UP -> results.lookUp();
        };
        printing.print(shown, output, terminal);
    }
}
