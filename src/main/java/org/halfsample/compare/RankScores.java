package org.halfsample.compare;

import org.apache.commons.math3.distribution.NormalDistribution;

/** What a rank test makes of a row's mid-rank r, which is the share of the population below it and half of its ties. */
public enum RankScores {
    /** r itself: the test of Wilcoxon, or for more than two groups that of Kruskal and Wallis. */
    WILCOXON,
    /** Whether r exceeds a half: Mood's test of medians. */
    MEDIAN,
    /** The normal quantile of r: the test of van der Waerden. */
    NORMAL;

    private static final NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);

    double of(double rank) {
        return switch (this) {
            case WILCOXON -> rank;
            case MEDIAN -> rank > 0.5 ? 1 : 0;
            case NORMAL -> rank > 0 && rank < 1 ? STANDARD.inverseCumulativeProbability(rank) : Double.NaN;
        };
    }
}
