package org.halfsample.replicate.inference;

import org.halfsample.design.Complements;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.Internal;

/**
 * Reads a design's replicates as plain half-samples and their complements. Fay's smaller departures are stretched to
 * full size. Where the design has no complements, a half-sample's mirror image stands in, which is exact for a total.
 */
@Internal
public final class Halves {
    private final int count;
    private final boolean complements;
    private final double stretch;

    /** Takes a design with half-samples. */
    public Halves(SurveyDesign design) {
        this.complements = design.rule().complements() != Complements.NONE;
        this.count = design.replicates() / (complements ? 2 : 1);
        this.stretch = Math.sqrt(design.rule().coefficients().stream()
                .mapToDouble(Double::doubleValue)
                .sum());
    }

    /** The number of half-samples, without their complements. */
    public int count() {
        return count;
    }

    /** A statistic in a half-sample, counted from 1. */
    public double half(Series series, int half) {
        return stretched(series, half);
    }

    /** A statistic in a half-sample's complement. */
    public double complement(Series series, int half) {
        return complements ? stretched(series, count + half) : 2 * series.value(0) - stretched(series, half);
    }

    private double stretched(Series series, int replicate) {
        // Unstretched values stay exactly as they are, so that ties remain ties.
        return Math.abs(stretch - 1) < 1e-12
                ? series.value(replicate)
                : series.value(0) + stretch * (series.value(replicate) - series.value(0));
    }

    /** McCarthy's (1969) correlation between two of k balanced half-sample estimates, (k - 2)/(2(k - 1)). */
    public static double correlation(int count) {
        return (count - 2.0) / (2 * Math.max(1, count - 1));
    }
}
