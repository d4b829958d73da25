package org.halfsample.diagnostic;

import org.halfsample.design.weights.RowWeights;
import org.halfsample.table.InputException;

/** The spread of a design's full-sample weights other than 0, over a scan. */
final class WeightSpread {
    private final RowWeights weights;
    private long rows;
    private double mean;
    private double squares;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    WeightSpread(RowWeights weights) {
        this.weights = weights;
    }

    void add(int count) {
        weights.read(count);
        double[] full = weights.full();
        for (int i = 0; i < count; i++) {
            if (full[i] != 0) {
                double departure = full[i] - mean;
                mean += departure / ++rows;
                squares += departure * (full[i] - mean);
                least = Math.min(least, full[i]);
                most = Math.max(most, full[i]);
            }
        }
    }

    /** The figures of {@link WeightingReport#STEP_SCHEMA}. */
    Object[] figures() {
        if (rows == 0) {
            throw new InputException(
                    "No row of the data has a weight.", "Check the weight column, and any filter before this step.");
        }
        double relative = squares / rows / (mean * mean);
        return new Object[] {
            rows, mean * rows, least, mean, most, Math.sqrt(relative), 1 + relative, rows / (1 + relative)
        };
    }
}
