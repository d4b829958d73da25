package org.halfsample.view;

/** The ways to draw estimates along a numeric column, in the band of their intervals. */
public enum Curve {
    /** Straight lines from one estimate to the next. */
    LINE,
    /** Percentages that hold until the next value, as in a survival curve. */
    STEPS,
    /** Percentages on both axes, with the line of equality. */
    LORENZ
}
