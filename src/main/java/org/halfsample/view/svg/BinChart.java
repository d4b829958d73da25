package org.halfsample.view.svg;

import java.util.List;
import java.util.stream.DoubleStream;
import org.halfsample.report.Figure;
import org.halfsample.table.Internal;

/**
 * Histograms under each other, with the same axes on all pages.
 *
 * @param xTitle what is distributed
 * @param unit that of the bars' heights
 * @param measure what those heights are
 * @param markers values to point out, the first by a solid line and any other by a dashed one
 */
@Internal
public record BinChart(String xTitle, Axis.Unit unit, String measure, List<Marker> markers) {
    private static final int ON_A_PAGE = 4;
    private static final int HEIGHT = 240;
    private static final int LEAST_HEIGHT = 110;

    /** A bar over a range of values. */
    public record Bin(double from, double to, Point height) {}

    /** One histogram, whose name may be empty if it is the only one. */
    public record Panel(String name, List<Bin> bins) {}

    /** A named value on the level axis. */
    public record Marker(String name, double value) {}

    /** Draws the histograms, a few to a page. */
    public List<Figure> draw(Caption caption, List<Panel> panels) {
        List<Bin> all = panels.stream().flatMap(panel -> panel.bins.stream()).toList();
        Axis across = Axis.over(
                DoubleStream.concat(
                        markers.stream().mapToDouble(Marker::value),
                        all.stream().flatMapToDouble(bin -> DoubleStream.of(bin.from, bin.to))),
                Axis.Unit.NUMBER);
        Axis up = Axis.over(
                DoubleStream.concat(DoubleStream.of(0), all.stream().flatMapToDouble(bin -> bin.height.extent())),
                unit);
        return Canvas.paged(caption, panels, ON_A_PAGE, (words, page) -> {
            Canvas canvas = new Canvas(words);
            if (!markers.isEmpty()) {
                canvas.key(
                        "",
                        markers.stream().map(Marker::name).toList(),
                        (at, x, y) -> mark(canvas, at, x, y - 8, y + 8));
            }
            for (int at = 0; at < page.size(); at++) {
                canvas.paragraph(page.get(at).name, Canvas.TEXT + 1, Canvas.BOLD, 2);
                Frame frame =
                        Frame.upright(canvas, up, at == 0 ? measure : "", Math.max(LEAST_HEIGHT, HEIGHT / page.size()));
                page.get(at).bins.forEach(bin -> bar(bin, frame, across, up));
                frame.below(across, at == page.size() - 1 ? xTitle : "", false);
                for (int m = 0; m < markers.size(); m++) {
                    mark(canvas, m, frame.x(across, markers.get(m).value), frame.top() - 6, frame.bottom());
                }
                canvas.take(6);
            }
            return canvas.finish();
        });
    }

    private static void mark(Canvas canvas, int marker, double x, double top, double bottom) {
        canvas.line(x, top, x, bottom, Canvas.INK, " stroke-width=\"2\"" + (marker == 0 ? "" : Canvas.DASHED));
    }

    private static void bar(Bin bin, Frame frame, Axis across, Axis up) {
        Canvas canvas = frame.canvas();
        Point point = bin.height;
        double x = frame.x(across, bin.from);
        double width = frame.x(across, bin.to) - x;
        double base = frame.y(up, 0);
        double y = point.isKnown() ? frame.y(up, point.value()) : base;
        canvas.hover(point.tip(), x, frame.top(), width, frame.bottom() - frame.top(), () -> {
            canvas.rect(x, Math.min(y, base), width, Math.abs(base - y), "#a9c6e4", Pen.FIRST.colour);
            if (point.hasInterval() && point.low() < point.high()) {
                canvas.line(
                        x + width / 2,
                        frame.y(up, point.low()),
                        x + width / 2,
                        frame.y(up, point.high()),
                        Canvas.INK,
                        "");
            }
        });
    }
}
