package org.halfsample.report;

import java.util.List;

/**
 * What follows a cell's number, such as its standard error or interval. In a workbook each of its numbers has a column.
 *
 * @param kind how it is set off
 * @param values two numbers for a range, and otherwise one
 * @param notation how they are shown
 */
public record Companion(Kind kind, List<Double> values, Notation notation) {
    /** The ways to set a companion off. */
    public enum Kind {
        /** As in (1.2). */
        BRACKETS,
        /** As in ±2.4. */
        MARGIN,
        /** As in (39.4, 44.3). */
        RANGE
    }

    /**
     * Checks the numbers.
     *
     * @param kind how it is set off
     * @param values two numbers for a range, and otherwise one
     * @param notation how they are shown
     * @throws IllegalArgumentException if there are more or fewer
     */
    public Companion {
        values = List.copyOf(values);
        if (values.size() != (kind == Kind.RANGE ? 2 : 1)) {
            throw new IllegalArgumentException("A range has two numbers, and any other companion one.");
        }
    }

    /**
     * Sets a number in brackets, such as a standard error, a standard deviation or a count.
     *
     * @param value the number
     * @param notation how it is shown
     * @return the companion
     */
    public static Companion inBrackets(double value, Notation notation) {
        return new Companion(Kind.BRACKETS, List.of(value), notation);
    }

    /**
     * Sets a margin of error behind a plus-minus sign.
     *
     * @param value the margin
     * @param notation how it is shown
     * @return the companion
     */
    public static Companion margin(double value, Notation notation) {
        return new Companion(Kind.MARGIN, List.of(value), notation);
    }

    /**
     * Sets two limits in brackets, such as a confidence interval or the quartiles.
     *
     * @param lower the first limit
     * @param upper the second limit
     * @param notation how they are shown
     * @return the companion
     */
    public static Companion range(double lower, double upper, Notation notation) {
        return new Companion(Kind.RANGE, List.of(lower, upper), notation);
    }

    /** What stands before one of the numbers. */
    String before(int position) {
        return kind == Kind.MARGIN ? "±" : position == 0 ? "(" : "";
    }

    /** What stands behind one of the numbers. */
    String after(int position) {
        return kind == Kind.MARGIN ? "" : position == values.size() - 1 ? ")" : ",";
    }

    /** One of the numbers with its punctuation. A limit that is not known shows as a dash. */
    String text(int position) {
        double value = values.get(position);
        return before(position) + (Double.isNaN(value) ? "–" : notation.format(value)) + after(position);
    }

    /** {@return the companion as it is printed} */
    @Override
    public String toString() {
        return kind == Kind.RANGE ? text(0) + " " + text(1) : text(0);
    }
}
