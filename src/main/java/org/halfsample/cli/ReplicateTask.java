package org.halfsample.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.halfsample.design.Center;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.ReplicateTable;
import org.halfsample.table.DataSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads a table of replicate estimates, and the design with which they were made. */
abstract class ReplicateTask extends Task {
    @Parameters(
            index = "0",
            paramLabel = "REPLICATES",
            description = "A file of replicate estimates, or - for standard input.")
    private Path file;

    @Option(
            names = "--design",
            required = true,
            paramLabel = "FILE",
            description = "The design with which they were made.")
    private Path design;

    @Option(
            names = "--values",
            split = ",",
            paramLabel = "COLUMN",
            description = "The columns of estimates. Default: " + ReplicateTable.DEFAULT_VALUE_COLUMN + ".")
    private @Nullable List<String> values;

    @Option(
            names = "--keys",
            split = ",",
            arity = "0..1",
            paramLabel = "COLUMN",
            description = "What tells estimates apart. Default: all other columns.")
    private @Nullable List<String> keys;

    @Option(names = "--absent-as-failed", description = "Count a replicate without a row as failed.")
    private boolean absentFails;

    @Option(names = "--center", paramLabel = "ON", description = "Centre on the full estimate or the replicates' mean.")
    private @Nullable Center center;

    @Option(names = "--df", paramLabel = "N", description = "Override the design's degrees of freedom.")
    private @Nullable Double df;

    @Mixin
    AnalysisOptions analysis;

    @Mixin
    TextOptions text = terminal.inputs().options;

    ReplicateTask(Terminal terminal) {
        super(terminal);
    }

    abstract DataSource results(ReplicateTable table, DataSource replicates, SurveyDesign made);

    @Override
    final void run() throws IOException {
        ReplicateTable table =
                ifGiven(ReplicateTable.standard().withAbsentAsFailed(absentFails), values, ReplicateTable::withValues);
        SurveyDesign made = ifGiven(
                ifGiven(terminal.inputs().design(design), center, SurveyDesign::withCenter),
                df,
                SurveyDesign::withDegreesOfFreedom);
        made.outline().requireReplicates();
        Findings findings = terminal.findings();
        if (findings != null) {
            findings.design = made;
        }
        show(
                ifGiven(table, keys, ReplicateTable::withKeys),
                terminal.inputs().table(file, "replicate", "value", "imputation"),
                made);
    }

    void show(ReplicateTable table, DataSource replicates, SurveyDesign made) throws IOException {
        analysis.show(results(table, replicates, made), printing, terminal);
    }
}
