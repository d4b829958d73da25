package org.halfsample.cli;

import org.halfsample.weighting.WeightLimit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The limits at which weights are trimmed. */
final class LimitOptions {
    @Option(names = "--upper", paramLabel = "X", description = "The upper limit of the weights.")
    private @Nullable Double upper;

    @Option(names = "--lower", paramLabel = "X", description = "The lower limit of the weights.")
    private @Nullable Double lower;

    @Option(
            names = "--at",
            paramLabel = "KIND",
            description = "What a limit is: a value (default), a quantile's probability or a median-multiple.")
    private WeightLimit.Kind kind = WeightLimit.Kind.VALUE;

    @Nullable
    WeightLimit lower() {
        return lower == null ? null : new WeightLimit(kind, lower);
    }

    @Nullable
    WeightLimit upper() {
        return upper == null ? null : new WeightLimit(kind, upper);
    }
}
