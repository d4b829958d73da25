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

    /** Takes the factors by set and class, without copying them. */
    public ClassFactors(Classes classes, double[][] sets) {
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

    @Override
    public List<String> columns() {
        return classes.columns();
    }

    @Override
    public boolean isByClass() {
        return true;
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
            public void apply(int set, int rows, double[] weights, double[] unadjusted, double[] base) {
                double[] factors = sets[set];
                for (int i = 0; i < rows; i++) {
                    weights[i] *= factors[groups[i]];
                }
            }
        };
    }
}
