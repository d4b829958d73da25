package org.halfsample.tabulation;

import java.util.ArrayList;
import java.util.List;
import org.halfsample.estimate.Proportions;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Options;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * The rules by which a {@link SurveyTable} suppresses or flags its estimates. They guard against unreliable numbers,
 * not against disclosure: a suppressed share may follow from the other shares of its column.
 */
public final class Reliability {
    /** No rule. */
    public static final Reliability NONE = new Reliability(Options.DEFAULTS);

    /** The smallest base of the NCHS standards, and the one below which a banner flags. */
    @Internal
    public static final int USUAL_BASE = 30;

    private static final Options.Key<Action> NCHS = Options.Key.optional();
    private static final Options.Key<Double> SUPPRESSING_CV = Options.Key.optional();
    private static final Options.Key<Double> FLAGGING_CV = Options.Key.optional();
    private static final Options.Key<Integer> SUPPRESSING_BASE = Options.Key.of(0);
    private static final Options.Key<Integer> FLAGGING_BASE = Options.Key.of(0);

    private final Options options;

    /** What happens to an estimate that fails a rule. */
    public enum Action {
        /** It is shown with a mark. */
        FLAG,
        /** It is left out of every result, with its precision, its count and its comparisons. */
        SUPPRESS
    }

    private Reliability(Options options) {
        this.options = options;
    }

    /**
     * The rules of a style: a release suppresses by the NCHS standards, and a banner flags bases below 30.
     *
     * @param style the kind of table
     * @return its rules
     */
    public static Reliability of(Style style) {
        return switch (style) {
            case PAPER -> NONE;
            case RELEASE -> NONE.withNchs(Action.SUPPRESS);
            case BANNER -> NONE.withSmallestBase(USUAL_BASE, Action.FLAG);
        };
    }

    /**
     * Applies the NCHS standards for proportions. A count is judged by its share of the column, and a mean or median
     * only by their smallest base of 30.
     *
     * @param action what happens to an unreliable estimate; null to drop the rule
     * @return a copy with this setting
     */
    public Reliability withNchs(@Nullable Action action) {
        return new Reliability(options.with(NCHS, action));
    }

    /**
     * Limits the coefficient of variation. An estimate without a standard error fails the rule, and one of 0 passes.
     *
     * @param limit the largest that passes, such as 0.3
     * @param action what happens above it; each action has a limit of its own
     * @return a copy with this setting
     * @throws InputException if the limit is not above 0 and at most 1
     */
    public Reliability withLargestCv(double limit, Action action) {
        if (!(limit > 0 && limit <= 1)) {
            throw new InputException(
                    "The limit of the coefficient of variation cannot be " + Phrases.number(limit) + ".",
                    "Give a fraction above 0 and at most 1, such as 0.3 for 30%.");
        }
        return new Reliability(options.with(action == Action.FLAG ? FLAGGING_CV : SUPPRESSING_CV, limit));
    }

    /**
     * Sets the fewest rows of the sample that an estimate's base must have.
     *
     * @param rows the smallest base that passes; 0 to drop the rule
     * @param action what happens below it; each action has a limit of its own
     * @return a copy with this setting
     * @throws InputException if the number is negative
     */
    public Reliability withSmallestBase(int rows, Action action) {
        if (rows < 0) {
            throw new InputException("The smallest base cannot be " + rows + ".", "Give a number of rows, such as 30.");
        }
        return new Reliability(options.with(action == Action.FLAG ? FLAGGING_BASE : SUPPRESSING_BASE, rows));
    }

    /**
     * An estimate's flags, or only the first that suppresses it.
     *
     * @param rows the rows of its base
     * @param verdict what the NCHS standards say of it
     */
    List<Flag> judge(Estimate estimate, long rows, Proportions.Reliability verdict) {
        if (Double.isNaN(estimate.value())) {
            return List.of();
        }
        List<Flag> flags = new ArrayList<>();
        if (rows < options.get(SUPPRESSING_BASE)) {
            flags.add(Flag.SUPPRESSED_BY_BASE);
        } else if (rows < options.get(FLAGGING_BASE)) {
            flags.add(Flag.BASE);
        }
        if (followsNchs()) {
            flags.addAll(ofVerdict(verdict));
        }
        if (exceeds(estimate, options.find(SUPPRESSING_CV))) {
            flags.add(Flag.SUPPRESSED_BY_CV);
        } else if (exceeds(estimate, options.find(FLAGGING_CV))) {
            flags.add(Flag.CV);
        }
        for (Flag flag : flags) {
            if (flag.suppresses()) {
                return List.of(flag);
            }
        }
        return List.copyOf(flags);
    }

    boolean followsNchs() {
        return options.find(NCHS) != null;
    }

    private List<Flag> ofVerdict(Proportions.Reliability verdict) {
        return switch (verdict) {
            case UNRELIABLE -> List.of(options.find(NCHS) == Action.FLAG ? Flag.NCHS : Flag.SUPPRESSED_BY_NCHS);
            case REVIEW -> List.of(Flag.NCHS_REVIEW);
            case COMPLEMENT_UNRELIABLE -> List.of(Flag.NCHS_COMPLEMENT);
            case RELIABLE -> List.of();
        };
    }

    private static boolean exceeds(Estimate estimate, @Nullable Double limit) {
        return limit != null && estimate.value() != 0 && !(estimate.se() <= limit * Math.abs(estimate.value()));
    }

    /** A sentence for each rule, whether or not any estimate fails it. */
    @Internal
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (followsNchs()) {
            sentences.add("Estimates that do not meet the NCHS standards of reliability were "
                    + (options.find(NCHS) == Action.FLAG ? "flagged." : "suppressed."));
        }
        for (Options.Key<Integer> limit : List.of(SUPPRESSING_BASE, FLAGGING_BASE)) {
            if (options.get(limit) > 0) {
                sentences.add(sentence(limit == SUPPRESSING_BASE, fewerThan(limit)));
            }
        }
        for (Options.Key<Double> limit : List.of(SUPPRESSING_CV, FLAGGING_CV)) {
            if (options.find(limit) != null) {
                sentences.add(sentence(limit == SUPPRESSING_CV, above(limit)));
            }
        }
        return sentences;
    }

    private static String sentence(boolean suppressed, String cause) {
        return "Estimates were " + (suppressed ? "suppressed" : "flagged") + " where " + cause + ".";
    }

    /** The footnote of a flag that these rules give. */
    @Internal
    public String explain(Flag flag) {
        String cause = switch (flag) {
            case SUPPRESSED_BY_BASE -> fewerThan(SUPPRESSING_BASE);
            case BASE -> fewerThan(FLAGGING_BASE);
            case SUPPRESSED_BY_CV -> above(SUPPRESSING_CV);
            case CV -> above(FLAGGING_CV);
            case SUPPRESSED_BY_NCHS, NCHS -> "the estimate does not meet the NCHS standards of reliability";
            case NCHS_REVIEW ->
                "the NCHS standards ask for a review, because the estimate is 0% or 100% or has fewer than 8 degrees of"
                        + " freedom";
            case NCHS_COMPLEMENT -> "the estimate meets the NCHS standards of reliability, but its complement does not";
        };
        return (flag.suppresses() ? "Not shown: " : "Use with caution: ") + cause + ".";
    }

    private String fewerThan(Options.Key<Integer> limit) {
        return "the unweighted base is below " + Phrases.whole(options.get(limit));
    }

    private String above(Options.Key<Double> limit) {
        return "the coefficient of variation is above " + Phrases.number(100 * options.get(limit)) + "%, or unknown";
    }
}
