package org.halfsample.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.halfsample.design.SurveyDesign;
import org.halfsample.diagnostic.Diagnostics;
import org.halfsample.replicate.ReplicateTable;
import org.halfsample.table.DataSource;
import org.halfsample.view.DiagnosticsView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code diagnose}. */
@Command(
        description = "Check replicate estimates for bias, and compare the variance formulas.",
        footer = {
            "",
            "Example, with a design that was made with --complements average:",
            "  halfsample estimate survey.csv --design design.json --mean age --table replicates -o reps.csv",
            "  halfsample diagnose reps.csv --design design.json"
        })
final class DiagnoseCommand extends ReplicateTask {
    @Option(
            names = "--estimates",
            paramLabel = "FILE",
            description = "The estimates, made with --also-linearised, to judge those errors too.")
    private @Nullable Path estimates;

    DiagnoseCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    DataSource results(ReplicateTable table, DataSource replicates, SurveyDesign made) {
        return terminal.take(Diagnostics.of(table)
                .withEstimates(estimates == null ? null : terminal.inputs().table(estimates))
                .applyTo(replicates, made, terminal));
    }

    @Override
    void show(ReplicateTable table, DataSource replicates, SurveyDesign made) throws IOException {
        DataSource results = results(table, replicates, made);
        analysis.show(
                results,
                printing,
                terminal,
                wording -> DiagnosticsView.of(results, DiagnosticsView.values(table, replicates, made), wording));
    }
}
