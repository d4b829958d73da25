package org.halfsample.weighting;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;
import org.halfsample.weighting.solver.FactorRange;
import org.halfsample.weighting.solver.Limits;
import org.halfsample.weighting.solver.Profiles;
import org.halfsample.weighting.solver.Solver;
import org.jspecify.annotations.Nullable;

/** Refuses a calibration that the sample or one of its replicates cannot meet, and says why. */
final class CalibrationChecks {
    private final Calibration spec;
    private final Controls controls;
    private final Profiles profiles;

    CalibrationChecks(Calibration spec, Controls controls, Profiles profiles) {
        this.spec = spec;
        this.controls = controls;
        this.profiles = profiles;
    }

    /** Takes each control's number of rows, and its total. */
    void requireSample(double[] rows, double[] wanted) {
        for (int k = 0; k < rows.length; k++) {
            if (rows[k] == 0 && wanted[k] != 0) {
                throw new InputException(
                        "There is a control total for " + controls.describe(k)
                                + ", but no row of the sample with a weight.",
                        "Check its spelling, or merge the level with another in both tables.");
            }
            if (rows[k] > 0 && wanted[k] == 0 && controls.counts(k)) {
                throw new InputException(
                        "The control total for " + controls.describe(k) + " is 0, but the sample has "
                                + Phrases.count((long) rows[k], "row", "rows") + " there.",
                        "Correct the total, or merge the level with another in both tables.");
            }
        }
    }

    void requireWeight(double[] weights, double[] wanted, int set) {
        double[] totals = profiles.totals(weights);
        double[] magnitudes = profiles.magnitudes(weights);
        for (int k = 0; k < wanted.length; k++) {
            if (wanted[k] != 0 && (magnitudes[k] == 0 || (totals[k] <= 0 && controls.counts(k)))) {
                throw new InputException(
                        "The class " + controls.levelOf(k)
                                + (magnitudes[k] == 0 ? " is empty" : " has no positive weight") + Fitting.in(set)
                                + ", so " + (controls.counts(k) ? "its control total" : controls.describe(k))
                                + " cannot be met.",
                        Fitting.emptyClassRemedy(set));
            }
            if (wanted[k] < 0 && controls.counts(k)) {
                throw new InputException(
                        "The error of the control total for " + controls.describe(k) + " makes it negative"
                                + Fitting.in(set) + ".",
                        "Check the size of the errors, or merge that level with another.");
            }
        }
    }

    /** Takes a set's solution, the range of its factors, and any limits of its weights. */
    void requireMet(Solver solver, FactorRange range, @Nullable Limits limits, int set) {
        boolean outside = spec.upper() > 0 && (range.least() < spec.lower() || range.most() > spec.upper());
        if (outside || !(solver.miss() <= spec.tolerance())) {
            throw failure(solver, set, outside ? range : null, limits);
        }
        if (set == 0 && range.least() < 0 && !spec.negativeWeights()) {
            throw new InputException(
                    "The linear distance makes weights negative, with factors down to " + Phrases.number(range.least())
                            + " where " + lowest(solver) + ".",
                    "Use raking or the logit distance, or accept them " + Setting.NEGATIVE_WEIGHTS.hint() + ".");
        }
    }

    private String lowest(Solver solver) {
        double[] factors = solver.factors();
        int lowest = IntStream.range(0, factors.length)
                .reduce((a, b) -> factors[b] < factors[a] ? b : a)
                .orElseThrow();
        return IntStream.range(0, profiles.margins())
                .mapToObj(m -> profiles.counts(m)
                        ? controls.levelOf(profiles.levels(m)[lowest])
                        : controls.targets().margins().get(m).of() + " is extreme")
                .collect(Collectors.joining(", "));
    }

    private InputException failure(Solver solver, int set, @Nullable FactorRange needed, @Nullable Limits limits) {
        String miss = needed != null
                ? "the factors must run from " + Phrases.number(needed.least()) + " to " + Phrases.number(needed.most())
                : controls.describe(solver.worst()) + " is still missed by "
                        + String.format(Locale.ROOT, "%.2g%%", 100 * solver.miss());
        if (limits != null) {
            return new InputException(
                    "The control totals cannot be met" + Fitting.in(set) + " with weights trimmed "
                            + TrimmingRule.describe(spec.lowerLimit(), spec.upperLimit()) + ": " + miss + ".",
                    "Choose less strict limits, or merge small classes.");
        }
        if (spec.upper() > 0) {
            return new InputException(
                    "The control totals cannot be met" + Fitting.in(set) + " with factors between "
                            + Phrases.number(spec.lower()) + " and " + Phrases.number(spec.upper()) + ": " + miss + ".",
                    "Widen the bounds, or merge small classes."
                            + " Replicates need wider bounds than the full sample, less so with Fay's method.");
        }
        return new InputException(
                "Calibration did not converge" + Fitting.in(set) + " in "
                        + Phrases.count(solver.iterations(), "iteration", "iterations") + ": " + miss + ".",
                "Check that the sample can meet all the totals at once, merge small classes, or allow more"
                        + " iterations " + Setting.MAX_ITERATIONS.hint() + ".");
    }
}
