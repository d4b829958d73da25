package org.halfsample.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A cell of a laid-out table: a number or a text, and what follows it, as in 41.9%* (39.4, 44.3) BC. A suppressed cell
 * is an empty one with a flag, so that it holds no number.
 *
 * @param value the unrounded number; NaN if there is none
 * @param notation how the number is shown
 * @param text what is shown in place of a number; empty if there is one
 * @param flag the marks of footnotes, which follow the number directly
 * @param companions what follows, such as the standard error
 * @param letters the columns from which this one differs significantly
 */
public record Cell(
        double value, Notation notation, String text, String flag, List<Companion> companions, String letters) {
    /** A cell that shows nothing. */
    public static final Cell EMPTY = of("");

    /**
     * Checks that a cell is either a number or a text.
     *
     * @param value the unrounded number; NaN if there is none
     * @param notation how the number is shown
     * @param text what is shown in place of a number
     * @param flag the marks of footnotes
     * @param companions what follows the number
     * @param letters the significance letters
     * @throws IllegalArgumentException if it is both
     */
    public Cell {
        companions = List.copyOf(companions);
        if (!Double.isNaN(value) && !text.isEmpty()) {
            throw new IllegalArgumentException("A cell holds a number or a text, but not both.");
        }
    }

    /**
     * Makes a cell of a number.
     *
     * @param value the unrounded number; NaN shows nothing
     * @param notation how it is shown
     * @return the cell
     */
    public static Cell of(double value, Notation notation) {
        return new Cell(value, notation, "", "", List.of(), "");
    }

    /**
     * Makes a cell of text, which no format takes for a number, a formula or markup.
     *
     * @param text what it shows
     * @return the cell
     */
    public static Cell of(String text) {
        return new Cell(Double.NaN, Notation.plain(), text, "", List.of(), "");
    }

    /**
     * Adds a companion behind those that the cell has. One whose numbers are all NaN is left out.
     *
     * @param companion such as a standard error
     * @return the cell with it
     */
    public Cell with(Companion companion) {
        if (companion.values().stream().allMatch(number -> Double.isNaN(number))) {
            return this;
        }
        List<Companion> all = new ArrayList<>(companions);
        all.add(companion);
        return new Cell(value, notation, text, flag, all, letters);
    }

    /**
     * Adds a flag behind those that the cell has.
     *
     * @param mark the mark of a {@link Footnote}, such as an asterisk
     * @return the cell with it
     */
    public Cell withFlag(String mark) {
        return new Cell(value, notation, text, flag + mark, companions, letters);
    }

    /**
     * Sets the significance letters.
     *
     * @param columns the letters of the columns from which this one differs
     * @return the cell with them
     */
    public Cell withLetters(String columns) {
        return new Cell(value, notation, text, flag, companions, columns);
    }

    /** {@return whether the cell holds a number} */
    public boolean isNumber() {
        return !Double.isNaN(value);
    }

    /** The number or the text, without what follows. */
    String main() {
        return isNumber() ? notation.format(value) : text;
    }

    /** {@return the cell as it is printed} */
    @Override
    public String toString() {
        return Stream.of(Stream.of(main() + flag), companions.stream().map(Companion::toString), Stream.of(letters))
                .flatMap(parts -> parts)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
