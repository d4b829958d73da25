package org.halfsample.cli;

import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.ReplicateTable;
import org.halfsample.replicate.ReplicateVariance;
import org.halfsample.table.DataSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code variance}. */
@Command(
        description = "Give any statistic a standard error from its replicate estimates.",
        footer = {
            "",
            "Example, with any change to the values between the two steps:",
            "  halfsample estimate survey.csv --design design.json --mean age --table replicates -o reps.csv",
            "  halfsample variance reps.csv --design design.json"
        })
final class VarianceCommand extends ReplicateTask {
    @Option(
            names = "--first-sampling-variance",
            description = "Take the sampling variance from the first imputation alone.")
    private boolean firstOnly;

    @Option(names = "--table", paramLabel = "NAME", description = AnalysisTable.CHOICES)
    private AnalysisTable shown = AnalysisTable.ESTIMATES;

    @Mixin
    private ContrastOptions contrast;

    VarianceCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    DataSource results(ReplicateTable table, DataSource replicates, SurveyDesign made) {
        if (firstOnly && !replicates.schema().has("imputation")) {
            terminal.note("Warning: --first-sampling-variance has no effect here. It needs a column 'imputation'.");
        }
        ReplicateVariance variance =
                ReplicateVariance.of(table).withConfidence(analysis.confidence).withFirstSamplingVariance(firstOnly);
        return shown.of(terminal.take(variance.applyTo(replicates, made, terminal)), contrast, analysis, terminal);
    }
}
