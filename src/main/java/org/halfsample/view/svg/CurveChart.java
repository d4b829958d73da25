package org.halfsample.view.svg;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.halfsample.report.Figure;
import org.halfsample.table.Internal;

/**
 * Curves over a numeric axis, each in the band of its intervals.
 *
 * @param xUnit that of the level axis
 * @param xTitle its title
 * @param unit that of the upright axis
 * @param measure its title
 * @param steps whether a value holds until the next one, as in a survival curve
 * @param reference a value that the upright axis reaches and marks by a line; NaN for none
 * @param diagonal whether the line of equality is drawn, as for a Lorenz curve
 */
@Internal
public record CurveChart(
        Axis.Unit xUnit,
        String xTitle,
        Axis.Unit unit,
        String measure,
        boolean steps,
        double reference,
        boolean diagonal) {
    private static final int HEIGHT = 300;
    private static final int MOST_TIPS = 150;

    /** An estimate on one of the curves. */
    public record Item(String series, double x, Point point) {}

    /** Draws the curves, a few to a page. */
    public List<Figure> draw(Caption caption, String seriesTitle, List<Item> items) {
        double[] corners = diagonal ? new double[] {0, 1} : new double[0];
        Axis across = Axis.over(
                DoubleStream.concat(DoubleStream.of(corners), items.stream().mapToDouble(Item::x)), xUnit);
        DoubleStream fixed = DoubleStream.concat(DoubleStream.of(corners), DoubleStream.of(reference));
        Axis up = Axis.over(
                DoubleStream.concat(fixed, items.stream().flatMapToDouble(item -> item.point.extent())), unit);
        List<String> all = items.stream().map(Item::series).distinct().toList();
        return Canvas.paged(caption, all, Pen.COUNT, (words, names) -> {
            Canvas canvas = new Canvas(words);
            if (all.size() > 1) {
                canvas.key(
                        seriesTitle,
                        names,
                        (series, x, y) -> Pen.of(series)
                                .stroke(canvas, "M" + Canvas.number(x - 14) + " " + Canvas.number(y) + "h28"));
            }
            Plane plane = new Plane(Frame.upright(canvas, up, measure, HEIGHT), across, up);
            guides(plane);
            List<List<Item>> curves =
                    names.stream().map(name -> curve(items, name)).toList();
            for (int series = 0; series < curves.size(); series++) {
                band(plane, curves.get(series), Pen.of(series));
            }
            for (int series = 0; series < curves.size(); series++) {
                Pen.of(series).stroke(canvas, outline(plane, curves.get(series), Point::value, false));
                tips(plane, curves.get(series));
            }
            return canvas.finish();
        });
    }

    private record Plane(Frame frame, Axis across, Axis up) {
        double x(double value) {
            return frame.x(across, value);
        }

        double y(double value) {
            return frame.y(up, value);
        }
    }

    private static List<Item> curve(List<Item> items, String name) {
        return items.stream()
                .filter(item -> item.series.equals(name) && item.point.isKnown() && Axis.holds(item.x))
                .sorted(Comparator.comparingDouble(Item::x))
                .toList();
    }

    private void guides(Plane plane) {
        Frame frame = plane.frame;
        frame.below(plane.across, xTitle, false);
        if (!Double.isNaN(reference)) {
            frame.canvas().line(frame.left(), plane.y(reference), frame.right(), plane.y(reference), Canvas.INK, "");
        }
        if (diagonal) {
            frame.canvas().line(plane.x(0), plane.y(0), plane.x(1), plane.y(1), Canvas.INK, "");
        }
    }

    /** Where an estimate has no interval, the band narrows to the curve. */
    private void band(Plane plane, List<Item> curve, Pen pen) {
        if (curve.stream().anyMatch(item -> item.point.hasInterval())) {
            String upper = outline(plane, curve, point -> point.hasInterval() ? point.high() : point.value(), false);
            String lower = outline(plane, curve, point -> point.hasInterval() ? point.low() : point.value(), true);
            plane.frame
                    .canvas()
                    .path(upper + "L" + lower.substring(1) + "z", pen.colour, "none", " fill-opacity=\".16\"");
        }
    }

    private String outline(Plane plane, List<Item> curve, ToDoubleFunction<Point> height, boolean backwards) {
        StringBuilder outline = new StringBuilder();
        for (int at = 0; at < curve.size(); at++) {
            Item item = curve.get(backwards ? curve.size() - 1 - at : at);
            String x = Canvas.number(plane.x(item.x));
            String y = Canvas.number(plane.y(height.applyAsDouble(item.point)));
            if (at == 0 || !steps) {
                outline.append(at == 0 ? "M" : "L").append(x + " " + y);
            } else {
                outline.append(backwards ? "V" + y + "H" + x : "H" + x + "V" + y);
            }
        }
        return outline.toString();
    }

    private static void tips(Plane plane, List<Item> curve) {
        int stride = (curve.size() + MOST_TIPS - 1) / MOST_TIPS;
        double width = Math.max(6, Math.min(30, plane.frame.slot(Math.max(1, curve.size()))));
        for (int at = 0; at < curve.size(); at += stride) {
            Item item = curve.get(at);
            double x = plane.x(item.x);
            double y = plane.y(item.point.value());
            Canvas canvas = plane.frame.canvas();
            canvas.hover(item.point.tip(), x - width / 2, y - 12, width, 24, () -> {
                if (curve.size() == 1) {
                    Pen.FIRST.symbol(canvas, x, y, false);
                }
            });
        }
    }
}
