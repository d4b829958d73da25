package org.halfsample.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A table's headings as rectangles, in which a blank heading has joined the one above or below it. */
final class HeadingGrid {
    private final List<Box> boxes = new ArrayList<>();

    /** A heading's place. Rows and columns count from 0, and the stubs are no column. */
    record Box(String text, int row, int rows, int column, int columns) {
        boolean covers(int position) {
            return column <= position && position < column + columns;
        }
    }

    HeadingGrid(LaidOutTable table) {
        // For each column, the position among the boxes of the lowest one that starts there.
        int[] lowest = new int[table.columnCount()];
        for (int row = 0; row < table.headings().size(); row++) {
            int column = 0;
            for (Heading heading : table.headings().get(row)) {
                Box box = new Box(heading.text(), row, 1, column, heading.span());
                if (row == 0 || !join(lowest[column], box)) {
                    lowest[column] = boxes.size();
                    boxes.add(box);
                }
                column += heading.span();
            }
        }
    }

    private boolean join(int position, Box below) {
        Box above = boxes.get(position);
        boolean joins = above.column == below.column
                && above.columns == below.columns
                && above.row + above.rows == below.row
                && (above.text.isEmpty() || below.text.isEmpty());
        if (joins) {
            boxes.set(
                    position, new Box(above.text + below.text, above.row, above.rows + 1, above.column, above.columns));
        }
        return joins;
    }

    /** Row by row, from left to right. */
    List<Box> boxes() {
        return boxes;
    }

    /** All that stands above a column, in one line. */
    String path(int column) {
        return boxes.stream()
                .filter(box -> box.covers(column) && !box.text.isBlank())
                .map(box -> Texts.line(box.text).strip())
                .collect(Collectors.joining(": "));
    }
}
