package org.halfsample.report;

/**
 * Text between tables.
 *
 * @param kind how it is set
 * @param text what it says, which is never read as markup
 */
public record Paragraph(Kind kind, String text) implements Block {
    /** The ways to set a paragraph. */
    public enum Kind {
        /** Running text. */
        TEXT,
        /** The title of what follows. */
        HEADING,
        /** Lines of a program, whose breaks and spaces are kept. */
        CODE
    }

    /**
     * Makes running text.
     *
     * @param text what it says
     * @return the paragraph
     */
    public static Paragraph of(String text) {
        return new Paragraph(Kind.TEXT, text);
    }

    /**
     * Makes the title of what follows.
     *
     * @param text what it says
     * @return the paragraph
     */
    public static Paragraph heading(String text) {
        return new Paragraph(Kind.HEADING, text);
    }

    /**
     * Makes a listing.
     *
     * @param lines the lines of a program
     * @return the paragraph
     */
    public static Paragraph code(String lines) {
        return new Paragraph(Kind.CODE, lines);
    }
}
