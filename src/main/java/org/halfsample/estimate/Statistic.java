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
    GEOMETRIC_MEAN,
    /** Gini's index. It and the statistics after it have their settings in {@link Estimates#withInequality}. */
    GINI,
    /** The shares of all income that the poorest parts of the population hold. */
    LORENZ,
    /** The share of all income in each slice of the population, such as its fifths. */
    QUANTILE_SHARE,
    /** The income of the top of the population over that of its bottom. */
    SHARE_RATIO,
    /** Theil's index T. Values must not be negative. */
    THEIL,
    /** Theil's index L. Values must be positive. */
    MEAN_LOG_DEVIATION,
    /** Atkinson's index. Values must not be negative, and from an aversion of 1 they must be positive. */
    ATKINSON,
    /** The share strictly below the poverty line. */
    POVERTY_RATE,
    /** The mean shortfall as a fraction of the line, in which those who are not poor count as 0. */
    POVERTY_GAP,
    /** The mean square of that shortfall. */
    POVERTY_SEVERITY,
    /** A poverty line that is a share of the median. It is the whole population's in every group. */
    POVERTY_THRESHOLD;

    /** Whether it is one of inequality or poverty. */
    boolean isOfIncomes() {
        return compareTo(GINI) >= 0;
    }

    boolean isPoverty() {
        return this == POVERTY_RATE || this == POVERTY_GAP || this == POVERTY_SEVERITY;
    }

    /** Whether it is a share of the population, with the intervals and the reliability of one. */
    boolean isProportion() {
        return this == PROPORTION || this == POVERTY_RATE;
    }

    boolean isCategorical() {
        return this == PROPORTION || this == CATEGORY_TOTAL;
    }

    /** Whether it is one total over another. */
    boolean isQuotient() {
        return this == MEAN || this == PROPORTION || this == RATIO || isPoverty();
    }

    /** Whether it grows with the weights. */
    boolean isTotal() {
        return this == COUNT || this == TOTAL || this == CATEGORY_TOTAL;
    }
}
