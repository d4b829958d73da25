package org.halfsample.model.terms;

/**
 * How finely a variable was recorded: to so many decimals, or in single precision. Shares that add up to 1 but for
 * such rounding are collinear. Other whole numbers are taken to be exact.
 */
final class Resolution {
    private static final double FINEST = 1e15;
    private static final double LARGEST_EXACT_FLOAT = 1 << 24;

    private double scale = 1;
    private double largest;
    private boolean single = true;

    void note(double value) {
        while (scale < FINEST && Math.rint(value * scale) / scale != value) {
            scale *= 10;
        }
        largest = Math.max(largest, Math.abs(value));
        single &= (float) value == value;
    }

    /** The most by which recording may have moved a value. */
    double step() {
        boolean whole = scale == 1;
        return Math.max(
                whole ? 0 : 1 / scale,
                single && (!whole || largest > LARGEST_EXACT_FLOAT) ? 2 * Math.ulp((float) largest) : 0);
    }
}
