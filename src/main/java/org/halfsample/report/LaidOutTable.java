package org.halfsample.report;

import java.util.ArrayList;
import java.util.List;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Table;

/**
 * A table as it is published, with real numbers in its cells. The labels of its rows, the stubs, stand left of its
 * columns; a table whose stubs are all empty has no such column.
 *
 * @param name a short name, for a sheet and a list of contents
 * @param title what stands above it; may be empty
 * @param subtitle what stands under the title, such as the unit; may be empty
 * @param stubHeading what stands above the stubs; may be empty
 * @param headings the rows of headings from the top down, each of which covers all columns but the stubs
 * @param rows the body
 * @param footnotes what stands under it
 */
public record LaidOutTable(
        String name,
        String title,
        String subtitle,
        String stubHeading,
        List<List<Heading>> headings,
        List<Row> rows,
        List<Footnote> footnotes)
        implements Block {
    /**
     * Checks that headings and rows have the same columns.
     *
     * @param name a short name
     * @param title what stands above it
     * @param subtitle what stands under the title
     * @param stubHeading what stands above the stubs
     * @param headings at least one row of headings
     * @param rows the body
     * @param footnotes what stands under it
     * @throws IllegalArgumentException if they do not
     */
    public LaidOutTable {
        headings = headings.stream().map(List::copyOf).toList();
        rows = List.copyOf(rows);
        footnotes = List.copyOf(footnotes);
        int columns = headings.isEmpty() ? -1 : width(headings.get(0));
        if (columns < 0 || headings.stream().anyMatch(line -> width(line) != columns)) {
            throw new IllegalArgumentException("A table needs headings, each row of which covers all its columns.");
        }
        for (Row row : rows) {
            if (row.cells().size() != columns && !(row.cells().isEmpty() && row.kind() == Row.Kind.SECTION)) {
                throw new IllegalArgumentException("The row '" + row.stub() + "' has "
                        + row.cells().size() + " cells, but the table has " + columns + " columns.");
            }
        }
    }

    /**
     * Makes a table without a title or notes.
     *
     * @param name a short name, for a sheet and a list of contents
     * @param headings the rows of headings from the top down, each of which covers all columns but the stubs
     * @param rows the body
     * @return the table
     * @throws IllegalArgumentException if headings and rows do not have the same columns
     */
    public static LaidOutTable of(String name, List<List<Heading>> headings, List<Row> rows) {
        return new LaidOutTable(name, "", "", "", headings, rows, List.of());
    }

    /**
     * Lays out any table as it is: every column under its own name, and numbers with a format that suits their column.
     *
     * @param name a short name, for a sheet and a list of contents
     * @param table the rows
     * @return a table without stubs, a title or notes
     * @throws InputException if it has more than 500,000 cells
     */
    public static LaidOutTable from(String name, DataSource table) {
        return TidyLayout.of(name, table);
    }

    private static int width(List<Heading> line) {
        return line.stream().mapToInt(Heading::span).sum();
    }

    /** {@return the number of columns, without the stubs} */
    public int columnCount() {
        return width(headings.get(0));
    }

    /**
     * Renames the table.
     *
     * @param text a short name, for a sheet and a list of contents
     * @return the table with it
     */
    public LaidOutTable withName(String text) {
        return new LaidOutTable(text, title, subtitle, stubHeading, headings, rows, footnotes);
    }

    /**
     * Sets the title.
     *
     * @param text what stands above the table
     * @return the table with it
     */
    public LaidOutTable withTitle(String text) {
        return new LaidOutTable(name, text, subtitle, stubHeading, headings, rows, footnotes);
    }

    /**
     * Sets the subtitle.
     *
     * @param text what stands under the title
     * @return the table with it
     */
    public LaidOutTable withSubtitle(String text) {
        return new LaidOutTable(name, title, text, stubHeading, headings, rows, footnotes);
    }

    /**
     * Sets the heading of the stubs.
     *
     * @param text what stands above them
     * @return the table with it
     */
    public LaidOutTable withStubHeading(String text) {
        return new LaidOutTable(name, title, subtitle, text, headings, rows, footnotes);
    }

    /**
     * Adds notes behind those that the table has.
     *
     * @param notes the further notes
     * @return the table with them
     */
    public LaidOutTable withFootnotes(List<Footnote> notes) {
        List<Footnote> all = new ArrayList<>(footnotes);
        all.addAll(notes);
        return new LaidOutTable(name, title, subtitle, stubHeading, headings, rows, all);
    }

    /** Whether there is a column of stubs. */
    boolean hasStubs() {
        return !stubHeading.isEmpty()
                || rows.stream().anyMatch(row -> !row.stub().isEmpty());
    }

    /**
     * Gives the cells as they are printed. Each column is named by all the headings above it, and the footnotes follow
     * as rows of the first column.
     *
     * @return a table of texts
     */
    public Table toTable() {
        return new FlatTable(this).table();
    }

    /** {@return the table as a terminal shows it, with no line break after the last line} */
    @Override
    public String toString() {
        return TextTable.of(this);
    }
}
