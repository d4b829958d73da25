package org.halfsample.analysis;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.table.PairIndex;
import org.halfsample.table.Scan;

/** Finds the variance units that hold rows of each cell of a scan. Memory follows the pairs that occur. */
final class CellUnits {
    private final int[] pairOfRow = new int[Scan.BATCH_ROWS];
    private final PairIndex pairs = new PairIndex();
    private int[][] units = {};
    private int cellCount;

    void read(int rows, int[] cells, int count, RowWeights weights, IntPredicate counted) {
        double[] full = weights.full();
        for (int i = 0; i < rows; i++) {
            pairOfRow[i] = cells[i] >= 0 && full[i] != 0 && counted.test(i) ? cells[i] : -1;
        }
        pairs.numberAll(rows, pairOfRow, weights.units(), pairOfRow);
        cellCount = count;
    }

    /** After the scan, a cell's units in ascending order. */
    int[] of(int cell) {
        if (units.length == 0) {
            int[] sizes = new int[cellCount];
            IntStream.range(0, pairs.size()).forEach(pair -> sizes[pairs.first(pair)]++);
            units = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
            for (int pair = pairs.size() - 1; pair >= 0; pair--) {
                units[pairs.first(pair)][--sizes[pairs.first(pair)]] = pairs.second(pair);
            }
            Arrays.stream(units).forEach(Arrays::sort);
        }
        return units[cell];
    }
}
