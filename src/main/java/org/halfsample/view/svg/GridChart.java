package org.halfsample.view.svg;

import java.util.List;
import java.util.function.IntFunction;
import org.halfsample.report.Figure;
import org.halfsample.table.Internal;

/**
 * A matrix as a grid of squares, from white for 0 to dark for 1.
 *
 * @param rowTitle what the rows are
 * @param rows their names
 * @param columnTitle what the columns are
 * @param columns their names
 * @param key what a dark square means, and what a white one does
 */
@Internal
public record GridChart(
        String rowTitle, List<String> rows, String columnTitle, List<String> columns, List<String> key) {
    private static final int LARGEST_SQUARE = 22;
    private static final int LABEL = 70;
    private static final int SHADES = 8;

    /** The darkness of a square. */
    public interface Shades {
        /** From 0 to 1. */
        double at(int row, int column);
    }

    /** Draws the grid, with a text for hovering over each row. */
    public Figure draw(Caption caption, Shades shades, IntFunction<String> tips) {
        Canvas canvas = new Canvas(caption);
        canvas.key(
                "",
                key,
                (at, x, y) -> canvas.rect(x - 7, y - 7, 14, 14, at == 0 ? Pen.FIRST.colour : Canvas.WHITE, Canvas.INK));
        canvas.paragraph(rowTitle, Canvas.TEXT, Canvas.BOLD, 1);
        double left = Canvas.MARGIN + LABEL;
        double side = Math.min(
                LARGEST_SQUARE, Math.floor((Canvas.RIGHT - left) / Math.max(columns.size(), rows.size() / 2.0)));
        double top = canvas.take(side * rows.size());
        Frame frame = new Frame(canvas, left, top, left + side * columns.size(), top + side * rows.size());
        int stride = (int) Math.ceil(Canvas.LINE / side);
        for (int row = 0; row < rows.size(); row++) {
            int at = row;
            double y = top + row * side;
            canvas.hover(tips.apply(row), left, y, side * columns.size(), side, () -> squares(frame, shades, at, side));
            if (row % stride == 0) {
                canvas.lines(
                        left - 6, y + side / 2 + 4, Lettering.wrap(rows.get(row), LABEL, Canvas.TEXT, 1), Canvas.END);
            }
        }
        canvas.rect(left, top, frame.right() - left, frame.bottom() - top, "none", Canvas.INK);
        frame.below(columns, columnTitle);
        return canvas.finish();
    }

    /** A row's squares of one shade are one path. Any that is not 0 can be seen. */
    private void squares(Frame frame, Shades shades, int row, double side) {
        String size = Canvas.number(side > 6 ? side - 1 : side);
        for (int shade = 1; shade <= SHADES; shade++) {
            StringBuilder outline = new StringBuilder();
            for (int column = 0; column < columns.size(); column++) {
                if (Math.ceil(shades.at(row, column) * SHADES) == shade) {
                    outline.append("M" + Canvas.number(frame.left() + column * side) + " ");
                    outline.append(
                            Canvas.number(frame.top() + row * side) + "h" + size + "v" + size + "h-" + size + "z");
                }
            }
            if (!outline.isEmpty()) {
                frame.canvas()
                        .path(outline, Pen.FIRST.colour, "none", " fill-opacity=\"" + (double) shade / SHADES + "\"");
            }
        }
    }
}
