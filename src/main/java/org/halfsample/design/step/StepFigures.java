package org.halfsample.design.step;

import java.util.stream.DoubleStream;
import org.halfsample.table.Internal;

/**
 * What an adjustment did to the full sample's weights, for the methods text.
 *
 * @param kishBefore Kish's design effect of the unequal weights, n Σw² / (Σw)²
 */
@Internal
public record StepFigures(
        double totalBefore,
        double totalAfter,
        double leastFactor,
        double mostFactor,
        double kishBefore,
        double kishAfter) {
    /** Whether all are defined, which they are not if the weights add up to 0. */
    public boolean isFinite() {
        return DoubleStream.of(totalBefore, totalAfter, leastFactor, mostFactor, kishBefore, kishAfter)
                .allMatch(Double::isFinite);
    }
}
