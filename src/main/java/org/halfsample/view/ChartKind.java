package org.halfsample.view;

/** The ways to draw estimates. Each shows their intervals. */
public enum ChartKind {
    /** A row for each estimate. For a model's terms, differences and contrasts this is a forest plot. */
    DOTS,
    /** Upright bars, grouped by the last of several groups or by the categories. */
    BARS,
    /** A line over the group that is ordered, or else over the first. */
    LINE
}
