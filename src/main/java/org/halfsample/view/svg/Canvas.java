package org.halfsample.view.svg;

import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.report.Figure;
import org.halfsample.report.Texts;

/** A chart while it is drawn, from the top down. All text passes through here, and is escaped. */
final class Canvas {
    static final int WIDTH = 760;
    static final int MARGIN = 16;
    static final int RIGHT = WIDTH - MARGIN;
    static final int TEXT = 12;
    static final int LINE = 15;
    static final String INK = "#1a1a1a";
    static final String GRID = "#dfe3e8";
    static final String WHITE = "#fff";
    static final String START = "";
    static final String MIDDLE = " text-anchor=\"middle\"";
    static final String END = " text-anchor=\"end\"";
    static final String BOLD = " font-weight=\"bold\"";
    static final String DASHED = " stroke-dasharray=\"5 3\"";

    private static final String MUTED = " fill=\"#555\"";
    private static final int TITLE = 16;
    private static final int NOTE = 11;
    private static final int KEY = 30;
    private static final int LONGEST_NAME = 120;

    private final StringBuilder svg = new StringBuilder();
    private final Caption caption;
    private double top = MARGIN;

    Canvas(Caption caption) {
        this.caption = caption;
        paragraph(caption.title(), TITLE, BOLD + " fill=\"#1f3a5f\"", 3);
        paragraph(caption.subtitle(), TEXT + 1, MUTED, 3);
        top += 8;
    }

    /** Cuts items into as few runs as hold them, of about equal length. */
    static <T> List<List<T>> split(List<T> items, int most) {
        int runs = (items.size() + most - 1) / most;
        return IntStream.range(0, runs)
                .mapToObj(at -> items.subList(at * items.size() / runs, (at + 1) * items.size() / runs))
                .toList();
    }

    /** Cuts items into pages, and draws each. */
    static <T> List<Figure> paged(Caption caption, List<T> items, int most, Page<T> page) {
        List<List<T>> pages = split(items, most);
        return IntStream.range(0, Math.min(pages.size(), Caption.MOST_CHARTS + 1))
                .mapToObj(at -> page.draw(caption.page(at, pages.size()), pages.get(at)))
                .toList();
    }

    /** Draws some of a chart's items. */
    interface Page<T> {
        Figure draw(Caption caption, List<T> items);
    }

    static String number(double place) {
        long tenths = Math.round(place * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    /** Takes the next strip of some height, and gives its top. */
    double take(double height) {
        top += height;
        return top - height;
    }

    void paragraph(String text, int size, String style, int most) {
        double room = (RIGHT - MARGIN) / (style.contains(BOLD) ? 1.06 : 1);
        for (String line : Lettering.wrap(text, room, size, most)) {
            text(MARGIN, take(size + 4) + size, line, " font-size=\"" + size + "\"" + style);
        }
    }

    /** Names the series in rows, each behind the sample that is drawn at a place. */
    void key(String heading, List<String> names, Sample sample) {
        String lead = String.join("", Lettering.wrap(heading, WIDTH / 3.0, TEXT, 1));
        double y = take(LINE + 5) + LINE / 2.0;
        double x = MARGIN + (lead.isEmpty() ? 0 : Lettering.width(lead, TEXT) * 1.06 + 12);
        text(MARGIN, y + 4, lead, BOLD);
        for (int series = 0; series < names.size(); series++) {
            String name = String.join("", Lettering.wrap(names.get(series), WIDTH / 2.0, TEXT, 1));
            double width = KEY + Lettering.width(name, TEXT);
            if (x + width > RIGHT) {
                x = MARGIN;
                y = take(LINE + 5) + LINE / 2.0;
            }
            sample.draw(series, x + 12, y);
            text(x + KEY, y + 4, name, START);
            x += width + 14;
        }
    }

    /** Draws a series's sample around a point. */
    interface Sample {
        void draw(int series, double x, double y);
    }

    void text(double x, double y, String text, String style) {
        if (!text.isEmpty()) {
            svg.append("<text x=\"" + number(x) + "\" y=\"" + number(y) + "\"" + style + ">");
            svg.append(Texts.html(Texts.line(text))).append("</text>\n");
        }
    }

    /** Writes lines downwards from a first baseline. */
    void lines(double x, double y, List<String> lines, String style) {
        for (int line = 0; line < lines.size(); line++) {
            text(x, y + line * LINE, lines.get(line), style);
        }
    }

    void line(double x1, double y1, double x2, double y2, String colour, String style) {
        path("M" + number(x1) + " " + number(y1) + "L" + number(x2) + " " + number(y2), "none", colour, style);
    }

    void rect(double x, double y, double width, double height, String fill, String stroke) {
        svg.append("<rect x=\"" + number(x) + "\" y=\"" + number(y) + "\" width=\"" + number(width) + "\" height=\""
                + number(height) + "\" fill=\"" + fill + "\" stroke=\"" + stroke + "\"/>\n");
    }

    void path(CharSequence outline, String fill, String stroke, String style) {
        svg.append("<path d=\"").append(outline);
        svg.append("\" fill=\"" + fill + "\" stroke=\"" + stroke + "\"" + style + "/>\n");
    }

    /** Draws a mark that shows a text when the pointer is anywhere in a rectangle. */
    void hover(String tip, double x, double y, double width, double height, Runnable mark) {
        svg.append("<g><title>").append(Texts.html(tip)).append("</title>\n");
        svg.append("<rect x=\"" + number(x) + "\" y=\"" + number(y) + "\" width=\"" + number(width) + "\" height=\""
                + number(height) + "\" fill=\"none\" pointer-events=\"all\"/>\n");
        mark.run();
        svg.append("</g>\n");
    }

    /** An interval as an upright bar with caps, which shows on any fill. */
    void whisker(double x, double from, double to, double cap) {
        String ends = "m" + number(-cap) + " 0h" + number(2 * cap);
        String start = "M" + number(x) + " " + number(from);
        String outline = start + ends + start + "V" + number(to) + ends;
        path(outline, "none", WHITE, " stroke-width=\"2.6\"");
        path(outline, "none", INK, " stroke-width=\"1.1\"");
    }

    Figure finish() {
        top += 6;
        caption.notes().forEach(note -> paragraph(note, NOTE, MUTED, 6));
        String name = String.join("", Lettering.wrap(caption.name(), LONGEST_NAME / 2.0, 1, 1));
        return new Figure(name, WIDTH, (int) Math.ceil(top + MARGIN), svg.toString());
    }
}
