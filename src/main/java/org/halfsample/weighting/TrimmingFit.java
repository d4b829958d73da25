package org.halfsample.weighting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.step.Classes;
import org.halfsample.design.step.TrimFactors;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.replicate.kernel.KeptCodes;
import org.halfsample.replicate.kernel.KeptWeights;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Table;
import org.halfsample.weighting.solver.Limits;
import org.halfsample.weighting.solver.TrimmedRun;
import org.jspecify.annotations.Nullable;

/** Finds the limits and factors of trimming, in the full sample and each replicate. */
final class TrimmingFit {
    private final Trimming spec;
    private final Execution execution;
    private final Fitting fitting;
    private final Domains domains;
    private final KeptWeights weights;
    private final KeptCodes classOfRow = new KeptCodes();
    private final BitSet met = new BitSet();

    TrimmingFit(Trimming spec, DataSource data, SurveyDesign design, Execution execution) {
        this.spec = spec;
        this.execution = execution;
        this.fitting = new Fitting(data, design, spec.everyReplicate, spec.classes, List.of(), execution);
        this.domains = new Domains(fitting.scan, spec.classes);
        this.weights = new KeptWeights(fitting.weights, data, "Trimming", true);
    }

    Outcome<Adjusted> run() {
        fitting.scan(execution.part(0, 0.3), this::read);
        fitting.warnings.addAll(fitting.weights.finish());
        fitting.warnOfNearLabels(spec.classes);
        KeptCodes.Runs runs = classOfRow.group(classOfRow.present(), domains.size());
        int[] sorted = domains.sorted();
        Classes classes = new Classes(
                spec.classes, Arrays.stream(sorted).mapToObj(domains::labels).toList());
        double[][] sets = new double[fitting.sets()][];
        double[] full = weights.full(runs.rows());
        sets[0] = fit(full, DoubleStream.generate(() -> 1).limit(full.length).toArray(), 0, runs, sorted, classes);
        Limits trimmed = new Limits(sets[0][0], sets[0][1]);
        if (spec.everyReplicate) {
            weights.visit(
                    runs.rows(),
                    execution.part(0.3, 1),
                    () -> (set, own, times) ->
                            sets[set] = fit(Limits.toUnits(own, times), times, set, runs, sorted, classes));
        }
        Table.Builder details =
                Table.builder(spec.detailSchema(fitting.scan.source().schema()));
        for (int c = 0; c < sorted.length; c++) {
            details.add(
                    classes.labels().get(c),
                    report(trimmed, full, runs.start(sorted[c]), runs.start(sorted[c] + 1), sets[0][2 + c]));
        }
        if (fitting.range(0).reach() == 1) {
            fitting.warnings.add("No full-sample weight lies beyond the limit, so none was trimmed.");
        }
        return fitting.finish(
                spec.description(),
                new TrimFactors(classes, sets),
                null,
                fitting.liveRows(),
                Arrays.stream(full).sum(),
                details.build());
    }

    private void read(int rows) {
        weights.add(rows, 64);
        int[] cells = domains.read(rows, fitting.weights.live());
        for (int i = 0; i < rows; i++) {
            if (cells[i] >= 0 && !met.get(cells[i])) {
                int row = i;
                Classes.requireComplete(spec.classes, domains.labels(cells[i]), () -> fitting.scan.where(row));
                met.set(cells[i]);
            }
        }
        classOfRow.add(cells, rows);
    }

    /** Takes the weight of one count of each row, and how often the set counts it. */
    private double[] fit(double[] units, double[] times, int set, KeptCodes.Runs runs, int[] sorted, Classes classes) {
        Limits limits = TrimmingRule.limits(spec.lower, spec.upper, units, times, set);
        double[] numbers = new double[2 + sorted.length];
        numbers[0] = limits.lower();
        numbers[1] = limits.upper();
        int iterations = 0;
        for (int c = 0; c < sorted.length; c++) {
            TrimmedRun run = new TrimmedRun(limits, units, times, runs.start(sorted[c]), runs.start(sorted[c] + 1));
            numbers[2 + c] = run.factor();
            if (Double.isNaN(numbers[2 + c])) {
                throw refusal(limits, run.mean(), classes.describe(c), set);
            }
            run.addFactors(numbers[2 + c], fitting.range(set));
            iterations = Math.max(iterations, run.iterations());
        }
        fitting.took(set, iterations);
        return numbers;
    }

    private InputException refusal(Limits trimmed, double mean, String name, int set) {
        boolean low = mean < trimmed.lower();
        return new InputException(
                "Trimming cannot keep the total of " + name + Fitting.in(set) + ": the mean weight is "
                        + Phrases.number(mean) + " and the " + (low ? "lower" : "upper") + " limit "
                        + Phrases.number(low ? trimmed.lower() : trimmed.upper()) + ".",
                "Choose a less strict limit"
                        + (spec.classes.isEmpty() ? "." : ", or keep the total within wider classes."));
    }

    private @Nullable Object[] report(Limits trimmed, double[] full, int from, int to, double factor) {
        long[] sides = new long[3];
        double before = 0;
        double after = 0;
        for (int j = from; j < to; j++) {
            if (full[j] != 0) {
                sides[1 + trimmed.side(full[j], factor)]++;
                before += full[j];
                after += full[j] * trimmed.factor(full[j], factor);
                fitting.count(1, full[j], full[j] * full[j], trimmed.factor(full[j], factor));
            }
        }
        return new @Nullable Object[] {
            Arrays.stream(sides).sum(),
            sides[0],
            sides[2],
            spec.lower == null ? null : trimmed.lower(),
            spec.upper == null ? null : trimmed.upper(),
            before,
            after,
            before,
            factor
        };
    }
}
