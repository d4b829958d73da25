package org.halfsample.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.halfsample.diagnostic.SignDistribution;
import org.halfsample.matrix.Draws;
import org.halfsample.matrix.MatrixPlan;
import org.halfsample.matrix.MatrixReport;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.view.MatrixView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code matrix}. */
@Command(
        description = "Build a half-sample matrix: 1 for a stratum's first PSU, -1 for its second.",
        footer = {
            "",
            "Examples:",
            "  halfsample matrix --strata 21 --plan cyclic --format csv",
            "  halfsample matrix --design design.json --table report"
        })
final class MatrixCommand extends Task {
    static final String PLANS = "balanced (default), cyclic, partial, subset or independent.";

    @Option(names = "--strata", paramLabel = "N", description = "The number of strata with two PSUs each.")
    private @Nullable Integer strata;

    @Option(
            names = "--design",
            paramLabel = "FILE",
            description = "Or a design file, whose strata then head the columns.")
    private @Nullable Path design;

    @Option(names = "--plan", paramLabel = "PLAN", description = PLANS)
    private MatrixPlan.@Nullable Kind plan;

    @Option(
            names = "--replicates",
            paramLabel = "N",
            description = "The number of half-samples; with full balance, the least.")
    private @Nullable Integer replicates;

    @Option(names = "--constant-column", description = "Use the constant column if that saves replicates.")
    private boolean constantColumn;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of the random plans. Default: " + Draws.DEFAULT_SEED + ".")
    private @Nullable Long seed;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "matrix (default); report for its balance and precision; or signs for the distribution of"
                    + " its sign test.")
    private Choice table = Choice.MATRIX;

    @Option(
            names = "--kurtosis",
            paramLabel = "BETA",
            description = "The kurtosis that the report assumes. Default: " + MatrixReport.DEFAULT_KURTOSIS + ".")
    private double kurtosis = MatrixReport.DEFAULT_KURTOSIS;

    @Option(
            names = "--correlation",
            paramLabel = "RHO",
            description = "That the signs assume among k half-samples. Default: (k - 2)/(2(k - 1)).")
    private @Nullable Double correlation;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the table to this file.")
    private @Nullable Path output;

    @Mixin
    private ChartFile chart;

    MatrixCommand(Terminal terminal) {
        super(terminal);
    }

    private enum Choice {
        MATRIX,
        REPORT,
        SIGNS
    }

    static MatrixPlan plan(
            MatrixPlan.@Nullable Kind kind, @Nullable Integer replicates, boolean constantColumn, @Nullable Long seed) {
        MatrixPlan plan =
                MatrixPlan.of(kind == null ? MatrixPlan.DEFAULT_KIND : kind).withConstantColumn(constantColumn);
        return ifGiven(ifGiven(plan, replicates, MatrixPlan::withReplicates), seed, MatrixPlan::withSeed);
    }

    @Override
    void run() throws IOException {
        MatrixReport report = plan(plan, replicates, constantColumn, seed).build(labels());
        int halves = report.matrix().replicates();
        DataSource shown = switch (table) {
            case MATRIX -> report.matrix().toTable();
            case REPORT -> report.toTable(kurtosis);
            case SIGNS ->
                (correlation == null ? SignDistribution.of(halves) : SignDistribution.of(halves, correlation))
                        .toTable();
        };
        chart.save(() -> MatrixView.of(report.matrix().toTable(), report.toTable(kurtosis)), terminal);
        printing.print(shown, output, terminal);
    }

    private List<String> labels() {
        if (strata != null && design == null) {
            return MatrixPlan.numberedLabels(strata);
        }
        if (strata == null && design != null) {
            return terminal.inputs().design(design).matrixLabels();
        }
        throw new InputException(
                "The matrix needs either a number of strata or a design.", "Give --strata N or --design FILE.");
    }
}
