package org.halfsample.estimate;

/** What can be estimated of a variable, in the order in which results are listed. */
public enum Statistic {
    /** The number of units in the population. It needs no variable: see {@link Estimates#withCount}. */
    COUNT,
    /** The population total. */
    TOTAL,
    /** The mean. */
    MEAN,
    /** The share of each category, among the rows that have one. */
    PROPORTION,
    /** The number of units in each category. */
    CATEGORY_TOTAL,
    /** One total over another, from the rows that have both: see {@link Estimates#withRatio}. */
    RATIO,
    /** Quantiles at the chosen probabilities. */
    QUANTILE,
    /** The population's standard deviation, with the factor n/(n - 1) under the root. */
    SD,
    /** The exponential of the mean logarithm. Values must be positive. */
    GEOMETRIC_MEAN;

    boolean isCategorical() {
        return this == PROPORTION || this == CATEGORY_TOTAL;
    }

    /** Whether it is one total over another. */
    boolean isQuotient() {
        return this == MEAN || this == PROPORTION || this == RATIO;
    }

    /** Whether it grows with the weights. */
    boolean isTotal() {
        return this == COUNT || this == TOTAL || this == CATEGORY_TOTAL;
    }
}
