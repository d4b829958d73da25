package org.halfsample.design.step;

import java.util.List;
import org.halfsample.table.Internal;
import org.halfsample.table.Scan;

/**
 * Trimmed weights: each is multiplied by its class's factor, which restores the total, and then held between two
 * limits. A replicate counts a row several times, or a fraction of a time. The limits apply to the weight of one such
 * count, or every row that a half-sample doubles would be trimmed for that alone.
 */
@Internal
public final class TrimFactors extends StepFactors {
    private final Classes classes;
    private final double[][] sets;

    /**
     * Takes, for each set, the lower limit, the upper limit and then the factor of each class, without copying them.
     */
    public TrimFactors(Classes classes, double[][] sets) {
        this.classes = classes;
        this.sets = sets;
    }

    /** How many times a replicate counts a row, from the row's weights before all adjustments. */
    public static double multiplicity(double unadjusted, double base) {
        return base == 0 ? Math.abs(Math.signum(unadjusted)) : unadjusted / base;
    }

    /** The classes. */
    public Classes classes() {
        return classes;
    }

    /** The numbers of each set, not to be changed. */
    public double[][] sets() {
        return sets;
    }

    @Override
    public List<String> columns() {
        return classes.columns();
    }

    @Override
    public boolean isByClass() {
        return false;
    }

    @Override
    public boolean trims() {
        return true;
    }

    @Override
    Applier in(Scan scan) {
        Classes.Finder finder = classes.in(scan);
        return new Applier() {
            private int[] groups = {};

            @Override
            public int[] read(int rows, boolean[] live) {
                groups = finder.read(rows, live);
                return groups;
            }

            @Override
            public double factor(int group, int set) {
                throw new UnsupportedOperationException("Trimming has no factor for a whole class.");
            }

            @Override
            public void gradient(int row, int parameters, SparseRows.Entries entries) {
                throw new UnsupportedOperationException("Trimming has no estimating equations.");
            }

            @Override
            public void apply(int set, int rows, double[] weights, double[] unadjusted, double[] base) {
                double[] numbers = sets[set];
                for (int i = 0; i < rows; i++) {
                    if (weights[i] != 0) {
                        double times = multiplicity(unadjusted[i], base[i]);
                        double raised = weights[i] / times * numbers[2 + groups[i]];
                        weights[i] = times * Math.max(numbers[0], Math.min(numbers[1], raised));
                    }
                }
            }
        };
    }
}
