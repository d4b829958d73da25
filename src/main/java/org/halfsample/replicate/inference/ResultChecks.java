package org.halfsample.replicate.inference;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;

/** The checks that every table of estimates gets, whichever analysis made it. */
@Internal
public final class ResultChecks {
    private final EstimateSet set;
    private final List<Estimate> estimates;
    private final int replicates;

    private ResultChecks(EstimateSet set) {
        this.set = set;
        this.estimates = set.estimates();
        this.replicates = set.replicateCount();
    }

    /**
     * What only an analysis can say of its doubtful estimates, in whole sentences.
     *
     * @param whyMissing why an estimate can be missing; empty if the analysis names each such case itself
     * @param whyNoError why an estimate can lack a standard error
     */
    public record Causes(String whyMissing, String whyNoError) {
        /** For estimates that lack a standard error only if no replicate has them. */
        public static Causes of(String whyMissing) {
            return new Causes(
                    whyMissing,
                    "Such an estimate is undefined in every replicate; Fay's method, which keeps every PSU, may help.");
        }
    }

    /** The warnings on some estimates, given which of them cannot vary by their nature. */
    public static List<String> warnings(EstimateSet set, Causes causes, IntPredicate fixed) {
        ResultChecks checks = new ResultChecks(set);
        return Stream.of(
                        checks.missing(causes.whyMissing()),
                        checks.failedInSome(),
                        checks.failedInAll(causes.whyNoError()),
                        checks.constant(fixed))
                .flatMap(Optional::stream)
                .toList();
    }

    /** What the checks find in one estimate, as the note of its row; empty if they find nothing. */
    public static String note(Estimate estimate, boolean fixed, int replicates) {
        if (estimate.failed() == replicates) {
            return "no standard error";
        }
        if (estimate.failed() > 0) {
            return "undefined in " + Phrases.whole(estimate.failed()) + " of " + Phrases.whole(replicates)
                    + " replicates";
        }
        return estimate.se() == 0 && !fixed ? "the same in every replicate" : "";
    }

    private Optional<String> missing(String why) {
        return warning(
                row -> !why.isEmpty() && Double.isNaN(estimates.get(row).value()), "is missing", "are missing", why);
    }

    private Optional<String> failedInSome() {
        int most = estimates.stream()
                .mapToInt(Estimate::failed)
                .filter(failed -> failed < replicates)
                .max()
                .orElse(0);
        if (most == 0) {
            return Optional.empty();
        }
        String share = most + " of the " + Phrases.whole(replicates) + " replicates";
        return warning(
                row -> estimates.get(row).failed() > 0 && estimates.get(row).failed() < replicates,
                "is undefined in " + share,
                "are undefined in up to " + share,
                "The standard error comes from the others, scaled up, or is missing if they do not vary."
                        + " Fay's method or larger groups avoid this.");
    }

    private Optional<String> failedInAll(String why) {
        return warning(
                row -> estimates.get(row).failed() == replicates,
                "has no standard error",
                "have no standard error",
                why);
    }

    private Optional<String> constant(IntPredicate fixed) {
        return warning(
                row -> estimates.get(row).se() == 0 && !fixed.test(row),
                "has a standard error of 0",
                "have a standard error of 0",
                "That is right if the weights fix it. It is not if the group lies within one PSU, or has too few"
                        + " distinct values.");
    }

    /** A sentence on the estimates that meet a condition, which names the first; nothing if there are none. */
    private Optional<String> warning(IntPredicate condition, String one, String many, String advice) {
        int[] rows = IntStream.range(0, estimates.size()).filter(condition).toArray();
        if (rows.length == 0) {
            return Optional.empty();
        }
        String first = set.name(rows[0]).isEmpty() ? "" : " (" + set.name(rows[0]) + ")";
        String subject = rows.length == 1
                ? "The estimate" + first + " " + one
                : Phrases.whole(rows.length) + " estimates, such as" + first + ", " + many;
        return Optional.of(subject + ". " + advice);
    }
}
