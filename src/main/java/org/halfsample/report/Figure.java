package org.halfsample.report;

import java.util.List;
import org.halfsample.table.Internal;

/** A chart. A page shows it, and it can be saved as SVG; workbooks, Markdown and plain text leave it out. */
public final class Figure implements Block {
    private final String name;
    private final int width;
    private final int height;
    private final String drawing;

    /** Takes SVG elements in which all of the user's text is escaped. */
    @Internal
    public Figure(String name, int width, int height, String drawing) {
        this.name = name;
        this.width = width;
        this.height = height;
        this.drawing = drawing;
    }

    /**
     * Puts charts under each other.
     *
     * @param figures at least one
     * @return one figure, with the name of the first
     * @throws IndexOutOfBoundsException if there is none
     */
    public static Figure stacked(List<Figure> figures) {
        StringBuilder all = new StringBuilder();
        int width = 0;
        int top = 0;
        for (Figure figure : figures) {
            all.append("<g transform=\"translate(0 " + top + ")\">\n" + figure.drawing + "</g>\n");
            width = Math.max(width, figure.width);
            top += figure.height;
        }
        return new Figure(figures.get(0).name, width, top, all.toString());
    }

    /** {@return what the chart shows, in a few words} */
    public String name() {
        return name;
    }

    /** {@return the content of an SVG file, which has no script and needs no other file} */
    public String svg() {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height + "\" role=\"img\" aria-label=\"" + Texts.html(name)
                + "\" font-family=\"Arial, Helvetica, sans-serif\" font-size=\"12\" fill=\"#1a1a1a\">\n"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n" + drawing + "</svg>\n";
    }
}
