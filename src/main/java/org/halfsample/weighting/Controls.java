package org.halfsample.weighting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.design.step.Margin;
import org.halfsample.weighting.solver.MergedClasses;
import org.jspecify.annotations.Nullable;

/** The totals that the solver meets: one for each level of the {@link Targets}, or for each run of merged levels. */
final class Controls {
    private final Targets targets;
    private final int[] controlOfLevel;
    private final @Nullable String[] reasons;
    private final List<String> warnings = new ArrayList<>();

    /** Takes each level's number of rows and total in the full sample, and that sample's sum of weights. */
    Controls(Targets targets, @Nullable Merging rule, double[] rows, double[] found, double sum) {
        this.targets = targets;
        this.controlOfLevel = new int[rows.length];
        this.reasons = new @Nullable String[rows.length];
        double[] wanted = targets.totals(sum);
        double overall = targets.weightSum(sum) / sum;
        int level = 0;
        for (Margin margin : targets.margins()) {
            boolean merges = rule != null && margin.of() == null;
            MergedClasses runs = new MergedClasses(
                    margin.classes().labels(),
                    IntStream.range(level, level + margin.classes().size())
                            .mapToObj(k -> new double[] {rows[k], found[k], wanted[k]})
                            .toList(),
                    own -> rule != null && merges ? rule.fault(own[0], "row", own[2] / own[1] / overall, true) : null);
            int first = level == 0 ? 0 : controlOfLevel[level - 1] + 1;
            for (int c = 0; c < margin.classes().size(); c++, level++) {
                controlOfLevel[level] = first + runs.runOf(c);
                reasons[level] = runs.reason(c);
            }
            warnings.addAll(runs.warnings("the margin '" + margin.name() + "'"));
        }
    }

    Targets targets() {
        return targets;
    }

    List<String> warnings() {
        return warnings;
    }

    int size() {
        return controlOfLevel[controlOfLevel.length - 1] + 1;
    }

    /** The control of each level. */
    int[] ofLevels() {
        return controlOfLevel;
    }

    /** What made a level join another, or null. */
    @Nullable
    String reason(int level) {
        return reasons[level];
    }

    /** Figures by level, summed by control. */
    double[] sums(double[] byLevel) {
        double[] sums = new double[size()];
        for (int level = 0; level < byLevel.length; level++) {
            sums[controlOfLevel[level]] += byLevel[level];
        }
        return sums;
    }

    /** The totals for weights with this sum. */
    double[] totals(double weightSum) {
        return sums(targets.totals(weightSum));
    }

    /** What one of the {@link Targets#errors()} adds to them. */
    double[] shift(double[] error, double weightSum) {
        return sums(targets.scaled(error, weightSum));
    }

    private int firstLevel(int control) {
        int level = control;
        while (controlOfLevel[level] < control) {
            level++;
        }
        return level;
    }

    boolean counts(int control) {
        return targets.marginOf(firstLevel(control)).of() == null;
    }

    /** A control's level, in words. */
    String levelOf(int control) {
        int level = firstLevel(control);
        boolean merged = level + 1 < controlOfLevel.length && controlOfLevel[level + 1] == control;
        return targets.levelOf(level) + (merged ? " with the levels that were merged with it" : "");
    }

    /** A control, in words. */
    String describe(int control) {
        return counts(control) ? levelOf(control) : targets.describe(firstLevel(control));
    }
}
