package org.halfsample.design.sample;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;

/**
 * PSUs that whole numbers name, and that are variance units as they stand. They are held in arrays, at 16 bytes each,
 * because a sample of single rows has hundreds of thousands.
 */
@Internal
public final class NumberedPsus extends AbstractList<Psu> implements RandomAccess {
    /** The memory that one takes while its design is made, stored or read. */
    public static final double BYTES_PER_PSU = 120;

    private final KeyColumns columns;
    private final List<Run> runs;
    private final int[] firstUnits;
    // The position of each run's first PSU, and then the size.
    private final int[] starts;

    /**
     * Takes the strata in the order of their labels.
     *
     * @param firstUnits the variance unit of each run's first PSU, which the others follow; or {@link Psu#CERTAIN}
     */
    public NumberedPsus(KeyColumns columns, List<Run> runs, int[] firstUnits) {
        this.columns = columns;
        this.runs = List.copyOf(runs);
        this.firstUnits = firstUnits.clone();
        this.starts = new int[runs.size() + 1];
        for (int h = 0; h < runs.size(); h++) {
            starts[h + 1] = starts[h] + runs.get(h).size();
        }
    }

    /** The PSUs of each stratum. */
    public List<Run> runs() {
        return runs;
    }

    /** The variance unit of a PSU, by the position of its run and its own position in that. */
    public int unit(int run, int psu) {
        return firstUnits[run] == Psu.CERTAIN ? Psu.CERTAIN : firstUnits[run] + psu;
    }

    /** The position of a run's first PSU. */
    int start(int run) {
        return starts[run];
    }

    /** The position of the PSU with this number in this run; -1 if there is none. */
    int find(int run, int number) {
        int found = run < 0 ? -1 : Arrays.binarySearch(runs.get(run).numbers, number);
        return found < 0 ? -1 : starts[run] + found;
    }

    @Override
    public Psu get(int position) {
        int found = Arrays.binarySearch(starts, Objects.checkIndex(position, size()));
        int h = found >= 0 ? found : -found - 2;
        Run run = runs.get(h);
        int i = position - starts[h];
        PsuKey key = new PsuKey(run.stratum, columns.nameOf(run.numbers[i]), Label.MISSING);
        return new Psu(key, run.rows[i], run.weights[i], unit(h, i));
    }

    @Override
    public int size() {
        return starts[runs.size()];
    }

    /** The PSUs of one stratum, at least one, in the order of their numbers. Its arrays must not be changed. */
    public static final class Run {
        private final Label stratum;
        private final int[] numbers;
        private final int[] rows;
        private final double[] weights;

        public Run(Label stratum, int[] numbers, int[] rows, double[] weights) {
            this.stratum = stratum;
            this.numbers = numbers;
            this.rows = rows;
            this.weights = weights;
        }

        public Label stratum() {
            return stratum;
        }

        public int size() {
            return numbers.length;
        }

        public int[] numbers() {
            return numbers;
        }

        /** Each PSU's number of rows. */
        public int[] rows() {
            return rows;
        }

        /** The sum of the weights of each PSU's rows. */
        public double[] weights() {
            return weights;
        }
    }
}
