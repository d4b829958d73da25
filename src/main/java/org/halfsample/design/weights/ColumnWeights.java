package org.halfsample.design.weights;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.design.scheme.IndependentSamples;
import org.halfsample.design.scheme.SuppliedColumns;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Setting;

/** Replicate weights, or multipliers, that are columns of the data. */
@Internal
public final class ColumnWeights implements UnadjustedWeights {
    private final Scan scan;
    private final SuppliedColumns supplied;
    private final boolean missingAsZero;
    private final boolean oneSample;
    private final RowSamples samples;
    private final int[] wanted;
    private final List<NumberColumn> columns;
    private final List<NumberColumn> counts;
    // By column: the batch's weights or multipliers, and the room for those that are not the scan's own values.
    private final double[][] values;
    private final double[][] room;

    /** Reads the columns of the replicates from one number up to but not including another. */
    ColumnWeights(
            Scan scan, SuppliedColumns supplied, IndependentSamples samples, boolean missingAsZero, int from, int to) {
        this.scan = scan;
        this.supplied = supplied;
        this.missingAsZero = missingAsZero;
        this.oneSample = samples.blocks() == 1;
        this.samples = new RowSamples(scan, samples);
        this.values = new double[supplied.names().size()][];
        this.room = new double[values.length][0];
        this.wanted = IntStream.range(from - 1, Math.min(to - 1, from - 1 + values.length))
                .map(r -> r % values.length)
                .toArray();
        this.columns = wanted(supplied.names());
        this.counts = supplied.counts().isEmpty() ? List.of() : wanted(supplied.counts());
    }

    private List<NumberColumn> wanted(List<String> names) {
        return Arrays.stream(wanted).mapToObj(c -> scan.numbers(names.get(c))).toList();
    }

    @Override
    public void read(int rows, double[] base) {
        samples.read(rows);
        for (int k = 0; k < wanted.length; k++) {
            NumberColumn column = columns.get(k);
            boolean plain = isComplete(column, rows) && !isCoded();
            values[wanted[k]] = plain ? column.values() : decoded(k, rows);
        }
    }

    private boolean isCoded() {
        return !counts.isEmpty() || supplied.content() == SuppliedColumns.Content.FLAGS;
    }

    private boolean isComplete(NumberColumn column, int rows) {
        int missing = column.firstMissing(rows);
        if (missing >= 0 && !missingAsZero) {
            throw new InputException(
                    "The replicate weight in column '" + column.name() + "' is missing in " + scan.where(missing) + ".",
                    "Correct it, or set it to 0 if the row is not in that replicate. If the producer leaves such"
                            + " weights blank, count missing weights as 0 " + Setting.MISSING_WEIGHTS.hint() + ".");
        }
        return missing < 0;
    }

    private double[] decoded(int k, int rows) {
        if (room[k].length == 0) {
            room[k] = new double[Scan.BATCH_ROWS];
        }
        double[] own = room[k];
        double[] given = columns.get(k).values();
        for (int i = 0; i < rows; i++) {
            own[i] = zeroIfMissing(given[i]);
        }
        if (supplied.content() == SuppliedColumns.Content.FLAGS) {
            doubleFlags(columns.get(k).name(), own, rows);
        }
        if (!counts.isEmpty()) {
            boolean complete = isComplete(counts.get(k), rows);
            double[] times = counts.get(k).values();
            for (int i = 0; i < rows; i++) {
                own[i] *= complete ? times[i] : zeroIfMissing(times[i]);
            }
        }
        return own;
    }

    private static double zeroIfMissing(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    private void doubleFlags(String name, double[] flags, int rows) {
        for (int i = 0; i < rows; i++) {
            if (flags[i] != 0 && flags[i] != 1) {
                throw new InputException(
                        "Column '" + name + "' holds " + Phrases.number(flags[i]) + " in " + scan.where(i)
                                + ", but this survey's replicate columns are flags of 0 and 1.",
                        "Use the columns as they are distributed. If they have been turned into weights, give the"
                                + " method BRR in place of the preset " + Setting.hint(Setting.METHOD, Setting.PRESET)
                                + ".");
            }
            flags[i] *= 2;
        }
    }

    @Override
    public boolean revives(int row) {
        return !supplied.multipliers() && Arrays.stream(wanted).anyMatch(c -> values[c][row] != 0);
    }

    /** Whether the weights are a table's own arrays. */
    boolean areInMemory() {
        return oneSample
                && !supplied.multipliers()
                && !missingAsZero
                && !isCoded()
                && columns.stream().allMatch(NumberColumn::isInMemory);
    }

    @Override
    public double[] replicate(int replicate, int rows, double[] base, double[] buffer) {
        int sample = (replicate - 1) / values.length;
        if (samples.rowsOf(sample) == 0) {
            return base;
        }
        double[] own = values[(replicate - 1) % values.length];
        if (supplied.multipliers()) {
            for (int i = 0; i < rows; i++) {
                buffer[i] = base[i] * own[i];
            }
            own = buffer;
        }
        if (samples.rowsOf(sample) == rows) {
            return own;
        }
        int[] ofRow = samples.ofRows();
        for (int i = 0; i < rows; i++) {
            buffer[i] = ofRow[i] == sample ? own[i] : base[i];
        }
        return buffer;
    }

    /** The batch's weights or multipliers in a column, counted from 0, not to be changed. */
    double[] values(int column) {
        return values[column];
    }

    /** The number of replicate columns. */
    public int columnCount() {
        return values.length;
    }

    /** The independent sample of a row of the batch. */
    public int sample(int row) {
        return samples.ofRows()[row];
    }

    /** Fills in, for each column, how far the factor of a row with this full-sample weight departs from 1. */
    public void departures(int row, double base, float[] departures) {
        double unit = supplied.multipliers() ? 1 : base;
        for (int c = 0; c < values.length; c++) {
            departures[c] = (float) (values[c][row] / unit - 1);
        }
    }
}
