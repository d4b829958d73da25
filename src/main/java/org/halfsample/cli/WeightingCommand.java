package org.halfsample.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.halfsample.design.SurveyDesign;
import org.halfsample.diagnostic.WeightingReport;
import org.halfsample.diagnostic.WeightingResults;
import org.halfsample.report.WeightingPages;
import org.halfsample.table.DataSource;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code weighting}. */
@Command(
        description = "Report what each adjustment of the weights did.",
        footer = {
            "",
            "Example:",
            "  halfsample weighting sample.csv --design final.json --mean income --proportion tenure"
        })
final class WeightingCommand extends DataTask {
    @Option(names = "--mean", split = ",", paramLabel = "COLUMN", description = "Follow these means through the steps.")
    private List<String> means = new ArrayList<>();

    @Option(names = "--total", split = ",", paramLabel = "COLUMN", description = "Follow these totals.")
    private List<String> totals = new ArrayList<>();

    @Option(
            names = "--proportion",
            split = ",",
            paramLabel = "COLUMN",
            description = "Follow the shares of these columns' categories.")
    private List<String> proportions = new ArrayList<>();

    @Option(names = "--by", split = ",", paramLabel = "COLUMN", description = "Follow them within these groups.")
    private List<String> by = new ArrayList<>();

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "Only steps, response or estimates. Default: all that the format can hold.")
    private @Nullable Choice table;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the report to this file.")
    private @Nullable Path output;

    WeightingCommand(Terminal terminal) {
        super(terminal);
    }

    private enum Choice {
        STEPS,
        RESPONSE,
        ESTIMATES
    }

    private WeightingReport report() {
        return WeightingReport.of(means, totals, proportions, by);
    }

    @Override
    void check(Schema schema) {
        report().estimateSchema(schema);
    }

    @Override
    void run(DataSource file, SurveyDesign design) throws IOException {
        WeightingResults results = terminal.take(report().applyTo(file, design, terminal));
        if (table == null && printing.isLaidOut(output)) {
            printing.print(
                    WeightingPages.of(results.steps(), results.response(), results.estimates()), output, terminal);
            return;
        }
        Choice usual = results.estimates().rowCount() > 0 ? Choice.ESTIMATES : Choice.STEPS;
        Table chosen = switch (table == null ? usual : table) {
            case STEPS -> results.steps();
            case RESPONSE -> results.response();
            case ESTIMATES -> results.estimates();
        };
        printing.print(chosen, output, terminal);
    }
}
