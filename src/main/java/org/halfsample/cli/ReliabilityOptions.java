package org.halfsample.cli;

import org.halfsample.tabulation.Reliability;
import org.halfsample.tabulation.Reliability.Action;
import org.halfsample.tabulation.Style;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options by which {@code table} suppresses or flags estimates, beside the rules of its style. */
final class ReliabilityOptions {
    @Option(
            names = "--nchs",
            paramLabel = "ACTION",
            description = "suppress, flag or ignore what the NCHS standards call unreliable.")
    private @Nullable Nchs nchs;

    @Option(names = "--suppress-cv", paramLabel = "CV", description = "Suppress above this coefficient of variation.")
    private @Nullable Double suppressingCv;

    @Option(names = "--flag-cv", paramLabel = "CV", description = "Flag above this one, such as 0.3.")
    private @Nullable Double flaggingCv;

    @Option(names = "--suppress-n", paramLabel = "N", description = "Suppress where the unweighted base is below N.")
    private @Nullable Integer suppressingBase;

    @Option(names = "--flag-n", paramLabel = "N", description = "Flag where it is.")
    private @Nullable Integer flaggingBase;

    private enum Nchs {
        SUPPRESS,
        FLAG,
        IGNORE
    }

    Reliability rules(Style style) {
        Reliability rules = Task.ifGiven(
                Reliability.of(style),
                nchs,
                (own, action) -> own.withNchs(action == Nchs.IGNORE ? null : Action.valueOf(action.name())));
        rules = Task.ifGiven(rules, suppressingCv, (own, limit) -> own.withLargestCv(limit, Action.SUPPRESS));
        rules = Task.ifGiven(rules, flaggingCv, (own, limit) -> own.withLargestCv(limit, Action.FLAG));
        rules = Task.ifGiven(rules, suppressingBase, (own, rows) -> own.withSmallestBase(rows, Action.SUPPRESS));
        return Task.ifGiven(rules, flaggingBase, (own, rows) -> own.withSmallestBase(rows, Action.FLAG));
    }
}
