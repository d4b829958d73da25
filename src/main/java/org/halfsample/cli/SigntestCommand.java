package org.halfsample.cli;

import org.halfsample.design.SurveyDesign;
import org.halfsample.diagnostic.SignTest;
import org.halfsample.replicate.ReplicateTable;
import org.halfsample.table.DataSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code signtest}. */
@Command(
        description = "Test half-sample estimates by their signs.",
        footer = {
            "",
            "Example, for replicate estimates by sex:",
            "  halfsample signtest reps.csv --design design.json --compare sex"
        })
final class SigntestCommand extends ReplicateTask {
    @Option(
            names = "--null",
            paramLabel = "VALUE",
            description = "The value that the hypothesis gives. Default: " + SignTest.DEFAULT_NULL_VALUE + ".")
    private double nullValue = SignTest.DEFAULT_NULL_VALUE;

    @Option(
            names = "--compare",
            paramLabel = "KEY",
            description = "Test the differences between the values of this key column.")
    private @Nullable String compared;

    @Option(
            names = "--correlation",
            paramLabel = "RHO",
            description = "Among k half-samples. Default: (k - 2)/(2(k - 1)).")
    private @Nullable Double correlation;

    SigntestCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    DataSource results(ReplicateTable table, DataSource replicates, SurveyDesign made) {
        SignTest test = ifGiven(
                SignTest.of(table).withNullValue(nullValue).withConfidence(analysis.confidence),
                compared,
                SignTest::withComparison);
        return terminal.take(
                ifGiven(test, correlation, SignTest::withCorrelation).applyTo(replicates, made, terminal));
    }
}
