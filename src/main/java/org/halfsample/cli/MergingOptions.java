package org.halfsample.cli;

import org.halfsample.weighting.Merging;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The rule by which an adjustment merges classes. */
final class MergingOptions {
    @Option(
            names = "--merge-below",
            paramLabel = "N",
            description = "Merge a class with fewer respondents or rows than this with its neighbour.")
    private @Nullable Integer fewest;

    @Option(
            names = "--merge-above",
            paramLabel = "X",
            description = "Merge a class whose factor is more extreme than this, such as 2.")
    private @Nullable Double largest;

    @Nullable
    Merging rule() {
        return fewest == null && largest == null
                ? null
                : new Merging(fewest == null ? 1 : fewest, largest == null ? Double.POSITIVE_INFINITY : largest);
    }
}
