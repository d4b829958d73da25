package org.halfsample.estimate.inequality;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.replicate.kernel.KeptCodes;

/** The distinct incomes of each group. Rows with equal incomes share a rung, so their order never matters. */
final class Rungs {
    private final KeptCodes.Runs runs;
    private final double[] incomes;
    private final int[] starts;
    private final int[] rungOfRow;
    private final int[] rungOfPlace;

    /**
     * Finds them without sorting again.
     *
     * @param groups each row's group, or -1
     * @param order the rows that have an income, in its order
     * @param values each row's income
     */
    Rungs(KeptCodes groups, int count, int[] order, double[] values) {
        int[] codes = groups.at(order);
        this.runs = groups.group(
                IntStream.range(0, order.length)
                        .filter(j -> codes[j] >= 0)
                        .map(j -> order[j])
                        .toArray(),
                count);
        this.starts = new int[count + 1];
        this.rungOfRow = new int[values.length];
        Arrays.fill(rungOfRow, -1);
        int[] rows = runs.rows();
        double[] distinct = new double[rows.length];
        int size = 0;
        for (int group = 0; group < count; group++) {
            for (int j = runs.start(group); j < runs.start(group + 1); j++) {
                if (size == starts[group] || distinct[size - 1] != values[rows[j]]) {
                    distinct[size++] = values[rows[j]];
                }
                rungOfRow[rows[j]] = size - 1;
            }
            starts[group + 1] = size;
        }
        this.incomes = Arrays.copyOf(distinct, size);
        this.rungOfPlace = Arrays.stream(order).map(row -> rungOfRow[row]).toArray();
    }

    Ladder.Sums room() {
        return new Ladder.Sums(incomes.length);
    }

    /** Each group's ladder under weights in the order of all incomes. It holds until the room is used again. */
    List<Ladder> ladders(double[] weights, Ladder.Sums room) {
        Arrays.fill(room.weights, 0);
        for (int j = 0; j < rungOfPlace.length; j++) {
            if (rungOfPlace[j] >= 0) {
                room.weights[rungOfPlace[j]] += weights[j];
            }
        }
        return IntStream.range(0, starts.length - 1)
                .mapToObj(group -> new Ladder(incomes, room, starts[group], starts[group + 1]))
                .toList();
    }

    /** A group's rows, by their numbers in the scan. */
    int[] rows(int group) {
        return Arrays.copyOfRange(runs.rows(), runs.start(group), runs.start(group + 1));
    }

    /** A row's rung on its group's ladder. */
    int rung(int group, int row) {
        return rungOfRow[row] - starts[group];
    }
}
