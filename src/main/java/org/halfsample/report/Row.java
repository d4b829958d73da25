package org.halfsample.report;

import java.util.List;

/**
 * A row of a laid-out table.
 *
 * @param kind its part in the table
 * @param stub its label, at the left
 * @param indent how many steps the label is set in
 * @param cells one for each column; a section may have none
 */
public record Row(Kind kind, String stub, int indent, List<Cell> cells) {
    private static final int DEEPEST = 15;

    /** The parts that a row can have in its table. */
    public enum Kind {
        /** Ordinary figures. */
        DATA,
        /** The bold title of the rows that follow, such as a question. It may have cells, such as a p-value. */
        SECTION,
        /** A total or a net, in bold. */
        TOTAL,
        /** A sample size or a test, in italics. */
        BASE
    }

    /**
     * Checks the indent.
     *
     * @param kind its part in the table
     * @param stub its label
     * @param indent from 0 to 15
     * @param cells one for each column
     * @throws IllegalArgumentException if the indent is outside that range
     */
    public Row {
        cells = List.copyOf(cells);
        if (indent < 0 || indent > DEEPEST) {
            throw new IllegalArgumentException("A label is set in by 0 to " + DEEPEST + " steps, not " + indent + ".");
        }
    }

    /**
     * Makes a row of figures.
     *
     * @param stub its label
     * @param cells one for each column
     * @return the row, not set in
     */
    public static Row of(String stub, List<Cell> cells) {
        return new Row(Kind.DATA, stub, 0, cells);
    }

    /**
     * Makes the title of the rows that follow.
     *
     * @param title what it says
     * @return a row without cells
     */
    public static Row section(String title) {
        return new Row(Kind.SECTION, title, 0, List.of());
    }

    /**
     * Sets the label in.
     *
     * @param steps from 0 to 15
     * @return the row with that indent
     */
    public Row withIndent(int steps) {
        return new Row(kind, stub, steps, cells);
    }

    /**
     * Reads a cell.
     *
     * @param column its position behind the stub, from 0
     * @return the cell, which is empty in a section without cells
     */
    public Cell cell(int column) {
        return cells.isEmpty() ? Cell.EMPTY : cells.get(column);
    }
}
