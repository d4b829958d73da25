package org.halfsample.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.halfsample.plot.EstimatesPlot;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.table.DataSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that gives estimates. */
final class AnalysisOptions {
    @Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            description = "The confidence level. Default: " + Confidence.DEFAULT_LEVEL + ".")
    double confidence = Confidence.DEFAULT_LEVEL;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the table to this file.")
    @Nullable
    Path output;

    @Option(names = "--plot", paramLabel = "FILE", description = "Also draw the table's estimates, in a PNG file.")
    private @Nullable Path plot;

    @Option(names = "--plot-title", paramLabel = "TEXT", description = "The title of that plot.")
    private @Nullable String title;

    /** Prints a table, and draws it if that was asked for. */
    void show(DataSource table, Printing printing, Terminal terminal) throws IOException {
        if (plot != null) {
            draw(table, plot, terminal);
        }
        printing.print(table, output, terminal);
    }

    private void draw(DataSource table, Path file, Terminal terminal) {
        // Otherwise Java looks for a display, and fails if the one that is named cannot be reached.
        System.setProperty("java.awt.headless", "true");
        byte[] png = terminal.take(
                EstimatesPlot.of().withTitle(title == null ? "" : title).draw(table, terminal));
        terminal.outputs().write(file, out -> out.write(png));
    }
}
