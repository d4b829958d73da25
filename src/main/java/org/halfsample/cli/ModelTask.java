package org.halfsample.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that fits a model, perhaps by group and on imputations. */
abstract class ModelTask<R> extends AnalysisTask<R> {
    @Option(names = "--by", split = ",", paramLabel = "COLUMN", description = "Do it within each of these groups.")
    List<String> by = new ArrayList<>();

    @Mixin
    ImputationOptions imputations;

    @Mixin
    AnalysisOptions analysis;

    ModelTask(Terminal terminal) {
        super(terminal);
    }

    @Override
    List<String> methods(R results) {
        return imputations.sentences();
    }

    @Override
    final boolean isOneAnalysis() {
        return !imputations.areStacked();
    }
}
