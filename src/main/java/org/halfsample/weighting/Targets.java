package org.halfsample.weighting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.halfsample.design.step.Margin;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;
import org.halfsample.weighting.solver.ErrorVectors;

/** The control totals as the solver takes them: consistent with each other, and in one list. */
final class Targets {
    private static final double AGREEMENT = 1e-9;
    private static final double SHARE_ROUNDING = 1e-6;
    private static final double ERROR_ROUNDING = 0.02;
    private static final String RESCALE = " " + Setting.RESCALING.hint() + ".";

    private final List<ControlMargin> margins;
    // Shares of a population of unknown size, which each replicate takes from its own weights.
    private final boolean relative;
    private final ErrorVectors errors;
    private final List<String> warnings = new ArrayList<>();

    Targets(ControlTotals controls, boolean shares, boolean rescale) {
        List<ControlMargin> given = controls.margins();
        List<ControlMargin> counts =
                given.stream().filter(ControlMargin::counts).toList();
        Optional<ControlMargin> overall =
                counts.stream().filter(margin -> margin.columns().isEmpty()).findFirst();
        this.relative = shares && overall.isEmpty();
        for (ControlMargin margin : counts) {
            checkSum(margin, counts.get(0), shares, rescale);
        }
        ControlMargin whole = relative || counts.isEmpty() ? null : shares ? overall.orElseThrow() : counts.get(0);
        double size = whole == null ? 1 : whole.sum();
        if (whole != null && !shares && !rescale) {
            counts.forEach(margin -> checkErrors(margin, whole, controls.errors()));
        }
        this.errors = controls.errors()
                .map(byRow -> given.stream()
                        .flatMapToDouble(
                                margin -> margin.scaledErrors(byRow, size, whole == null ? 0 : whole.sumOf(byRow)))
                        .toArray());
        this.margins = given.stream()
                .map(margin -> margin.counts() ? margin.scaledTo(size) : margin)
                .toList();
        for (int a = 0; a < margins.size(); a++) {
            for (int b = 0; b < a; b++) {
                checkShared(margins.get(b), margins.get(a));
            }
        }
    }

    private void checkSum(ControlMargin margin, ControlMargin first, boolean shares, boolean rescale) {
        double sum = margin.sum();
        String name = "The margin '" + margin.margin().name() + "' sums to " + Label.of(sum);
        if (sum == 0) {
            throw new InputException(name + ".", "Give the population's figures.");
        }
        boolean agrees =
                shares ? margin.columns().isEmpty() || isWhole(sum) : Math.abs(sum / first.sum() - 1) <= AGREEMENT;
        if (!agrees) {
            String problem = name
                    + (shares
                            ? ", but shares must sum to 1 or 100."
                            : ", but '" + first.margin().name() + "' to " + Label.of(first.sum()) + ".");
            if (!rescale) {
                throw new InputException(
                        problem,
                        "Correct the totals, or have them scaled to " + (shares ? "a whole" : "the first margin's sum")
                                + RESCALE);
            }
            warnings.add(problem + " It was rescaled.");
        }
    }

    /** Margins that count one population must agree on the error of its size, but for rounding. */
    private static void checkErrors(ControlMargin margin, ControlMargin first, ErrorVectors errors) {
        double gaps = 0;
        double size = 0;
        for (double[] error : errors.vectors()) {
            gaps += Math.pow(margin.sumOf(error) - first.sumOf(error), 2);
            size += Stream.of(margin, first)
                    .flatMap(own -> own.rows().stream())
                    .mapToDouble(row -> error[row] * error[row])
                    .sum();
        }
        if (gaps > ERROR_ROUNDING * ERROR_ROUNDING * size) {
            throw new InputException(
                    "The margins '" + first.margin().name() + "' and '"
                            + margin.margin().name()
                            + "' count the same population, but their errors disagree on its size.",
                    "Give the totals' replicates or covariances from one survey, or have the margins scaled to"
                            + " the first one's sum" + RESCALE);
        }
    }

    static boolean isWhole(double sumOfShares) {
        return Math.abs(sumOfShares - 1) <= SHARE_ROUNDING || Math.abs(sumOfShares / 100 - 1) <= SHARE_ROUNDING;
    }

    /** Margins that share columns must agree on them. */
    private static void checkShared(ControlMargin first, ControlMargin second) {
        if (!Objects.equals(first.margin().of(), second.margin().of())) {
            return;
        }
        List<String> shared =
                first.columns().stream().filter(second.columns()::contains).toList();
        Map<List<Label>, Double> others = second.within(shared);
        first.within(shared).forEach((level, total) -> {
            double other = others.getOrDefault(level, total);
            if (Math.abs(other - total) > AGREEMENT * Math.abs(total)) {
                throw new InputException(
                        "The margins '" + first.margin().name() + "' and '"
                                + second.margin().name() + "' disagree"
                                + (shared.isEmpty() ? "" : " on " + Phrases.classOf(shared, level)) + ": "
                                + Label.of(total) + " against " + Label.of(other) + ".",
                        "Correct the totals; no weights can meet both.");
            }
        });
    }

    List<Margin> margins() {
        return margins.stream().map(ControlMargin::margin).toList();
    }

    /** Whether the counts are shares of the weights' own sum. */
    boolean isRelative() {
        return relative;
    }

    List<String> warnings() {
        return warnings;
    }

    int size() {
        return margins.stream().mapToInt(margin -> margin.totals().size()).sum();
    }

    /** The total of every level of every margin, for weights with this sum. */
    double[] totals(double weightSum) {
        return margins.stream()
                .flatMapToDouble(margin -> margin.totals().stream()
                        .mapToDouble(total -> relative && margin.counts() ? total * weightSum : total))
                .toArray();
    }

    /** The errors of the totals, by level, for weights that sum to 1. */
    ErrorVectors errors() {
        return errors;
    }

    /** One of those for weights with this sum. */
    double[] scaled(double[] error, double weightSum) {
        double[] scaled = new double[error.length];
        Arrays.setAll(scaled, k -> relative && marginOf(k).of() == null ? error[k] * weightSum : error[k]);
        return scaled;
    }

    /** The sum that the weights should have; NaN if no margin counts rows. */
    double weightSum(double before) {
        return margins.stream()
                .filter(ControlMargin::counts)
                .mapToDouble(margin -> relative ? before : margin.sum())
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The margin of a position in the list of totals. */
    Margin marginOf(int position) {
        return locate(position).getKey();
    }

    /** The level at a position in the list of totals, in words. */
    String levelOf(int position) {
        Map.Entry<Margin, Integer> found = locate(position);
        return found.getKey().classes().describe(found.getValue());
    }

    /** The control at a position in the list of totals, in words. */
    String describe(int position) {
        String of = marginOf(position).of();
        return (of == null ? "" : "the total of " + of + " in ") + levelOf(position);
    }

    private Map.Entry<Margin, Integer> locate(int position) {
        int margin = 0;
        int rest = position;
        while (rest >= margins.get(margin).totals().size()) {
            rest -= margins.get(margin++).totals().size();
        }
        return Map.entry(margins.get(margin).margin(), rest);
    }
}
