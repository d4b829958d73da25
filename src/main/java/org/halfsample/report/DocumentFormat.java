package org.halfsample.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.halfsample.file.disk.Endings;
import org.halfsample.table.InputException;

/** The forms in which a document is written. In each, users' labels stay text and never become markup or formulas. */
public enum DocumentFormat {
    /** Aligned text, for a terminal. */
    TEXT,
    /** An xlsx workbook with a contents sheet, unrounded numbers with their formats, and frozen headings. */
    WORKBOOK,
    /** One accessible page, with no script and no outside address. */
    HTML,
    /** Markdown with GitHub's tables. */
    MARKDOWN;

    /**
     * Finds the format that a file's name promises, within any .gz.
     *
     * @param file a name that ends in .xlsx, .html, .htm or .md; or one that promises nothing, such as .txt, for text
     * @return the format
     * @throws InputException if the name promises another one
     */
    public static DocumentFormat of(Path file) {
        Endings.require(file, "A laid-out table", "xlsx", "html", "htm", "md");
        return switch (Endings.format(file)) {
            case "xlsx" -> WORKBOOK;
            case "html", "htm" -> HTML;
            case "md" -> MARKDOWN;
            default -> TEXT;
        };
    }

    /**
     * Writes a document, as UTF-8 if it is no workbook, and flushes the stream, which stays open.
     *
     * @param document the tables and paragraphs
     * @param out where they go
     * @throws IOException if the stream fails
     * @throws InputException if a table is larger than a workbook can hold
     */
    public void write(Document document, OutputStream out) throws IOException {
        if (this == WORKBOOK) {
            Book.write(document.withoutCharts(), out);
        } else {
            out.write(text(document).getBytes(StandardCharsets.UTF_8));
        }
        out.flush();
    }

    /**
     * Writes a document as characters, and flushes the writer, which stays open.
     *
     * @param document the tables and paragraphs
     * @param out where they go
     * @throws IOException if the writer fails
     * @throws UnsupportedOperationException for a workbook, which needs a stream of bytes
     */
    public void write(Document document, Writer out) throws IOException {
        out.write(text(document));
        out.flush();
    }

    private String text(Document document) {
        return switch (this) {
            case TEXT -> document.toString();
            case HTML -> HtmlPage.of(document);
            case MARKDOWN -> Markdown.of(document.withoutCharts());
            case WORKBOOK -> throw new UnsupportedOperationException("A workbook is written to a stream of bytes.");
        };
    }
}
