package org.halfsample.estimate;

import java.util.List;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;

/**
 * Intervals of proportions, and their reliability by the presentation standards of NCHS (Parker and others 2017). Korn
 * and Graubard's interval and those standards rest on the degrees of freedom of the proportion's own PSUs and strata.
 */
@Internal
public final class Proportions {
    private static final int LEAST_ROWS = 30;
    private static final int LEAST_DF = 8;
    private static final double NARROW = 0.05;
    private static final double WIDE = 0.30;
    private static final double RELATIVELY_WIDE = 1.30;

    private final Variance variance;
    private final Confidence confidence;
    private final Confidence standard = new Confidence(0.95);

    /** Judges proportions whose series know their units, as those of {@code Pass.extents(true)} do. */
    public Proportions(Variance variance, Confidence confidence) {
        this.variance = variance;
        this.confidence = confidence;
    }

    /** What the standards say of a proportion. */
    public enum Reliability {
        /** It may be shown. */
        RELIABLE,
        /** It may be shown, with a note that one less it may not. */
        COMPLEMENT_UNRELIABLE,
        /** It is 0 or 1, or has fewer than 8 degrees of freedom, and is shown only after a review. */
        REVIEW,
        /** It is to be suppressed. */
        UNRELIABLE;

        /** The verdict as it stands in a result. */
        public String words() {
            return Phrases.keyword(this).replace('-', ' ');
        }

        private String caution() {
            return switch (this) {
                case RELIABLE -> "";
                case REVIEW -> "needs review by the NCHS standards";
                default -> words() + " by the NCHS standards";
            };
        }
    }

    /**
     * A proportion's interval and reliability.
     *
     * @param estimate the proportion, with the degrees of freedom of that interval
     * @param interval the interval
     * @param reliability the verdict
     * @param cautions what its row's note should say
     */
    public record Verdict(Estimate estimate, Interval interval, Reliability reliability, List<String> cautions) {}

    /**
     * The rows behind a proportion.
     *
     * @param rows their number
     * @param unitVariance that number times the proportion's variance under simple random sampling. It is p(1 - p), but
     *     for a standardised proportion n Σ s_a² p_a (1 - p_a)/n_a over the classes a, as in NCHS's program
     */
    public record Sample(long rows, double unitVariance) {
        /** The rows of a proportion that is not standardised. */
        public static Sample of(Estimate proportion, long rows) {
            return new Sample(rows, proportion.value() * (1 - proportion.value()));
        }
    }

    /** Judges a proportion of so many rows. */
    public Verdict judge(ProportionInterval kind, Estimate estimate, long rows) {
        return judge(kind, estimate, Sample.of(estimate, rows));
    }

    /** The same for one that may be standardised. */
    public Verdict judge(ProportionInterval kind, Estimate estimate, Sample sample) {
        Estimate own = variance.inDomain(estimate);
        Reliability reliability = reliability(own, sample);
        Interval interval = interval(kind, kind == ProportionInterval.KORN_GRAUBARD ? own : estimate, sample);
        boolean passes = reliability == Reliability.RELIABLE || reliability == Reliability.COMPLEMENT_UNRELIABLE;
        if (passes && (interval.low() < 0 || interval.high() > 1)) {
            String caution =
                    "Korn and Graubard's interval, since Wald's goes " + (interval.low() < 0 ? "below 0" : "above 1");
            return new Verdict(
                    own, kornGraubard(confidence, own, sample), reliability, List.of(reliability.caution(), caution));
        }
        return new Verdict(
                kind == ProportionInterval.KORN_GRAUBARD ? own : estimate,
                interval,
                reliability,
                List.of(reliability.caution()));
    }

    /** A proportion's interval at the estimate's degrees of freedom, without the time that a verdict takes. */
    public Interval interval(ProportionInterval kind, Estimate estimate, Sample sample) {
        return switch (kind) {
            case WALD -> confidence.around(estimate);
            case LOGIT -> logit(estimate);
            case KORN_GRAUBARD -> kornGraubard(confidence, estimate, sample);
            case WILSON -> wilson(estimate, sample);
        };
    }

    private Interval logit(Estimate estimate) {
        double p = estimate.value();
        return confidence
                .around(Math.log(p / (1 - p)), estimate.se() / (p * (1 - p)), estimate.df())
                .map(x -> 1 / (1 + Math.exp(-x)));
    }

    /** Where the variance is 0, the rows stand in for the effective size. */
    private Interval wilson(Estimate estimate, Sample sample) {
        double p = estimate.value();
        double t = confidence.critical(estimate.df());
        double spread = t * t / (estimate.se() == 0 ? (double) sample.rows() : effectiveSize(estimate, sample));
        double reach = Math.sqrt(spread * (p * (1 - p) + spread / 4));
        return new Interval(
                p == 0 && reach > 0 ? 0 : (p + spread / 2 - reach) / (1 + spread),
                p == 1 && reach > 0 ? 1 : (p + spread / 2 + reach) / (1 + spread));
    }

    /**
     * Clopper and Pearson's interval for the effective size, which is capped at n and then lowered for few degrees of
     * freedom. As in NCHS's program, a proportion of 0 takes n itself, and one of 1 takes n lowered.
     */
    private static Interval kornGraubard(Confidence level, Estimate estimate, Sample sample) {
        double p = estimate.value();
        double size = (double) sample.rows();
        if (p != 0) {
            double ratio = level.critical(sample.rows() - 1.0) / level.critical(estimate.df());
            size = Math.min(size, cappedSize(estimate, sample) * ratio * ratio);
        }
        if (!(p >= 0 && p <= 1 && size > 0)) {
            return new Interval(Double.NaN, Double.NaN);
        }
        return new Interval(
                p == 0 ? 0 : betaQuantile(size * p, size * (1 - p) + 1, level.tail()),
                p == 1 ? 1 : 1 - betaQuantile(size * (1 - p), size * p + 1, level.tail()));
    }

    private static double effectiveSize(Estimate estimate, Sample sample) {
        return sample.unitVariance() / (estimate.se() * estimate.se());
    }

    private static double cappedSize(Estimate estimate, Sample sample) {
        boolean extreme = estimate.value() == 0 || estimate.value() == 1;
        return extreme ? (double) sample.rows() : Math.min((double) sample.rows(), effectiveSize(estimate, sample));
    }

    private static double betaQuantile(double a, double b, double probability) {
        return new BetaDistribution(null, a, b, 1e-15).inverseCumulativeProbability(probability);
    }

    private Reliability reliability(Estimate estimate, Sample sample) {
        double p = estimate.value();
        if (!(cappedSize(estimate, sample) >= LEAST_ROWS)) {
            return Reliability.UNRELIABLE;
        }
        Interval interval = kornGraubard(standard, estimate, sample);
        double width = interval.high() - interval.low();
        if (!(width < WIDE) || (width > NARROW && width > RELATIVELY_WIDE * p)) {
            return Reliability.UNRELIABLE;
        }
        if (p == 0 || p == 1 || estimate.df() < LEAST_DF) {
            return Reliability.REVIEW;
        }
        return width > NARROW && width > RELATIVELY_WIDE * (1 - p)
                ? Reliability.COMPLEMENT_UNRELIABLE
                : Reliability.RELIABLE;
    }
}
