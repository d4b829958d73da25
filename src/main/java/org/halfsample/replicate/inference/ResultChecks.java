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
     * @param whyNotLinearised why it may have none under linearisation
     */
    public record Causes(String whyMissing, String whyNoError, String whyNotLinearised) {
        /** For estimates that lack a linearised standard error only where they have no derivative. */
        public Causes(String whyMissing, String whyNoError) {
            this(whyMissing, whyNoError, "Such an estimate has no derivative at these data; replicates may give one.");
        }

        /** For estimates that lack a standard error only if no replicate has them. */
        public static Causes of(String whyMissing) {
            return new Causes(
                    whyMissing,
                    "Such an estimate is undefined in every replicate; Fay's method, which keeps every PSU, may help.");
        }
    }

    /** What an analysis knows of a standard error of 0. */
    public enum Zero {
        /** Nothing, so it is pointed out. */
        UNEXPLAINED,
        /** It is right, since the statistic cannot vary by its nature. */
        NATURAL,
        /** The category holds none of the sample or all of it, which does not show that the population is so. */
        ALL_OR_NONE
    }

    /** The warnings on some estimates, given what a standard error of 0 means in each. */
    public static List<String> warnings(EstimateSet set, Causes causes, List<Zero> zeros) {
        ResultChecks checks = new ResultChecks(set);
        return Stream.of(
                        checks.missing(causes.whyMissing()),
                        checks.inOnePsu(),
                        checks.failedInSome(false, "The standard error comes from the others, scaled up."),
                        checks.failedInSome(
                                true, "The others would give too small a standard error, so there is none."),
                        checks.failedInAll(checks.replicates == 0 ? causes.whyNotLinearised() : causes.whyNoError()),
                        checks.withoutDegrees(),
                        checks.constant(zeros),
                        checks.allOrNone(zeros))
                .flatMap(Optional::stream)
                .toList();
    }

    /** What the checks find in one estimate, as the note of its row; empty if they find nothing. */
    public static String note(Estimate estimate, Zero zero, int replicates) {
        if (estimate.isInOnePsu()) {
            return "no standard error: the rows lie in one PSU";
        }
        if (hasNoError(estimate, replicates)) {
            return "no standard error: " + (replicates == 0 ? "linearisation gives" : "the replicates give") + " none";
        }
        if (estimate.df() <= 0 && estimate.se() > 0) {
            return "no interval: there are no degrees of freedom";
        }
        if (estimate.failed() > 0) {
            return (Double.isNaN(estimate.se()) ? "no standard error: " : "") + "undefined in "
                    + Phrases.whole(estimate.failed()) + " of " + Phrases.whole(replicates) + " replicates";
        }
        Reach reach = Series.reach(estimate.series());
        if (estimate.se() != 0) {
            return reach == Reach.TOTAL_OF_ONE_PSU && estimate.se() > 0 ? "the rows lie in one PSU" : "";
        }
        return switch (zero) {
            case NATURAL -> "";
            case ALL_OR_NONE ->
                estimate.value() == 0
                        ? "none in the sample, but there may be some in the population"
                        : "all of the sample, but perhaps not all of the population";
            case UNEXPLAINED -> constant(reach == Reach.CERTAINTY, replicates == 0);
        };
    }

    private static String constant(boolean certain, boolean linearised) {
        if (certain) {
            return "no sampling variance: "
                    + (linearised
                            ? "these rows were taken with certainty"
                            : "no replicate changes these rows' weights");
        }
        return (linearised ? "no sampling variance" : "the same in every replicate")
                + ": the weights fix it, or the values vary too little";
    }

    /** Whether the estimator gives nothing at all for a statistic. */
    public static boolean hasNoError(Estimate estimate, int replicates) {
        return !estimate.isInOnePsu()
                && (replicates > 0
                        ? estimate.failed() == replicates
                        : Double.isNaN(estimate.se()) && !Double.isNaN(estimate.value()));
    }

    private Optional<String> missing(String why) {
        return warning(
                row -> !why.isEmpty() && Double.isNaN(estimates.get(row).value()), "is missing", "are missing", why);
    }

    private Optional<String> inOnePsu() {
        return warning(
                row -> estimates.get(row).isInOnePsu(),
                "has no standard error, because its rows lie in one PSU",
                "have no standard error, because the rows of each lie in one PSU",
                "Merge such a group with another.");
    }

    private int failed(int row) {
        return estimates.get(row).isInOnePsu() ? 0 : estimates.get(row).failed();
    }

    private Optional<String> failedInSome(boolean withheld, String consequence) {
        IntPredicate concerned = row -> failed(row) > 0
                && failed(row) < replicates
                && Double.isNaN(estimates.get(row).se()) == withheld;
        int most = IntStream.range(0, estimates.size())
                .filter(concerned)
                .map(this::failed)
                .max()
                .orElse(0);
        String share = most + " of the " + Phrases.whole(replicates) + " replicates";
        return warning(
                concerned,
                "is undefined in " + share,
                "are undefined in up to " + share,
                consequence + " Fay's method or larger groups avoid this.");
    }

    private Optional<String> failedInAll(String why) {
        return warning(
                row -> hasNoError(estimates.get(row), replicates),
                "has no standard error",
                "have no standard error",
                why);
    }

    private Optional<String> withoutDegrees() {
        return warning(
                row -> estimates.get(row).df() <= 0 && estimates.get(row).se() > 0,
                "has no degrees of freedom, and so no interval",
                "have no degrees of freedom, and so no intervals",
                "No stratum has two PSUs with rows of such a group. Merge it with another.");
    }

    private Optional<String> constant(List<Zero> zeros) {
        return warning(
                row -> estimates.get(row).se() == 0 && zeros.get(row) == Zero.UNEXPLAINED,
                "has a standard error of 0",
                "have a standard error of 0",
                "That is right if the weights fix it. It is not if the group lies within one PSU, or has too few"
                        + " distinct values.");
    }

    private Optional<String> allOrNone(List<Zero> zeros) {
        return warning(
                row -> estimates.get(row).se() == 0 && zeros.get(row) == Zero.ALL_OR_NONE,
                "is of a category that holds none or all of its rows",
                "are of categories that hold none or all of their rows",
                "A standard error of 0 does not make that certain, and only Korn and Graubard's or"
                        + " Wilson's interval of a" + " proportion is given for it.");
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
