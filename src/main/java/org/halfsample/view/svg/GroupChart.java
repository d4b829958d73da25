package org.halfsample.view.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.halfsample.report.Figure;
import org.halfsample.table.Internal;

/**
 * A chart of series over categories that stand side by side, as grouped bars or as lines. More series than can be told
 * apart go to further pages, which have the same axis.
 *
 * @param unit that of the upright axis
 * @param measure that axis's title
 * @param categoryTitle what the categories are
 * @param seriesTitle what the series are
 */
@Internal
public record GroupChart(Axis.Unit unit, String measure, String categoryTitle, String seriesTitle) {
    // The white rim keeps a grid line out of the digits.
    private static final String VALUE = " font-size=\"11\" stroke=\"#fff\" stroke-width=\"3\" paint-order=\"stroke\"";
    private static final int HEIGHT = 270;
    private static final int MOST_BARS = 24;
    private static final int MOST_CATEGORIES = 10;
    private static final int MOST_POINTS = 60;
    private static final int WIDEST_BAR = 72;

    /** An estimate in its category and series. Both are shown in the order of their first item. */
    public record Item(String category, String series, Point point) {}

    /** Draws bars from zero, each with its value. */
    public List<Figure> bars(Caption caption, List<Item> items) {
        int series = Math.min(Pen.COUNT, series(items).size());
        return pages(caption, items, Math.min(MOST_CATEGORIES, MOST_BARS / series), true);
    }

    /** Draws a line through each series. */
    public List<Figure> lines(Caption caption, List<Item> items) {
        return pages(caption, items, MOST_POINTS, false);
    }

    private static List<String> series(List<Item> items) {
        return items.stream().map(Item::series).distinct().toList();
    }

    private List<Figure> pages(Caption caption, List<Item> items, int most, boolean bars) {
        DoubleStream zero = bars || unit == Axis.Unit.PERCENT ? DoubleStream.of(0) : DoubleStream.empty();
        Axis axis =
                Axis.over(DoubleStream.concat(zero, items.stream().flatMapToDouble(item -> item.point.extent())), unit);
        List<String> categories = items.stream().map(Item::category).distinct().toList();
        List<String> series = series(items);
        List<Page> pages = new ArrayList<>();
        for (List<String> some : Canvas.split(series, Pen.COUNT)) {
            Canvas.split(categories, most).forEach(shown -> pages.add(new Page(shown, some, axis, bars)));
        }
        return Canvas.paged(caption, pages, 1, (words, one) -> draw(words, items, one.get(0), series.size() > 1));
    }

    private record Page(List<String> categories, List<String> series, Axis axis, boolean bars) {}

    private Figure draw(Caption caption, List<Item> all, Page page, boolean keyed) {
        List<Item> items = all.stream()
                .filter(item -> page.categories.contains(item.category) && page.series.contains(item.series))
                .sorted(Comparator.comparingInt(item -> page.categories.indexOf(item.category)))
                .toList();
        Canvas canvas = new Canvas(
                caption.noting(Point.cautions(items.stream().map(Item::point).toList())));
        if (keyed) {
            canvas.key(seriesTitle, page.series, (series, x, y) -> sample(canvas, Pen.of(series), x, y, page.bars));
        }
        Frame frame = Frame.upright(canvas, page.axis, measure, HEIGHT);
        frame.below(page.categories, categoryTitle);
        if (page.bars) {
            items.forEach(item -> bar(item, frame, page));
        } else {
            page.series.forEach(series -> line(series, items, frame, page));
            items.forEach(item -> dot(item, frame, page));
        }
        return canvas.finish();
    }

    private static void sample(Canvas canvas, Pen pen, double x, double y, boolean bar) {
        if (bar) {
            pen.bar(canvas, x - 10, y - 7, 20, 14);
        } else {
            pen.stroke(canvas, "M" + Canvas.number(x - 14) + " " + Canvas.number(y) + "h28");
            pen.symbol(canvas, x, y, false);
        }
    }

    /** The width that one series takes within a category. */
    private static double lane(Frame frame, Page page) {
        double room = frame.slot(page.categories.size()) / page.series.size();
        return page.bars ? Math.min(WIDEST_BAR, room * 0.82) : Math.min(10, room * 0.6);
    }

    private static double x(Item item, Frame frame, Page page) {
        return frame.left()
                + (page.categories.indexOf(item.category) + 0.5) * frame.slot(page.categories.size())
                + (page.series.indexOf(item.series) - (page.series.size() - 1) / 2.0) * lane(frame, page);
    }

    private static void bar(Item item, Frame frame, Page page) {
        Canvas canvas = frame.canvas();
        Point point = item.point;
        double x = x(item, frame, page);
        double lane = lane(frame, page);
        double base = frame.y(page.axis, 0);
        double y = point.isKnown() ? frame.y(page.axis, point.value()) : base;
        canvas.hover(point.tip(), x - lane / 2, frame.top(), lane, HEIGHT, () -> {
            Pen.of(page.series.indexOf(item.series))
                    .bar(canvas, x - lane / 2 + 1.5, Math.min(y, base), lane - 3, Math.abs(y - base));
            double top = Math.min(y, base);
            if (point.hasInterval()) {
                canvas.whisker(x, frame.y(page.axis, point.low()), frame.y(page.axis, point.high()), 4);
                top = Math.min(top, frame.y(page.axis, point.high()));
            }
            // The axis has the sign. A value that has no room leaves its flag, and still shows on hovering.
            String label = point.isKnown() ? point.flagged().replace("%", "") : "–";
            boolean fits = Lettering.width(label, Canvas.TEXT - 1) <= lane + 4;
            canvas.text(x, top - 5, fits ? label : point.caution().mark(), Canvas.MIDDLE + VALUE);
        });
    }

    /** The line has a gap where an estimate is lacking. */
    private static void line(String series, List<Item> items, Frame frame, Page page) {
        StringBuilder outline = new StringBuilder();
        int last = Integer.MIN_VALUE;
        for (Item item : items) {
            if (item.series.equals(series) && item.point.isKnown()) {
                int at = page.categories.indexOf(item.category);
                outline.append(at == last + 1 ? "L" : "M").append(Canvas.number(x(item, frame, page)));
                outline.append(' ').append(Canvas.number(frame.y(page.axis, item.point.value())));
                last = at;
            }
        }
        Pen.of(page.series.indexOf(series)).stroke(frame.canvas(), outline);
    }

    private static void dot(Item item, Frame frame, Page page) {
        Canvas canvas = frame.canvas();
        Point point = item.point;
        double x = x(item, frame, page);
        double y = frame.y(page.axis, point.value());
        Pen pen = Pen.of(page.series.indexOf(item.series));
        if (point.isKnown()) {
            canvas.hover(point.tip(), x - 7, y - 7, 14, 14, () -> {
                if (point.hasInterval()) {
                    canvas.line(
                            x, frame.y(page.axis, point.low()), x, frame.y(page.axis, point.high()), pen.colour, "");
                }
                pen.symbol(canvas, x, y, point.isFlagged());
                canvas.text(x + 6, y - 4, point.caution().mark(), Canvas.START);
            });
        }
    }
}
