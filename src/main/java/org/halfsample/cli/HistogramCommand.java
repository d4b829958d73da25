package org.halfsample.cli;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.halfsample.analysis.Analysis;
import org.halfsample.histogram.Histogram;
import org.halfsample.histogram.HistogramResults;
import org.halfsample.report.Document;
import org.halfsample.report.Sheet;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Schema;
import org.halfsample.view.HistogramView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code histogram}. */
@Command(
        description = "Estimate a weighted histogram and box plot.",
        footer = {
            "",
            "Examples:",
            "  halfsample histogram survey.csv --design design.json --variable income --by sex --plot income.svg",
            "  halfsample histogram survey.csv --design design.json --variable income --table boxes --plot box.svg"
        })
final class HistogramCommand extends ModelTask<HistogramResults> {
    @Option(names = "--variable", required = true, paramLabel = "COLUMN", description = "The numeric variable.")
    private String variable;

    @Option(
            names = "--bins",
            paramLabel = "N",
            description = "About how many bins. Default: " + Histogram.DEFAULT_BINS + ".")
    private @Nullable Integer bins;

    @Option(names = "--bin-width", paramLabel = "X", description = "Or their width.")
    private @Nullable Double width;

    @Option(
            names = "--breaks",
            split = ",",
            paramLabel = "X",
            description = "Or their limits. A bin holds its lower limit only.")
    private @Nullable List<Double> breaks;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "bins (default); boxes; or the bins' replicates or covariances.")
    private Choice table = Choice.BINS;

    HistogramCommand(Terminal terminal) {
        super(terminal);
    }

    private enum Choice {
        BINS,
        BOXES,
        REPLICATES,
        COVARIANCES
    }

    private Histogram histogram() {
        if (Stream.of(bins, width, breaks).filter(Objects::nonNull).count() > 1) {
            throw new InputException(
                    "The bins are chosen in more than one way.", "Give only one of --bins, --bin-width and --breaks.");
        }
        Histogram histogram = Histogram.of(variable)
                .withBy(by)
                .withConfidence(analysis.confidence)
                .withImputations(imputations.imputations());
        return ifGiven(
                ifGiven(ifGiven(histogram, bins, Histogram::withBins), width, Histogram::withWidth),
                breaks,
                Histogram::withBreaks);
    }

    @Override
    void check(Schema schema) {
        histogram().binSchemas(schema);
    }

    @Override
    Analysis<HistogramResults> analysis(Schema schema) {
        return histogram();
    }

    @Override
    void show(HistogramResults results) throws IOException {
        if (table == Choice.REPLICATES || table == Choice.COVARIANCES) {
            analysis.show(
                    table == Choice.REPLICATES
                            ? results.bins().replicates()
                            : results.bins().covariances(),
                    printing,
                    terminal);
            return;
        }
        DataSource shares = results.bins().estimates();
        DataSource boxes = results.boxes().estimates();
        analysis.show(table == Choice.BINS ? shares : boxes, printing, terminal, wording -> {
            // The sheets are the histograms, the box plots, and then the figures of each.
            List<Sheet> sheets =
                    HistogramView.of(shares, boxes, wording).document().sheets();
            int charts = table == Choice.BINS ? 0 : 1;
            return new Document("", List.of(sheets.get(charts), sheets.get(charts + 2)));
        });
    }
}
