package org.halfsample.design.step;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.PairIndex;
import org.halfsample.table.Scan;
import org.jspecify.annotations.Nullable;

/**
 * The calibration variables of a scan's rows. Each margin gives a row one level, and one value: 1, or its number in the
 * totalled column. Rows with the same levels in all margins form a cell.
 */
@Internal
public final class MarginRows {
    private final Scan scan;
    private final List<Classes.Finder> finders;
    private final @Nullable NumberColumn[] totalled;
    private final IntUnaryOperator merged;
    private final int[] offsets;
    private final PairIndex[] crossings;
    private final int[] cells = new int[Scan.BATCH_ROWS];
    private final List<int[]> levels = new ArrayList<>();

    /** Takes each margin's finder in this scan. */
    public MarginRows(Scan scan, List<Margin> margins, Function<Margin, Classes.Finder> finder) {
        this(scan, margins, finder, level -> level);
    }

    /** The same with another position for each level, which merged levels share. */
    public MarginRows(
            Scan scan, List<Margin> margins, Function<Margin, Classes.Finder> finder, IntUnaryOperator positions) {
        this.merged = positions;
        this.scan = scan;
        this.finders = margins.stream().map(finder).toList();
        this.totalled = new @Nullable NumberColumn[margins.size()];
        this.offsets = new int[margins.size() + 1];
        this.crossings = new PairIndex[margins.size()];
        for (int m = 0; m < margins.size(); m++) {
            String of = margins.get(m).of();
            totalled[m] = of == null ? null : scan.numbers(of);
            offsets[m + 1] = offsets[m] + margins.get(m).classes().size();
            crossings[m] = new PairIndex();
        }
    }

    /** The cell of each live row of the current batch, and -1 for the others. */
    public int[] read(int rows, boolean[] live) {
        for (int i = 0; i < rows; i++) {
            cells[i] = live[i] ? 0 : -1;
        }
        for (int m = 0; m < crossings.length; m++) {
            crossings[m].numberAll(rows, cells, finders.get(m).read(rows, live), cells);
            NumberColumn column = totalled[m];
            if (column != null) {
                requireNumbers(column, rows, live);
            }
        }
        while (levels.size() < crossings[crossings.length - 1].size()) {
            levels.add(levelsOf(levels.size()));
        }
        return cells;
    }

    private void requireNumbers(NumberColumn column, int rows, boolean[] live) {
        for (int i = 0; i < rows; i++) {
            if (live[i] && Double.isNaN(column.values()[i])) {
                throw new InputException(
                        "Column '" + column.name() + "', to whose total the weights are calibrated, is missing in "
                                + scan.where(i) + ".",
                        "Fill it in, or calibrate without it.");
            }
        }
    }

    private int[] levelsOf(int cell) {
        int[] positions = new int[crossings.length];
        int rest = cell;
        for (int m = crossings.length - 1; m >= 0; m--) {
            positions[m] = merged.applyAsInt(offsets[m] + crossings[m].second(rest));
            rest = crossings[m].first(rest);
        }
        return positions;
    }

    /** For each cell so far, its level in each margin, as a position among the levels of all margins. */
    public List<int[]> levels() {
        return levels;
    }

    /** A margin's values in the current batch; null if it counts rows. */
    public double @Nullable [] values(int margin) {
        NumberColumn column = totalled[margin];
        return column == null ? null : column.values();
    }
}
