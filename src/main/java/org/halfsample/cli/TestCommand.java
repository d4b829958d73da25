package org.halfsample.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.halfsample.analysis.Analysis;
import org.halfsample.compare.RankScores;
import org.halfsample.compare.RankTest;
import org.halfsample.contingency.SharesTest;
import org.halfsample.table.InputException;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code test}. */
@Command(
        description = "Compare groups by their ranks, or categories with given shares.",
        footer = {
            "",
            "Examples:",
            "  halfsample test survey.csv --design design.json --ranks income --compare region",
            "  halfsample test survey.csv --design design.json --proportion sex --given 1=0.49,2=0.51"
        })
final class TestCommand extends AnalysisTask<Table> {
    @Option(names = "--ranks", paramLabel = "COLUMN", description = "The variable of a rank test.")
    private @Nullable String ranked;

    @Option(names = "--compare", paramLabel = "COLUMN", description = "The column whose groups it compares.")
    private @Nullable String compared;

    @Option(names = "--scores", paramLabel = "KIND", description = "wilcoxon (default), median or normal.")
    private @Nullable RankScores scores;

    @Option(names = "--proportion", paramLabel = "COLUMN", description = "The variable of a test of shares.")
    private @Nullable String categorical;

    @Option(
            names = "--given",
            split = ",",
            paramLabel = "CATEGORY=SHARE",
            description = "Its shares. Default: equal ones.")
    private List<String> given = new ArrayList<>();

    @Option(names = "--by", split = ",", paramLabel = "COLUMN", description = "Test within each of these groups.")
    private List<String> by = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the table to this file.")
    private @Nullable Path output;

    @Mixin
    private ImputationOptions imputations;

    TestCommand(Terminal terminal) {
        super(terminal);
    }

    private Analysis<Table> test() {
        if (ranked != null && compared != null && categorical == null && given.isEmpty()) {
            return ifGiven(RankTest.of(ranked, compared), scores, RankTest::withScores)
                    .withBy(by)
                    .withImputations(imputations.imputations());
        }
        if (categorical != null && ranked == null && compared == null && scores == null) {
            return SharesTest.of(categorical, SharesTest.parse(given))
                    .withBy(by)
                    .withImputations(imputations.imputations());
        }
        throw new InputException(
                "The options do not name one test.",
                "Give --ranks with --compare and perhaps --scores, or --proportion and perhaps --given.");
    }

    @Override
    boolean isOneAnalysis() {
        return !imputations.areStacked();
    }

    @Override
    void check(Schema schema) {
        test().plan(schema);
    }

    @Override
    Analysis<Table> analysis(Schema schema) {
        return test();
    }

    @Override
    void show(Table results) throws IOException {
        printing.print(results, output, terminal);
    }
}
