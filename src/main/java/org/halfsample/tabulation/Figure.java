package org.halfsample.tabulation;

/** What the cells of a categorical variable or a set hold. */
public enum Figure {
    /** The category's share of the column's group. */
    COLUMN_PERCENT,
    /** The group's share of the category, among the groups of its banner. */
    ROW_PERCENT,
    /** The cell's share of all groups of its banner. */
    OVERALL_PERCENT,
    /** The estimated number in the population. */
    COUNT
}
