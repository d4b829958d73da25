package org.halfsample.view.svg;

import static org.halfsample.view.svg.Canvas.number;

/** The looks of a chart's series. Each differs from the others in its symbol, its dashes and its shade or hatching. */
enum Pen {
    FIRST("#1f5a96", "#1f5a96", "", "m-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0 -9 0"),
    SECOND("#b35900", "#f7cf9a", "8 4", "m-4 -4h8v8h-8z"),
    THIRD("#1b7755", Canvas.WHITE, "2 3", "m0 -5l5 9h-10z"),
    FOURTH("#6a4c9c", "#a48fc9", "10 3 2 3", "m0 -5.5l5.5 5.5l-5.5 5.5l-5.5 -5.5z"),
    FIFTH("#a62c48", Canvas.WHITE, "4 4", "m0 5l5 -9h-10z"),
    SIXTH("#444", Canvas.WHITE, "14 5", "m-1.7 -5h3.4v3.3h3.3v3.4h-3.3v3.3h-3.4v-3.3h-3.3v-3.4h3.3z");

    static final int COUNT = values().length;

    private static final int HATCH = 5;

    final String colour;
    private final String fill;
    private final String dashes;
    private final String symbol;

    Pen(String colour, String fill, String dashes, String symbol) {
        this.colour = colour;
        this.fill = fill;
        this.dashes = dashes;
        this.symbol = symbol;
    }

    static Pen of(int series) {
        return values()[series];
    }

    void symbol(Canvas canvas, double x, double y, boolean hollow) {
        canvas.path(
                "M" + number(x) + " " + number(y) + symbol,
                hollow ? Canvas.WHITE : colour,
                colour,
                " stroke-width=\"1.4\"");
    }

    void stroke(Canvas canvas, CharSequence outline) {
        String style = dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + "\"";
        canvas.path(outline, "none", colour, " stroke-width=\"2\"" + style);
    }

    /** The hatching is drawn line by line, since a pattern needs an id that other charts on a page may have too. */
    void bar(Canvas canvas, double x, double y, double width, double height) {
        canvas.rect(x, y, width, height, fill, colour);
        StringBuilder lines = new StringBuilder();
        for (int at = HATCH; this == THIRD && at < width + height; at += HATCH + 1) {
            double across = Math.min(at, width) - Math.max(0, at - height);
            lines.append("M" + number(x + Math.max(0, at - height)) + " " + number(y + Math.min(at, height)));
            lines.append("l" + number(across) + " " + number(-across));
        }
        for (int at = HATCH; (this == FIFTH || this == SIXTH) && at < height; at += HATCH) {
            lines.append("M" + number(x) + " " + number(y + at) + "h" + number(width));
        }
        for (int at = HATCH; this == SIXTH && at < width; at += HATCH) {
            lines.append("M" + number(x + at) + " " + number(y) + "v" + number(height));
        }
        if (!lines.isEmpty()) {
            canvas.path(lines, "none", colour, "");
        }
    }
}
