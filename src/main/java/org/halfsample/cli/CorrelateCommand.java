package org.halfsample.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.halfsample.analysis.Analysis;
import org.halfsample.model.Correlation;
import org.halfsample.replicate.AnalysisResults;
import org.halfsample.table.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code correlate}. */
@Command(
        description = "Estimate simple or partial correlations.",
        footer = {
            "",
            "Example:",
            "  halfsample correlate survey.csv --design design.json --variables height,weight --controls age"
        })
final class CorrelateCommand extends ModelTask<AnalysisResults> {
    @Option(
            names = "--variables",
            required = true,
            split = ",",
            paramLabel = "COLUMN",
            description = "Every pair of these is correlated.")
    private List<String> variables;

    @Option(
            names = "--controls",
            split = ",",
            paramLabel = "COLUMN",
            description = "Take out the linear effect of these.")
    private List<String> controls = new ArrayList<>();

    @Option(names = "--listwise", description = "Use only rows that have all variables, and not just the pair.")
    private boolean listwise;

    @Option(names = "--table", paramLabel = "NAME", description = AnalysisTable.CHOICES)
    private AnalysisTable table = AnalysisTable.ESTIMATES;

    @Mixin
    private ContrastOptions contrast;

    CorrelateCommand(Terminal terminal) {
        super(terminal);
    }

    private Correlation correlation() {
        return Correlation.of(variables)
                .withControls(controls)
                .withListwiseDeletion(listwise)
                .withBy(by)
                .withConfidence(analysis.confidence)
                .withImputations(imputations.imputations());
    }

    @Override
    void check(Schema schema) {
        contrast.check();
        correlation().schemas(schema);
    }

    @Override
    Analysis<AnalysisResults> analysis(Schema schema) {
        return correlation();
    }

    @Override
    void show(AnalysisResults results) throws IOException {
        analysis.show(table.of(results, contrast, analysis, terminal), printing, terminal);
    }
}
