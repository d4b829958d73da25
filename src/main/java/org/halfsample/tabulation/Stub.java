package org.halfsample.tabulation;

import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.table.Label;

/**
 * What the rows of one block stand for.
 *
 * @param title the block's title
 * @param levels for each of its columns, the levels that count, in order
 * @param lines its rows
 * @param testedByLine whether each line is tested against the other levels of its column
 * @param note for a set, words on its base that follow its title; otherwise empty
 */
record Stub(String title, List<List<Label>> levels, List<Line> lines, boolean testedByLine, String note) {
    /**
     * One row.
     *
     * @param level its key in the tidy table
     * @param title its label
     * @param net whether it joins categories that are shown above it
     * @param column which of the block's columns it is of
     * @param levels the positions of its levels
     */
    record Line(String level, String title, boolean net, int column, List<Integer> levels) {
        int[] positions() {
            return levels.stream().mapToInt(Integer::intValue).toArray();
        }

        /** The positions of the other levels, out of so many. */
        int[] others(int count) {
            return IntStream.range(0, count)
                    .filter(level -> !levels.contains(level))
                    .toArray();
        }
    }
}
