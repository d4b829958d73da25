package org.halfsample.cli;

import java.util.List;
import org.halfsample.weighting.Adjustment;
import org.halfsample.weighting.Trimming;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code trim}. */
@Command(
        description = "Trim extreme weights, keeping their total.",
        footer = {
            "",
            "Example:",
            "  halfsample trim survey.csv --design design.json --at median-multiple --upper 4 -o trimmed.json"
        })
final class TrimCommand extends AdjustmentTask {
    @Mixin
    LimitOptions limits;

    @Option(
            names = "--classes",
            split = ",",
            paramLabel = "COLUMN",
            description = "Keep the total within these classes.")
    private @Nullable List<String> classes;

    TrimCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Adjustment adjustment(boolean everyReplicate) {
        Trimming trimming = Trimming.between(limits.lower(), limits.upper());
        return ifGiven(trimming, classes, Trimming::withClasses).withEveryReplicate(everyReplicate);
    }
}
