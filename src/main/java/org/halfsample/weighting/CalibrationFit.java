package org.halfsample.weighting;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.design.Distance;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.step.CalibrationFactors;
import org.halfsample.design.step.Link;
import org.halfsample.design.step.Margin;
import org.halfsample.design.step.MarginRows;
import org.halfsample.replicate.kernel.Checkpoint;
import org.halfsample.replicate.kernel.Memory;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/** Calibrates the full sample and then each replicate, which starts from the full sample's solution. */
final class CalibrationFit {
    private final Calibration spec;
    private final Execution execution;
    private final Checkpoint checkpoint;
    private final Targets targets;
    private final List<Margin> margins;
    private final Link link;
    private final Fitting fitting;
    private final MarginRows variables;
    private final CalibrationSample sample;

    CalibrationFit(Calibration spec, DataSource data, SurveyDesign design, Execution execution) {
        this.spec = spec;
        this.execution = execution;
        this.checkpoint = new Checkpoint(execution);
        this.targets = new Targets(spec.controls.margins(), spec.shares(), spec.rescale());
        this.margins = targets.margins();
        boolean counts = margins.stream().allMatch(margin -> margin.of() == null);
        // Post-stratification is the same under every distance, and proportional fitting does it in one step.
        this.link =
                new Link(counts && margins.size() == 1 ? Distance.RAKING : spec.distance(), spec.lower(), spec.upper());
        if (!Solver.isProportional(margins, link) && targets.size() > Solver.MOST_FOR_NEWTON) {
            throw new InputException(
                    "There are " + Phrases.whole(targets.size()) + " control totals, and the limit is "
                            + Phrases.whole(Solver.MOST_FOR_NEWTON) + " for all but raking on counts.",
                    "Use raking on counts, or merge levels.");
        }
        requireMemory(design);
        this.fitting = new Fitting(
                data, design, spec.everyReplicate(), Margin.classColumns(margins), Margin.totalled(margins), execution);
        this.variables = new MarginRows(
                fitting.scan,
                margins,
                margin -> margin.classes()
                        .in(
                                fitting.scan,
                                (level, where) -> new InputException(
                                        "There is no control total for " + level + ", which is in the sample (" + where
                                                + ").",
                                        "Add one to the margin '" + margin.name()
                                                + "', or merge the level with another in both tables.")));
        this.sample = counts
                ? new CellSample(fitting, variables, execution)
                : new RowSample(fitting, variables, margins.size());
    }

    private void requireMemory(SurveyDesign design) {
        String controls = Phrases.count(targets.size(), "control total", "control totals");
        if (spec.everyReplicate()) {
            Memory.require(
                    16.0 * targets.size() * design.replicates(),
                    () -> "The coefficients of " + controls + " in " + Phrases.whole(design.replicates())
                            + " replicates",
                    "Use fewer controls or replicates.");
        }
        if (!Solver.isProportional(margins, link)) {
            // Each thread has a square matrix and its triangular factor.
            int threads = spec.everyReplicate() ? Math.min(execution.threads(), Math.max(1, design.replicates())) : 1;
            Memory.require(
                    12.0 * targets.size() * targets.size() * threads,
                    () -> "Solving for " + controls + " on " + Phrases.count(threads, "thread", "threads"),
                    "Use raking on counts, or merge levels.");
        }
    }

    Outcome<Adjusted> run() {
        fitting.warnings.addAll(targets.warnings());
        fitting.scan(execution.part(0, 0.5), rows -> sample.add(rows, variables.read(rows, fitting.weights.live())));
        Profiles profiles = sample.profiles(targets.size());
        fitting.warnOfNearLabels(Margin.classColumns(margins));
        double[] full = sample.full();
        double sum = Arrays.stream(full).sum();
        double[] rows = rowsOfLevels(profiles);
        requireSample(rows, targets.totals(sum));
        double[][] sets = new double[fitting.sets()][];
        Solver solved = solve(profiles, full, 0, start(sum));
        sets[0] = solved.coefficients();
        if (fitting.sets() > 1) {
            sample.forEachReplicate(
                    execution.part(0.5, 1),
                    (weights, set) ->
                            sets[set] = solve(profiles, weights, set, sets[0]).coefficients());
        }
        sample.report(solved.factors());
        warn(sum);
        Table details = details(
                rows, profiles.totals(full), profiles.totals(solved.adjusted(solved.factors())), targets.totals(sum));
        return fitting.finish(
                description(),
                new CalibrationFactors(margins, link, sets),
                new CalibrationTerms(targets, profiles, link, full, solved.factors()),
                fitting.liveRows(),
                targets.weightSum(sum),
                details);
    }

    private double[] rowsOfLevels(Profiles profiles) {
        double[] rows = new double[profiles.controls()];
        double[] own = sample.rows();
        for (int margin = 0; margin < profiles.margins(); margin++) {
            for (int p = 0; p < own.length; p++) {
                rows[profiles.levels(margin)[p]] += own[p];
            }
        }
        return rows;
    }

    private void requireSample(double[] rows, double[] wanted) {
        for (int k = 0; k < rows.length; k++) {
            if (rows[k] == 0 && wanted[k] != 0) {
                throw new InputException(
                        "There is a control total for " + targets.describe(k)
                                + ", but no row of the sample with a weight.",
                        "Check its spelling, or merge the level with another in both tables.");
            }
            if (rows[k] > 0 && wanted[k] == 0 && targets.marginOf(k).of() == null) {
                throw new InputException(
                        "The control total for " + targets.describe(k) + " is 0, but the sample has "
                                + Phrases.count((long) rows[k], "row", "rows") + " there.",
                        "Correct the total, or merge the level with another in both tables.");
            }
        }
    }

    /** Raking starts at the right sum of weights, however far off that is. */
    private double[] start(double sum) {
        double[] start = new double[targets.size()];
        Optional<Margin> counting =
                margins.stream().filter(margin -> margin.of() == null).findFirst();
        if (link.distance() == Distance.RAKING && counting.isPresent() && sum > 0) {
            int first = margins.stream()
                    .takeWhile(margin -> margin.of() != null)
                    .mapToInt(margin -> margin.classes().size())
                    .sum();
            Arrays.fill(start, first, first + counting.get().classes().size(), Math.log(targets.weightSum(sum) / sum));
        }
        return start;
    }

    private Solver solve(Profiles profiles, double[] weights, int set, double[] start) {
        double[] wanted = targets.totals(Arrays.stream(weights).sum());
        requireWeight(profiles, weights, wanted, set);
        Solver solver = new Solver(profiles, link, weights, wanted, start);
        solver.solve(Solver.isProportional(margins, link), spec.maxIterations(), spec.tolerance(), checkpoint);
        FactorRange range = fitting.range(set);
        IntStream.range(0, weights.length).filter(p -> weights[p] != 0).forEach(p -> range.add(solver.factors()[p]));
        fitting.took(set, solver.iterations());
        boolean outside =
                spec.distance() == Distance.LOGIT && (range.least() < spec.lower() || range.most() > spec.upper());
        if (outside || !(solver.miss() <= spec.tolerance())) {
            throw failure(solver, set, outside ? range : null);
        }
        if (set == 0 && range.least() < 0 && !spec.negativeWeights()) {
            throw new InputException(
                    "The linear distance makes weights negative, with factors down to " + Phrases.number(range.least())
                            + " where " + lowest(profiles, solver) + ".",
                    "Use raking or the logit distance, or accept them " + Setting.NEGATIVE_WEIGHTS.hint() + ".");
        }
        return solver;
    }

    private String lowest(Profiles profiles, Solver solver) {
        double[] factors = solver.factors();
        int lowest = IntStream.range(0, factors.length)
                .reduce((a, b) -> factors[b] < factors[a] ? b : a)
                .orElseThrow();
        return IntStream.range(0, margins.size())
                .mapToObj(m -> profiles.counts(m)
                        ? targets.levelOf(profiles.levels(m)[lowest])
                        : margins.get(m).of() + " is extreme")
                .collect(Collectors.joining(", "));
    }

    private void requireWeight(Profiles profiles, double[] weights, double[] wanted, int set) {
        double[] totals = profiles.totals(weights);
        double[] magnitudes = profiles.magnitudes(weights);
        for (int k = 0; k < wanted.length; k++) {
            if (wanted[k] != 0
                    && (magnitudes[k] == 0
                            || (totals[k] <= 0 && targets.marginOf(k).of() == null))) {
                throw new InputException(
                        "The class " + targets.levelOf(k)
                                + (magnitudes[k] == 0 ? " is empty" : " has no positive weight") + Fitting.in(set)
                                + ", so "
                                + (targets.marginOf(k).of() == null ? "its control total" : targets.describe(k))
                                + " cannot be met.",
                        Fitting.emptyClassRemedy(set));
            }
        }
    }

    private InputException failure(Solver solver, int set, @Nullable FactorRange needed) {
        String miss = needed != null
                ? "the factors must run from " + Phrases.number(needed.least()) + " to " + Phrases.number(needed.most())
                : targets.describe(solver.worst()) + " is still missed by "
                        + String.format(Locale.ROOT, "%.2g%%", 100 * solver.miss());
        if (spec.distance() == Distance.LOGIT) {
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

    private void warn(double sum) {
        long negative = IntStream.range(1, fitting.sets())
                .filter(set -> fitting.range(set).least() < 0)
                .count();
        if (fitting.range(0).least() < 0) {
            fitting.warnings.add("Calibration made some full-sample weights negative, with factors down to "
                    + Phrases.number(fitting.range(0).least()) + ".");
        } else if (negative > 0) {
            fitting.warnings.add(
                    "Calibration made some weights negative in " + Phrases.count(negative, "replicate", "replicates")
                            + ". They count as they are; raking and the logit distance avoid them.");
        }
        if (!spec.shares() && Targets.isWhole(targets.weightSum(sum)) && sum > 2 * targets.weightSum(sum)) {
            fitting.warnings.add("The control totals sum to " + Phrases.number(targets.weightSum(sum))
                    + ", and so do the weights now. If they are shares, say so " + Setting.SHARES.hint() + ".");
        }
    }

    private Table details(double[] rows, double[] before, double[] after, double[] wanted) {
        Table.Builder table = Table.builder(Calibration.DETAIL_SCHEMA);
        for (int k = 0; k < rows.length; k++) {
            table.add(
                    targets.marginOf(k).name(),
                    targets.levelOf(k),
                    (long) rows[k],
                    before[k],
                    after[k],
                    wanted[k],
                    after[k] / before[k]);
        }
        return table.build();
    }

    private String description() {
        String kind = switch (spec.distance()) {
            case RAKING -> "raking";
            case LINEAR -> "linear calibration";
            case LOGIT ->
                "logit calibration, with factors from " + Phrases.number(spec.lower()) + " to "
                        + Phrases.number(spec.upper()) + ",";
        };
        boolean single = margins.size() == 1 && margins.get(0).of() == null;
        return (single ? "post-stratification" : kind) + " to " + (spec.shares() ? "shares of " : "")
                + Phrases.list(margins.stream().map(Margin::name).toList());
    }
}
