package org.halfsample.tabulation;

import java.util.Objects;
import org.halfsample.analysis.Extent;
import org.halfsample.replicate.inference.Series;
import org.jspecify.annotations.Nullable;

/**
 * What is summed over some rows of one imputation.
 *
 * @param weights the total of their weights
 * @param values the weighted total of a shifted numeric variable; null for categories
 * @param rows how many have a full-sample weight
 * @param squaredWeights the sum of the squares of those weights
 * @param squaredValues the weighted sum of the variable's squares
 * @param extent where they lie in the design
 */
record Sums(
        Series weights,
        @Nullable Series values,
        long rows,
        double squaredWeights,
        double squaredValues,
        Extent extent) {
    /** The sums of no rows. */
    static Sums empty(int replicates) {
        Series zero = Series.constant(0, replicates);
        return new Sums(zero, zero, 0, 0, 0, Extent.NOWHERE);
    }

    Sums plus(Sums other) {
        return new Sums(
                weights.plus(other.weights),
                values == null || other.values == null ? null : values.plus(other.values),
                rows + other.rows,
                squaredWeights + other.squaredWeights,
                squaredValues + other.squaredValues,
                extent.and(other.extent));
    }

    /** The mean of the shifted variable. */
    Series mean() {
        return Objects.requireNonNull(values).over(weights);
    }

    /** The variable's standard deviation in the full sample, with the factor n/(n - 1) under the root. */
    double sd() {
        double total = weights.value(0);
        double mean = Objects.requireNonNull(values).value(0) / total;
        double variance = squaredValues / total - mean * mean;
        return rows < 2 ? Double.NaN : Math.sqrt(Math.max(0, variance) * rows / (rows - 1));
    }

    /** Kish's effective number of rows: the square of the weights' sum over the sum of their squares. */
    double effectiveRows() {
        return rows == 0 ? 0 : weights.value(0) * weights.value(0) / squaredWeights;
    }
}
