package org.halfsample.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Tables and paragraphs that go into one file.
 *
 * @param title the title of the whole; may be empty
 * @param sheets its sheets or sections, in order
 */
public record Document(String title, List<Sheet> sheets) {
    /**
     * Copies the sheets.
     *
     * @param title the title of the whole
     * @param sheets its sheets or sections
     */
    public Document {
        sheets = List.copyOf(sheets);
    }

    /**
     * Makes a document without a title.
     *
     * @param tables its tables, each on a sheet of its own
     * @return the document
     */
    public static Document of(LaidOutTable... tables) {
        return new Document("", Arrays.stream(tables).map(Sheet::of).toList());
    }

    /**
     * Sets the title.
     *
     * @param text the title of the whole
     * @return the document with it
     */
    public Document withTitle(String text) {
        return new Document(text, sheets);
    }

    /**
     * Adds a sheet at the end.
     *
     * @param sheet the further sheet
     * @return the document with it
     */
    public Document with(Sheet sheet) {
        List<Sheet> all = new ArrayList<>(sheets);
        all.add(sheet);
        return new Document(title, all);
    }
}
