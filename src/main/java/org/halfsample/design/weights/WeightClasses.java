package org.halfsample.design.weights;

import java.util.List;
import org.halfsample.design.scheme.ReplicateFactors;
import org.halfsample.design.step.AppliedStep;
import org.halfsample.table.Internal;
import org.halfsample.table.PairIndex;
import org.halfsample.table.Scan;

/**
 * The weights of a scan's rows where each is the base weight times a factor of the row's variance unit and a factor of
 * its adjustment class. Rows can then be summed by unit and class before any replicate is looked at.
 */
@Internal
public final class WeightClasses {
    private final GeneratedWeights generated;
    private final List<AppliedStep> steps;
    private final List<PairIndex> crossings;
    private final int[] classes = new int[Scan.BATCH_ROWS];

    WeightClasses(GeneratedWeights generated, List<AppliedStep> steps) {
        this.generated = generated;
        this.steps = steps;
        this.crossings = steps.stream().map(step -> new PairIndex()).toList();
    }

    void read(int rows, boolean[] live) {
        if (steps.isEmpty()) {
            return;
        }
        for (int i = 0; i < rows; i++) {
            classes[i] = live[i] ? 0 : -1;
        }
        for (int s = 0; s < steps.size(); s++) {
            crossings.get(s).numberAll(rows, classes, steps.get(s).classes(), classes);
        }
    }

    /** The variance unit of each row of the current batch. */
    public int[] units() {
        return generated.units();
    }

    /** The number of variance units, with the one that stands for the certainty PSUs. */
    public int unitCount() {
        return generated.unitCount();
    }

    /** The factors of the variance units. */
    public ReplicateFactors unitFactors() {
        return generated.factors();
    }

    /** Whether there are adjustments. Without any, every row is in class 0. */
    public boolean isAdjusted() {
        return !steps.isEmpty();
    }

    /** The adjustment class of each live row of the current batch. */
    public int[] classes() {
        return classes;
    }

    /** The product of a class's adjustment factors in a replicate, or in the full sample, which is 0. */
    public double classFactor(int group, int replicate) {
        double factor = 1;
        int rest = group;
        for (int s = steps.size() - 1; s >= 0; s--) {
            factor *= steps.get(s).factor(crossings.get(s).second(rest), replicate);
            rest = crossings.get(s).first(rest);
        }
        return factor;
    }
}
