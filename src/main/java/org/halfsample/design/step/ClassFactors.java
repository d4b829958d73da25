package org.halfsample.design.step;

import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.table.Internal;
import org.halfsample.table.Scan;

/** A factor for each class and set. */
@Internal
public final class ClassFactors extends StepFactors {
    private final Classes classes;
    private final double[][] sets;
    private final SparseRows gradients;

    /** Takes the factors by set and class, without copying them, and what {@link #gradients} gives. */
    public ClassFactors(Classes classes, double[][] sets, SparseRows gradients) {
        this.gradients = gradients;
        this.classes = classes;
        this.sets = sets;
    }

    /** The classes. */
    public Classes classes() {
        return classes;
    }

    /** The numbers of each set, not to be changed. */
    public double[][] sets() {
        return sets;
    }

    /** For each class, the derivatives of its factor's logarithm by the step's parameters, if that has any. */
    public SparseRows gradients() {
        return gradients;
    }

    @Override
    public List<String> columns() {
        return classes.columns();
    }

    @Override
    public boolean isByClass() {
        return true;
    }

    @Override
    public int parameters() {
        return IntStream.range(0, gradients.size()).map(gradients::column).max().orElse(-1) + 1;
    }

    @Override
    Applier in(Scan scan) {
        Classes.Finder finder = classes.in(scan);
        boolean[] weighted = new boolean[classes.size()];
        for (double[] set : sets) {
            IntStream.range(0, set.length).forEach(group -> weighted[group] |= set[group] != 0);
        }
        return new Applier() {
            private int[] groups = {};

            @Override
            public int[] read(int rows, boolean[] live) {
                groups = finder.read(rows, live);
                for (int i = 0; i < rows; i++) {
                    live[i] &= weighted[groups[i]];
                }
                return groups;
            }

            @Override
            public double factor(int group, int set) {
                return sets[set][group];
            }

            @Override
            public void gradient(int row, int parameters, SparseRows.Entries entries) {
                gradients.forEach(groups[row], entries);
            }

            @Override
            public void apply(int set, int rows, double[] weights, double[] unadjusted, double[] base) {
                double[] factors = sets[set];
                for (int i = 0; i < rows; i++) {
                    weights[i] *= factors[groups[i]];
                }
            }
        };
    }
}
