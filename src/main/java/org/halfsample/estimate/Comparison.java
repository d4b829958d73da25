package org.halfsample.estimate;

import org.jspecify.annotations.Nullable;

/** Which groups of one grouping column are compared, within each group of the other columns. */
public final class Comparison {
    private final String column;
    private final @Nullable String reference;
    private final boolean rest;

    private Comparison(String column, @Nullable String reference, boolean rest) {
        this.column = column;
        this.reference = reference;
        this.rest = rest;
    }

    /**
     * Compares every pair.
     *
     * @param column one of the grouping columns
     * @return the comparison
     */
    public static Comparison ofPairs(String column) {
        return new Comparison(column, null, false);
    }

    /**
     * Compares each group with one.
     *
     * @param column one of the grouping columns
     * @param reference that group's value or value label
     * @return the comparison
     */
    public static Comparison againstReference(String column, String reference) {
        return new Comparison(column, reference, false);
    }

    /**
     * Compares each group with all the others taken as one. That is offered for totals, means, proportions and ratios.
     *
     * @param column one of the grouping columns
     * @return the comparison
     */
    public static Comparison againstRest(String column) {
        return new Comparison(column, null, true);
    }

    String column() {
        return column;
    }

    @Nullable
    String reference() {
        return reference;
    }

    boolean isWithRest() {
        return rest;
    }
}
