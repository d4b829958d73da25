package org.halfsample.report;

import java.util.List;

/**
 * A sheet of a workbook, or a section of a page.
 *
 * @param name its name, which a workbook shortens and makes unique if it must
 * @param blocks its tables, charts and paragraphs, from the top down
 */
public record Sheet(String name, List<Block> blocks) {
    /**
     * Copies the blocks.
     *
     * @param name its name
     * @param blocks its tables and paragraphs
     */
    public Sheet {
        blocks = List.copyOf(blocks);
    }

    /**
     * Makes a sheet.
     *
     * @param name its name
     * @param blocks its tables and paragraphs, from the top down
     * @return the sheet
     */
    public static Sheet of(String name, Block... blocks) {
        return new Sheet(name, List.of(blocks));
    }

    /**
     * Gives a table a sheet of its own.
     *
     * @param table the table
     * @return a sheet with the table's name
     */
    public static Sheet of(LaidOutTable table) {
        return of(table.name(), table);
    }

    /** The title of the first table; empty if there is none. */
    String title() {
        return tables().stream().map(LaidOutTable::title).findFirst().orElse("");
    }

    List<LaidOutTable> tables() {
        return blocks.stream()
                .filter(LaidOutTable.class::isInstance)
                .map(LaidOutTable.class::cast)
                .toList();
    }
}
