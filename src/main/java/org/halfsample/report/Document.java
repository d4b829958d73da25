package org.halfsample.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.halfsample.file.disk.Failures;
import org.halfsample.file.disk.OutputFiles;
import org.halfsample.table.InputException;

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

    /** {@return the charts of all sheets, in order} */
    public List<Figure> figures() {
        return sheets.stream()
                .flatMap(sheet -> sheet.blocks().stream())
                .filter(Figure.class::isInstance)
                .map(Figure.class::cast)
                .toList();
    }

    /** For a format that shows no charts. A sheet that has nothing else is left out. */
    Document withoutCharts() {
        List<Sheet> kept = sheets.stream()
                .map(sheet -> new Sheet(
                        sheet.name(),
                        sheet.blocks().stream()
                                .filter(block -> !(block instanceof Figure))
                                .toList()))
                .filter(sheet -> !sheet.blocks().isEmpty())
                .toList();
        return new Document(title, kept);
    }

    /**
     * Writes the document in the format that the file's name promises: .xlsx, .html, .md, or otherwise plain text. A
     * further .gz packs it. The file is replaced only once all of it is written.
     *
     * @param file where it goes
     * @throws InputException if the name promises another format, such as .pdf, or the file cannot be written
     */
    public void write(Path file) {
        DocumentFormat format = DocumentFormat.of(file);
        OutputFiles output = new OutputFiles(List.of());
        try {
            output.write(file, out -> format.write(this, out));
            output.commit();
        } catch (IOException e) {
            throw Failures.unwritable(file, e);
        } finally {
            output.close();
        }
    }

    /** {@return the document as a terminal shows it} */
    @Override
    public String toString() {
        return TextTable.of(withoutCharts());
    }
}
