package org.halfsample.cli;

import java.util.List;
import org.halfsample.estimate.Comparison;
import org.halfsample.estimate.Estimates;
import org.halfsample.table.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code estimate} that compare groups. */
final class ComparisonOptions {
    @Option(
            names = "--compare",
            paramLabel = "COLUMN",
            description = "Compare the groups of this --by column within the others.")
    @Nullable
    String column;

    @Option(names = "--against", paramLabel = "GROUP", description = "Compare each only with this group.")
    private @Nullable String reference;

    @Option(names = "--against-rest", description = "Compare each with all the others together.")
    private boolean rest;

    @Option(names = "--holm", description = "Add Holm's adjusted p-values to the differences.")
    private boolean holm;

    @Option(
            names = "--trend",
            paramLabel = "COLUMN",
            description = "Linear and quadratic trends over this --by column.")
    @Nullable
    String trend;

    boolean wantsDifferences() {
        return column != null || reference != null || rest;
    }

    Estimates applyTo(Estimates estimates, List<String> by) {
        return estimates.withHolm(holm).withTrend(trend).withComparison(wantsDifferences() ? comparison(by) : null);
    }

    private Comparison comparison(List<String> by) {
        if (reference != null && rest) {
            throw new InputException(
                    "--against and --against-rest each say what to compare with.", "Keep one of them.");
        }
        if (column == null && by.size() != 1) {
            throw new InputException(
                    "It is not said whose groups to compare.", "Name one of the --by columns with --compare.");
        }
        String compared = column == null ? by.get(0) : column;
        if (reference != null) {
            return Comparison.againstReference(compared, reference);
        }
        return rest ? Comparison.againstRest(compared) : Comparison.ofPairs(compared);
    }
}
