package org.halfsample.view.svg;

import java.util.List;

/** The rectangle in which a chart's marks stand, with its axes. */
record Frame(Canvas canvas, double left, double top, double right, double bottom) {
    private static final int HEADROOM = 20;
    private static final int LABEL_LINES = 4;

    /** Takes a strip of the canvas for a chart with an upright axis, and draws that with its title and grid. */
    static Frame upright(Canvas canvas, Axis axis, String title, int height) {
        canvas.paragraph(title, Canvas.TEXT, Canvas.START, 1);
        double top = canvas.take(HEADROOM + height) + HEADROOM;
        Frame frame = new Frame(canvas, Canvas.MARGIN + axis.widestLabel() + 8, top, Canvas.RIGHT - 16, top + height);
        for (double tick : axis.ticks()) {
            double y = frame.y(axis, tick);
            canvas.line(frame.left, y, frame.right, y, tick == 0 ? Canvas.INK : Canvas.GRID, "");
            canvas.text(frame.left - 6, y + 4, axis.label(tick), Canvas.END);
        }
        return frame;
    }

    double x(Axis axis, double value) {
        return left + axis.at(value) * (right - left);
    }

    double y(Axis axis, double value) {
        return bottom - axis.at(value) * (bottom - top);
    }

    /** Draws a level axis under the frame, with as many labels as have room. */
    void below(Axis axis, String title, boolean grid) {
        double y = canvas.take(Canvas.LINE + 6);
        double free = Double.NEGATIVE_INFINITY;
        for (double tick : axis.ticks()) {
            double x = x(axis, tick);
            double half = Lettering.width(axis.label(tick), Canvas.TEXT) / 2;
            canvas.line(x, grid ? top : bottom, x, bottom + 4, grid ? Canvas.GRID : Canvas.INK, "");
            if (x - half > free && x + half < Canvas.WIDTH) {
                canvas.text(x, y + Canvas.LINE + 2, axis.label(tick), Canvas.MIDDLE);
                free = x + half + 8;
            }
        }
        canvas.line(left, bottom, right, bottom, Canvas.INK, "");
        title(title);
    }

    /** The width of each of some categories that stand side by side. */
    double slot(int categories) {
        return (right - left) / categories;
    }

    /** Names categories that stand side by side. If they are crowded, only every few are named. */
    void below(List<String> categories, String title) {
        double slot = slot(categories.size());
        int stride = (int) Math.ceil(36 / slot);
        List<List<String>> labels = categories.stream()
                .map(name -> Lettering.wrap(name, slot * stride - 4, Canvas.TEXT, LABEL_LINES))
                .toList();
        double y = canvas.take(
                6 + Canvas.LINE * labels.stream().mapToInt(List::size).max().orElse(0));
        for (int at = 0; at < labels.size(); at += stride) {
            canvas.lines(left + (at + 0.5) * slot, y + Canvas.LINE + 2, labels.get(at), Canvas.MIDDLE);
        }
        title(title);
    }

    private void title(String title) {
        for (String line : Lettering.wrap(title, right - left, Canvas.TEXT + 1, 2)) {
            canvas.text(
                    (left + right) / 2, canvas.take(Canvas.LINE + 3) + Canvas.LINE, line, Canvas.MIDDLE + Canvas.BOLD);
        }
    }
}
