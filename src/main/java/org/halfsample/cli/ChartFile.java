package org.halfsample.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.halfsample.report.Document;
import org.halfsample.report.Figure;
import org.halfsample.table.InputException;
import org.halfsample.view.svg.Caption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that saves the charts of a command that gives no estimates. */
final class ChartFile {
    @Option(names = "--plot", paramLabel = "FILE", description = "Also draw the result, in an SVG file.")
    private @Nullable Path plot;

    static boolean endsIn(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    /** Saves a view's charts if that was asked for. */
    void save(Supplier<Document> view, Terminal terminal) {
        if (plot != null) {
            write(view.get(), plot, terminal);
        }
    }

    /** Writes the charts of a view under each other. */
    static void write(Document view, Path file, Terminal terminal) {
        List<Figure> figures = view.figures();
        if (figures.isEmpty()) {
            throw new InputException(
                    "The table cannot be drawn, because it has no estimates with confidence intervals.",
                    "Choose another with --table, or remove --plot.");
        }
        if (figures.size() >= Caption.MOST_CHARTS) {
            terminal.note("Warning: A file holds at most " + Caption.MOST_CHARTS + " charts. Any others are left out.");
        }
        byte[] svg = Figure.stacked(figures).svg().getBytes(StandardCharsets.UTF_8);
        terminal.outputs().write(file, out -> out.write(svg));
    }
}
