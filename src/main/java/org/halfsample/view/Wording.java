package org.halfsample.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.halfsample.report.Block;
import org.halfsample.report.Figure;
import org.halfsample.report.Footnote;
import org.halfsample.report.LaidOutTable;
import org.halfsample.report.Paragraph;
import org.halfsample.view.svg.Caption;

/**
 * The words that charts and tables cannot take from the results themselves.
 *
 * @param title the title; if it is empty, each chart makes its own
 * @param note what stands last under each chart and table, such as the source; may be empty
 * @param confidence the level at which the intervals were computed, such as 0.95; NaN if it is not known
 * @param labels what to call columns of the data, by their names
 */
public record Wording(String title, String note, double confidence, Map<String, String> labels) {
    /** No title, note or labels, and intervals of an unknown level. */
    public static final Wording NONE = new Wording("", "", Double.NaN, Map.of());

    /**
     * Copies the labels.
     *
     * @param title the title
     * @param note what stands last
     * @param confidence the level of the intervals
     * @param labels what to call columns of the data
     */
    public Wording {
        labels = Map.copyOf(labels);
    }

    /**
     * Sets the title.
     *
     * @param text what heads each chart and table
     * @return a copy with it
     */
    public Wording withTitle(String text) {
        return new Wording(text, note, confidence, labels);
    }

    /**
     * Sets the note.
     *
     * @param text what stands last under each chart and table
     * @return a copy with it
     */
    public Wording withNote(String text) {
        return new Wording(title, text, confidence, labels);
    }

    /**
     * States the level of the intervals. It changes no number.
     *
     * @param level that at which they were computed, such as 0.95
     * @return a copy with it
     */
    public Wording withConfidence(double level) {
        return new Wording(title, note, level, labels);
    }

    /**
     * Sets the labels of variables.
     *
     * @param byName what to call columns of the data
     * @return a copy with them
     */
    public Wording withLabels(Map<String, String> byName) {
        return new Wording(title, note, confidence, byName);
    }

    String label(String column) {
        return labels.getOrDefault(column, column);
    }

    /** A chart's own title gives way to the chosen one, but stays under it where it tells charts apart. */
    Caption caption(String name, String own, boolean several, List<String> notes) {
        List<String> all = new ArrayList<>(notes);
        all.add(note);
        return new Caption(name, title.isEmpty() ? own : title, title.isEmpty() || !several ? "" : own, all);
    }

    LaidOutTable titled(LaidOutTable table) {
        return table.withTitle(title).withFootnotes(note.isEmpty() ? List.of() : List.of(Footnote.of(note)));
    }

    /** The first charts, and a sentence if there are more. */
    static List<Block> limited(List<Figure> figures) {
        List<Block> blocks = new ArrayList<>(figures.subList(0, Math.min(figures.size(), Caption.MOST_CHARTS)));
        if (figures.size() > blocks.size()) {
            blocks.add(Paragraph.of("Only the first " + Caption.MOST_CHARTS + " charts are drawn."));
        }
        return blocks;
    }
}
