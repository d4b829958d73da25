package org.halfsample.predict;

/** A row's figure over the plausible values of its predictors, by Rubin's rules. A single value stays as it is. */
final class Mixture {
    private int count;
    private double mean;
    private double squares;
    private double variances;

    void clear() {
        count = 0;
        squares = 0;
        variances = 0;
    }

    void add(double value, double variance) {
        count++;
        if (count == 1) {
            mean = value;
        } else {
            double step = value - mean;
            mean += step / count;
            squares += step * (value - mean);
        }
        variances += variance;
    }

    double value() {
        return mean;
    }

    double se() {
        return Math.sqrt(variances / count + (count == 1 ? 0 : (1 + 1.0 / count) * squares / (count - 1)));
    }
}
