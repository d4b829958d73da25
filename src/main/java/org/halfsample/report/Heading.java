package org.halfsample.report;

/**
 * A heading over one or more columns. A blank one joins the heading above or below it, if that has the same columns.
 *
 * @param text what it says
 * @param span the number of columns under it
 */
public record Heading(String text, int span) {
    /**
     * Checks the span.
     *
     * @param text what it says
     * @param span the number of columns under it
     * @throws IllegalArgumentException if that is less than 1
     */
    public Heading {
        if (span < 1) {
            throw new IllegalArgumentException("The heading '" + text + "' needs at least one column.");
        }
    }

    /**
     * Makes the heading of one column.
     *
     * @param text what it says
     * @return the heading
     */
    public static Heading of(String text) {
        return new Heading(text, 1);
    }
}
