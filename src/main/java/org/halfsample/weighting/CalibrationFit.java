package org.halfsample.weighting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.step.CalibrationFactors;
import org.halfsample.design.step.CalibrationShape;
import org.halfsample.design.step.Classes;
import org.halfsample.design.step.Households;
import org.halfsample.design.step.Margin;
import org.halfsample.design.step.MarginRows;
import org.halfsample.replicate.kernel.Memory;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;
import org.halfsample.table.Table;
import org.halfsample.weighting.CalibrationSolutions.Solution;
import org.halfsample.weighting.solver.HouseholdProfiles;
import org.halfsample.weighting.solver.Profiles;
import org.halfsample.weighting.solver.Solver;
import org.jspecify.annotations.Nullable;

/** Calibrates the full sample and then each replicate, which starts from the full sample's solution. */
final class CalibrationFit {
    private final Calibration spec;
    private final Execution execution;
    private final Targets targets;
    private final List<Margin> margins;
    private final Fitting fitting;
    private final MarginRows variables;
    private final CalibrationSample sample;
    private final @Nullable HouseholdRows households;

    CalibrationFit(Calibration spec, DataSource data, SurveyDesign design, Execution execution) {
        this.spec = spec;
        this.execution = execution;
        this.targets = new Targets(spec.controls, spec.shares(), spec.rescale());
        this.margins = targets.margins();
        requireRoom(design);
        List<String> classColumns = Stream.concat(Margin.classColumns(margins).stream(), spec.household().stream())
                .toList();
        this.fitting =
                new Fitting(data, design, spec.everyReplicate(), classColumns, Margin.totalled(margins), execution);
        this.variables = new MarginRows(fitting.scan, margins, this::finder);
        this.households = spec.household().isEmpty() ? null : new HouseholdRows(fitting, spec.household());
        this.sample = spec.isByCell()
                ? new CellSample(fitting, variables, execution)
                : new RowSample(fitting, variables, margins.size(), spec.isLimited());
    }

    private Classes.Finder finder(Margin margin) {
        return margin.classes()
                .in(
                        fitting.scan,
                        (level, where) -> new InputException(
                                "There is no control total for " + level + ", which is in the sample (" + where + ").",
                                "Add one to the margin '" + margin.name()
                                        + "', or merge the level with another in both tables."));
    }

    private void requireRoom(SurveyDesign design) {
        String controls = Phrases.count(targets.size(), "control total", "control totals");
        if (!spec.isProportional() && targets.size() > Solver.MOST_FOR_NEWTON) {
            throw new InputException(
                    "There are " + controls + ", and the limit is " + Phrases.whole(Solver.MOST_FOR_NEWTON)
                            + " for all but raking on counts"
                            + (Margin.totalled(margins).isEmpty() && !spec.isByCell()
                                    ? " without limits or households."
                                    : "."),
                    "Use raking on counts, or merge levels.");
        }
        if (spec.everyReplicate()) {
            Memory.require(
                    16.0 * targets.size() * design.replicates(),
                    () -> "The coefficients of " + controls + " in " + Phrases.whole(design.replicates())
                            + " replicates",
                    "Use fewer controls or replicates.");
        }
        if (!spec.isProportional()) {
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
        fitting.scan(execution.part(0, 0.5), this::read);
        Profiles levels = sample.profiles(targets.size());
        fitting.warnOfNearLabels(Margin.classColumns(margins));
        double[] full = sample.full();
        double sum = Arrays.stream(full).sum();
        double[] rows = levels.rowsOfLevels(sample.rows());
        Controls controls = new Controls(targets, spec.merging(), rows, levels.totals(full), sum);
        fitting.warnings.addAll(controls.warnings());
        Profiles merged = levels.merged(controls.ofLevels());
        int[] members = households == null ? new int[0] : households.ofRows();
        Profiles profiles = households == null ? merged : new HouseholdProfiles(merged, members);
        CalibrationSolutions solutions = new CalibrationSolutions(spec, fitting, controls, profiles, execution);
        requireEqual(members, full, 0);
        Solution solved = solutions.ofFullSample(full, rows);
        double[][] sets = new double[fitting.sets()][];
        sets[0] = solved.numbers();
        if (sets.length > 1) {
            sample.forEachReplicate(execution.part(0.5, 1), (set, weights, times) -> {
                requireEqual(members, weights, set);
                sets[set] = solutions
                        .solve(weights, times, set, solved.solver().coefficients())
                        .numbers();
            });
        }
        double[] factors = solved.solver().factors();
        sample.report(factors);
        warn(sum);
        return fitting.finish(
                description(controls, solved),
                new CalibrationFactors(shape(controls, profiles), sets),
                spec.isLimited() ? null : new CalibrationTerms(controls, profiles, spec.link(), full, factors),
                fitting.liveRows(),
                targets.weightSum(sum),
                details(
                        controls,
                        rows,
                        levels.totals(full),
                        levels.totals(solved.solver().adjusted(factors)),
                        targets.totals(sum)));
    }

    private void read(int rows) {
        sample.add(rows, variables.read(rows, fitting.weights.live()));
        if (households != null) {
            households.add(rows);
        }
    }

    private void requireEqual(int[] members, double[] weights, int set) {
        if (households != null) {
            households.requireEqual(members, weights, set);
        }
    }

    private CalibrationShape shape(Controls controls, Profiles profiles) {
        return new CalibrationShape(
                margins,
                spec.link(),
                Arrays.stream(controls.ofLevels()).boxed().toList(),
                households != null && profiles instanceof HouseholdProfiles own
                        ? new Households(households.keys(), own.means())
                        : null,
                spec.isLimited());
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

    private Table details(Controls controls, double[] rows, double[] before, double[] after, double[] wanted) {
        Table.Builder table = Table.builder(Calibration.detailSchema(spec.merging() != null));
        for (int k = 0; k < rows.length; k++) {
            table.add(
                    List.of(
                            targets.marginOf(k).name(),
                            targets.levelOf(k),
                            (long) rows[k],
                            before[k],
                            after[k],
                            wanted[k],
                            after[k] / before[k]),
                    spec.merging() == null
                            ? new Object[0]
                            : new @Nullable Object[] {controls.ofLevels()[k] + 1, controls.reason(k)});
        }
        return table.build();
    }

    private String description(Controls controls, Solution solved) {
        String bounds =
                ", with factors from " + Phrases.number(spec.lower()) + " to " + Phrases.number(spec.upper()) + ",";
        String kind = switch (spec.distance()) {
            case RAKING -> "raking";
            case LINEAR -> "linear calibration" + (spec.upper() > 0 ? bounds : "");
            case LOGIT -> "logit calibration" + bounds;
        };
        return (spec.isPostStratification() ? "post-stratification" : kind) + " to "
                + (targets.errors().vectors().isEmpty() ? "" : "estimates of ") + (spec.shares() ? "shares of " : "")
                + Phrases.list(margins.stream().map(Margin::name).toList())
                + (controls.size() < targets.size()
                        ? ", with " + targets.size() + " totals merged into " + controls.size()
                        : "")
                + (households == null
                        ? ""
                        : ", with one weight for each household (" + String.join(", ", spec.household()) + ")")
                + (spec.isLimited()
                        ? ", trimming " + Phrases.count(solved.solver().held(), "weight", "weights") + " "
                                + TrimmingRule.describe(spec.lowerLimit(), spec.upperLimit())
                        : "");
    }
}
