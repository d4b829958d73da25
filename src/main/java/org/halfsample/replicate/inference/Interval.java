package org.halfsample.replicate.inference;

import java.util.function.DoubleUnaryOperator;
import org.halfsample.table.Internal;

/**
 * A confidence interval. An unknown limit is NaN.
 *
 * @param low the lower limit
 * @param high the upper limit
 */
@Internal
public record Interval(double low, double high) {
    /** The interval of an increasing function of the statistic. */
    public Interval map(DoubleUnaryOperator function) {
        return new Interval(function.applyAsDouble(low), function.applyAsDouble(high));
    }
}
