package org.halfsample.weighting;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.halfsample.design.Distance;
import org.halfsample.design.step.Link;
import org.halfsample.design.step.Margin;
import org.halfsample.replicate.kernel.Checkpoint;
import org.halfsample.table.Execution;
import org.halfsample.weighting.solver.ErrorVectors;
import org.halfsample.weighting.solver.FactorRange;
import org.halfsample.weighting.solver.Limits;
import org.halfsample.weighting.solver.Profiles;
import org.halfsample.weighting.solver.Solver;
import org.jspecify.annotations.Nullable;

/** Solves a calibration for one set of weights after another. Any thread may ask for a replicate's. */
final class CalibrationSolutions {
    private final Calibration spec;
    private final Fitting fitting;
    private final Controls controls;
    private final Profiles profiles;
    private final Link link;
    private final CalibrationChecks checks;
    private final Checkpoint checkpoint;
    private final double[][] shifts;

    /** A set's solver at its solution, and the limits of its weights if there are any. */
    record Solution(Solver solver, @Nullable Limits limits) {
        /** The coefficients, and then any limits. */
        double[] numbers() {
            return limits == null
                    ? solver.coefficients()
                    : DoubleStream.concat(
                                    Arrays.stream(solver.coefficients()),
                                    DoubleStream.of(limits.lower(), limits.upper()))
                            .toArray();
        }
    }

    CalibrationSolutions(Calibration spec, Fitting fitting, Controls controls, Profiles profiles, Execution execution) {
        this.spec = spec;
        this.fitting = fitting;
        this.controls = controls;
        this.profiles = profiles;
        this.link = spec.link();
        this.checks = new CalibrationChecks(spec, controls, profiles);
        this.checkpoint = new Checkpoint(execution);
        ErrorVectors errors = controls.targets().errors();
        this.shifts = errors.vectors().isEmpty() || fitting.sets() == 1
                ? new double[fitting.sets()][0]
                : errors.byReplicate(fitting.weights.design().rule());
    }

    /** Solves the full sample, given each level's number of rows. */
    Solution ofFullSample(double[] weights, double[] rows) {
        double sum = Arrays.stream(weights).sum();
        checks.requireSample(controls.sums(rows), controls.totals(sum));
        double[] once = new double[spec.isLimited() ? weights.length : 0];
        Arrays.fill(once, 1);
        return solve(weights, once, 0, start(sum));
    }

    /** Raking starts at the right sum of weights, however far off that is. */
    private double[] start(double sum) {
        double[] start = new double[controls.size()];
        int level = 0;
        for (Margin margin : controls.targets().margins()) {
            int end = level + margin.classes().size();
            if (margin.of() == null && link.distance() == Distance.RAKING && sum > 0) {
                double overall = Math.log(controls.targets().weightSum(sum) / sum);
                Arrays.fill(start, controls.ofLevels()[level], controls.ofLevels()[end - 1] + 1, overall);
                break;
            }
            level = end;
        }
        return start;
    }

    /** Solves a set from some coefficients, given how often it counts each row if the weights have limits. */
    Solution solve(double[] weights, double[] times, int set, double[] start) {
        double[] wanted = wanted(Arrays.stream(weights).sum(), set);
        checks.requireWeight(weights, wanted, set);
        Solver solver = new Solver(profiles, link, weights, wanted, start);
        solver.solve(spec.isProportional(), spec.maxIterations(), spec.tolerance(), checkpoint);
        Limits limits = null;
        if (spec.isLimited() && solver.miss() <= spec.tolerance()) {
            double[] calibrated = Limits.toUnits(solver.adjusted(solver.factors()), times);
            limits = TrimmingRule.limits(spec.lowerLimit(), spec.upperLimit(), calibrated, times, set);
            solver.hold(limits, Limits.toUnits(weights.clone(), times));
            solver.solve(false, spec.maxIterations(), spec.tolerance(), checkpoint);
        }
        FactorRange range = fitting.range(set);
        IntStream.range(0, weights.length).filter(p -> weights[p] != 0).forEach(p -> range.add(solver.factors()[p]));
        fitting.took(set, solver.iterations());
        checks.requireMet(solver, range, limits, set);
        return new Solution(solver, limits);
    }

    private double[] wanted(double sum, int set) {
        double[] wanted = controls.totals(sum);
        if (set > 0 && shifts[set - 1].length > 0) {
            double[] shift = controls.shift(shifts[set - 1], sum);
            Arrays.setAll(wanted, k -> wanted[k] + shift[k]);
        }
        return wanted;
    }
}
