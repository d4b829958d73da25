package org.halfsample.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.halfsample.analysis.Analysis;
import org.halfsample.contingency.Crosstab;
import org.halfsample.contingency.CrosstabResults;
import org.halfsample.matrix.Draws;
import org.halfsample.table.DataSource;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code crosstab}. */
@Command(
        description = "Tabulate two variables and test their independence.",
        footer = {
            "",
            "Example:",
            "  halfsample crosstab survey.csv --design design.json --rows race --columns smoker --table tests"
        })
final class CrosstabCommand extends AnalysisTask<CrosstabResults> {
    @Option(names = "--rows", required = true, paramLabel = "COLUMN", description = "The table's rows.")
    private String rows;

    @Option(names = "--columns", required = true, paramLabel = "COLUMN", description = "The table's columns.")
    private String columns;

    @Option(names = "--by", split = ",", paramLabel = "COLUMN", description = "Make a table for each of these groups.")
    private List<String> by = new ArrayList<>();

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "The draws behind Chapman's p-value. Default: " + Crosstab.DEFAULT_DRAWS + ".")
    private @Nullable Integer draws;

    @Option(names = "--draw-seed", paramLabel = "N", description = "Their seed. Default: " + Draws.DEFAULT_SEED + ".")
    private @Nullable Long seed;

    @Option(names = "--table", paramLabel = "NAME", description = "cells (default), tests, replicates or covariances.")
    private Choice table = Choice.CELLS;

    @Option(names = "--deff-without-replacement", description = "Design effects against sampling without replacement.")
    private boolean withoutReplacement;

    @Mixin
    private ImputationOptions imputations;

    @Mixin
    private AnalysisOptions analysis;

    @Mixin
    private ContrastOptions contrast;

    CrosstabCommand(Terminal terminal) {
        super(terminal);
    }

    private enum Choice {
        CELLS,
        CONTRASTS,
        TESTS,
        REPLICATES,
        COVARIANCES
    }

    private Crosstab crosstab() {
        Crosstab crosstab = Crosstab.of(rows, columns)
                .withBy(by)
                .withDesignEffectsWithoutReplacement(withoutReplacement)
                .withConfidence(analysis.confidence)
                .withImputations(imputations.imputations());
        return ifGiven(ifGiven(crosstab, draws, Crosstab::withDraws), seed, Crosstab::withSeed);
    }

    @Override
    boolean isOneAnalysis() {
        return !imputations.areStacked();
    }

    @Override
    void check(Schema schema) {
        contrast.check();
        crosstab().schemas(schema);
    }

    @Override
    Analysis<CrosstabResults> analysis(Schema schema) {
        return crosstab();
    }

    @Override
    List<String> methods(CrosstabResults results) {
        return imputations.sentences();
    }

    @Override
    void show(CrosstabResults results) throws IOException {
        DataSource shown = switch (table) {
            case CELLS, CONTRASTS -> contrast.table(results.cells(), table == Choice.CONTRASTS, analysis, terminal);
            case TESTS -> results.tests();
            case REPLICATES -> results.cells().replicates();
            case COVARIANCES -> results.cells().covariances();
        };
        analysis.show(shown, printing, terminal);
    }
}
