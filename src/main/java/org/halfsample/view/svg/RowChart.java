package org.halfsample.view.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.halfsample.report.Figure;
import org.halfsample.table.Internal;

/**
 * A chart with a labelled row for each item, and its figures at the right: dots with intervals, a forest plot, pairs
 * of values before and after, or box plots. All its pages have the same axis.
 *
 * @param unit that of the axis
 * @param measure the axis's title
 * @param reference a value that the axis reaches and marks by a line; NaN for none
 */
@Internal
public record RowChart(Axis.Unit unit, String measure, double reference) {
    private static final int ROWS_ON_A_PAGE = 24;
    private static final int WIDEST_LABEL = 230;
    private static final int WIDEST_FIGURES = 270;
    private static final int PADDING = 9;
    private static final int INDENT = 12;

    /**
     * One row.
     *
     * @param section the title of the rows that it belongs to; may be empty
     * @param label its own name
     * @param point its estimate, or the median of a box
     * @param others nothing; or the value before; or the least value, the lower whisker, the two quartiles, the upper
     *     whisker and the greatest value
     */
    public record Item(String section, String label, Point point, List<Double> others) {
        String figures() {
            return (point.flagged() + " " + point.interval()).strip();
        }
    }

    /** Draws the items on as many pages as they need. */
    public List<Figure> draw(Caption caption, List<Item> items) {
        DoubleStream values = items.stream()
                .flatMapToDouble(item -> DoubleStream.concat(
                        item.point.extent(), item.others.stream().mapToDouble(Double::doubleValue)));
        Axis axis = Axis.over(DoubleStream.concat(values, DoubleStream.of(reference)), unit);
        return Canvas.paged(caption, items, ROWS_ON_A_PAGE, (words, page) -> page(words, page, axis));
    }

    private Figure page(Caption caption, List<Item> items, Axis axis) {
        Canvas canvas = new Canvas(
                caption.noting(Point.cautions(items.stream().map(Item::point).toList())));
        if (items.get(0).others.size() == 1) {
            canvas.key(
                    "",
                    List.of("Before", "After"),
                    (series, x, y) -> Pen.of(1 - series).symbol(canvas, x, y, series == 0));
        }
        double labels =
                Math.min(WIDEST_LABEL, widest(items.stream().map(Item::label).toList()) + 2);
        double figures = Math.min(
                WIDEST_FIGURES, widest(items.stream().map(Item::figures).toList()));
        List<Runnable> rows = new ArrayList<>();
        double top = canvas.take(0);
        Frame across = new Frame(canvas, Canvas.MARGIN + INDENT + labels + 20, top, Canvas.RIGHT - figures - 24, top);
        String section = "";
        for (Item item : items) {
            if (!item.section.equals(section)) {
                section = item.section;
                double y = canvas.take(section.isEmpty() ? PADDING : Canvas.LINE + PADDING);
                rows.add(() -> heading(canvas, item.section, y));
            }
            double indent = Canvas.MARGIN + (section.isEmpty() ? 0 : INDENT);
            List<String> lines = Lettering.wrap(item.label, labels, Canvas.TEXT, 3);
            double height = Math.max(item.others.size() > 1 ? 2 : 1, lines.size()) * Canvas.LINE + PADDING;
            double y = canvas.take(height);
            rows.add(() -> canvas.hover(item.point.tip(), 0, y, Canvas.WIDTH, height, () -> {
                canvas.lines(indent, y + height / 2 + 4 - (lines.size() - 1) * Canvas.LINE / 2.0, lines, Canvas.START);
                String text = String.join("", Lettering.wrap(item.figures(), figures + 1, Canvas.TEXT, 1));
                canvas.text(Canvas.RIGHT, y + height / 2 + 4, text, Canvas.END);
                mark(item, across, axis, y + height / 2);
            }));
        }
        Frame frame = new Frame(canvas, across.left(), top, across.right(), canvas.take(0));
        frame.below(axis, measure, true);
        if (!Double.isNaN(reference)) {
            canvas.line(frame.x(axis, reference), top, frame.x(axis, reference), frame.bottom(), Canvas.INK, "");
        }
        rows.forEach(Runnable::run);
        return canvas.finish();
    }

    private static double widest(List<String> texts) {
        return texts.stream()
                .mapToDouble(text -> Lettering.width(text, Canvas.TEXT))
                .max()
                .orElse(0);
    }

    private static void heading(Canvas canvas, String text, double y) {
        if (text.isEmpty()) {
            return;
        }
        canvas.rect(Canvas.MARGIN - 4, y + 3, Canvas.RIGHT - Canvas.MARGIN + 8, Canvas.LINE + 4, "#eef2f6", "none");
        canvas.lines(
                Canvas.MARGIN,
                y + Canvas.LINE + 2,
                Lettering.wrap(text, Canvas.WIDTH * 0.9, Canvas.TEXT, 1),
                Canvas.BOLD);
    }

    private static void mark(Item item, Frame frame, Axis axis, double y) {
        Canvas canvas = frame.canvas();
        Point point = item.point;
        if (!point.isKnown()) {
            return;
        }
        double x = frame.x(axis, point.value());
        double[] others =
                item.others.stream().mapToDouble(value -> frame.x(axis, value)).toArray();
        if (others.length > 1) {
            box(canvas, others, x, y);
        } else if (others.length == 1) {
            canvas.line(others[0], y, x, y, Canvas.INK, "");
            Pen.SECOND.symbol(canvas, others[0], y, true);
        }
        if (point.hasInterval()) {
            Pen.FIRST.stroke(
                    canvas,
                    "M" + Canvas.number(frame.x(axis, point.low())) + " " + Canvas.number(y) + "H"
                            + Canvas.number(frame.x(axis, point.high())));
        }
        if (others.length <= 1) {
            Pen.FIRST.symbol(canvas, x, y, point.isFlagged());
        }
    }

    private static void box(Canvas canvas, double[] places, double median, double y) {
        canvas.line(places[1], y, places[4], y, Canvas.INK, "");
        for (int end = 0; end < 2; end++) {
            double whisker = places[1 + 3 * end];
            canvas.line(whisker, y - 5, whisker, y + 5, Canvas.INK, "");
            if (places[5 * end] != whisker) {
                Pen.FIRST.symbol(canvas, places[5 * end], y, true);
            }
        }
        canvas.rect(places[2], y - 11, places[3] - places[2], 22, "#d6e4f3", Pen.FIRST.colour);
        canvas.line(median, y - 11, median, y + 11, Canvas.INK, " stroke-width=\"2.5\"");
    }
}
