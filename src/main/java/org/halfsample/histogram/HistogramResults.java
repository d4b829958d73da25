package org.halfsample.histogram;

import org.halfsample.replicate.AnalysisResults;

/**
 * The result of a {@link Histogram}.
 *
 * @param bins for each group and bin, its share of the group from 0 to 1
 * @param boxes for each group, its median, with the quartiles, whiskers, extremes, and the shares beyond the whiskers
 */
public record HistogramResults(AnalysisResults bins, AnalysisResults boxes) {}
