package org.halfsample.report;

/**
 * A note under a table.
 *
 * @param mark the flag that it explains; empty for a note on the whole table
 * @param text what it says
 */
public record Footnote(String mark, String text) {
    /**
     * Makes a note on the whole table.
     *
     * @param text what it says
     * @return the note
     */
    public static Footnote of(String text) {
        return new Footnote("", text);
    }

    /** {@return the note as it is printed} */
    @Override
    public String toString() {
        return mark.isEmpty() ? text : mark + " " + text;
    }
}
