package org.halfsample.design.step;

import org.halfsample.design.Distance;
import org.halfsample.table.Internal;

/**
 * A calibration factor as a function of u = xᵀλ. It is 1 at 0, where its slope is 1.
 *
 * @param distance the form of the function
 * @param lower the lower bound of the logit, or of the linear function if it has bounds; below 1
 * @param upper the upper bound, above 1; 0 if there are none
 */
@Internal
public record Link(Distance distance, double lower, double upper) {
    /** The factor. */
    public double factor(double u) {
        return switch (distance) {
            case RAKING -> Math.exp(u);
            case LINEAR -> upper > 0 ? Math.max(lower, Math.min(upper, 1 + u)) : 1 + u;
            case LOGIT -> lower + (upper - lower) / (1 + (upper - 1) / (1 - lower) * Math.exp(-steepness() * u));
        };
    }

    /** The function's slope where it has this value. */
    public double slope(double factor) {
        return switch (distance) {
            case RAKING -> factor;
            case LINEAR -> isTruncated() && (factor <= lower || factor >= upper) ? 0 : 1;
            case LOGIT -> (factor - lower) * (upper - factor) / ((1 - lower) * (upper - 1));
        };
    }

    /** Whether it is a straight line that is cut off at the bounds. */
    public boolean isTruncated() {
        return distance == Distance.LINEAR && upper > 0;
    }

    private double steepness() {
        return (upper - lower) / ((1 - lower) * (upper - 1));
    }
}
