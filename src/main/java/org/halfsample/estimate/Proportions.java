package org.halfsample.estimate;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Interval;

/** Intervals of proportions, and their reliability by the presentation standards of NCHS (Parker and others 2017). */
final class Proportions {
    private static final int LEAST_ROWS = 30;
    private static final int LEAST_DF = 8;
    private static final double NARROW = 0.05;
    private static final double WIDE = 0.30;
    private static final double RELATIVELY_WIDE = 1.30;

    private final Confidence confidence;
    private final Confidence standard = new Confidence(0.95);

    Proportions(Confidence confidence) {
        this.confidence = confidence;
    }

    Interval interval(ProportionInterval kind, Estimate estimate, long rows) {
        double p = estimate.value();
        return switch (kind) {
            case WALD -> confidence.around(estimate);
            case LOGIT ->
                confidence
                        .around(Math.log(p / (1 - p)), estimate.se() / (p * (1 - p)), estimate.df())
                        .map(x -> 1 / (1 + Math.exp(-x)));
            case KORN_GRAUBARD -> kornGraubard(confidence, estimate, rows);
        };
    }

    /**
     * Clopper and Pearson's interval for the effective size, which is lowered for few degrees of freedom and capped at
     * n.
     */
    private static Interval kornGraubard(Confidence level, Estimate estimate, long rows) {
        double p = estimate.value();
        double size = (double) rows;
        if (p != 0 && p != 1) {
            double ratio = rows < 2 ? Double.NaN : level.critical(rows - 1.0) / level.critical(estimate.df());
            size = Math.min(size, effectiveSize(estimate) * ratio * ratio);
        }
        if (!(p >= 0 && p <= 1 && size > 0)) {
            return new Interval(Double.NaN, Double.NaN);
        }
        return new Interval(
                p == 0 ? 0 : betaQuantile(size * p, size * (1 - p) + 1, level.tail()),
                p == 1 ? 1 : 1 - betaQuantile(size * (1 - p), size * p + 1, level.tail()));
    }

    private static double effectiveSize(Estimate estimate) {
        return estimate.value() * (1 - estimate.value()) / (estimate.se() * estimate.se());
    }

    private static double betaQuantile(double a, double b, double probability) {
        return new BetaDistribution(null, a, b, 1e-15).inverseCumulativeProbability(probability);
    }

    /** A verdict of {@link #reliability} as a row's note. */
    static String caution(String reliability) {
        return switch (reliability) {
            case "reliable" -> "";
            case "review" -> "needs review by the NCHS standards";
            default -> reliability + " by the NCHS standards";
        };
    }

    /** "reliable", "complement unreliable", "review" or "unreliable". */
    String reliability(Estimate estimate, long rows) {
        double p = estimate.value();
        boolean extreme = p == 0 || p == 1;
        if (rows < LEAST_ROWS || !(extreme || effectiveSize(estimate) >= LEAST_ROWS)) {
            return "unreliable";
        }
        Interval interval = kornGraubard(standard, estimate, rows);
        double width = interval.high() - interval.low();
        if (!(width < WIDE) || (width > NARROW && width > RELATIVELY_WIDE * p)) {
            return "unreliable";
        }
        if (extreme || estimate.df() < LEAST_DF) {
            return "review";
        }
        return width > NARROW && width > RELATIVELY_WIDE * (1 - p) ? "complement unreliable" : "reliable";
    }
}
