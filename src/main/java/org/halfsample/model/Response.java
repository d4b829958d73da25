package org.halfsample.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.halfsample.analysis.Pass;
import org.halfsample.analysis.Report;
import org.halfsample.model.family.KeptCases;
import org.halfsample.model.risk.FollowUp;
import org.halfsample.model.terms.Cases;
import org.halfsample.model.terms.Formula;
import org.halfsample.model.terms.Numeric;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/** Reads and checks a regression's response in a scan, with its exposure, offset, trials and follow-up. */
final class Response {
    private final Family family;
    private final Pass pass;
    private final String name;
    private final Label event;
    private final @Nullable NumberColumn numbers;
    private final @Nullable LabelColumn labels;
    private final @Nullable NumberColumn exposure;
    private final @Nullable NumberColumn offset;
    private final @Nullable NumberColumn trials;
    private final @Nullable FollowUp followUp;
    private final double[] derived = new double[Scan.BATCH_ROWS];
    private final double[] offsets = new double[Scan.BATCH_ROWS];
    private long[] rowsOfValue = {};

    Response(RegressionSpec spec, Pass pass) {
        this.family = spec.family();
        this.pass = pass;
        this.name = spec.response();
        this.event = Label.of(spec.event());
        boolean labelled = !event.isMissing() || family.range == Family.Range.LEVELS;
        this.numbers = labelled ? null : pass.numbers(name);
        this.labels = labelled ? pass.labels(name) : null;
        this.exposure = numbers(spec.column(RegressionSpec.EXPOSURE));
        this.offset = numbers(spec.column(RegressionSpec.OFFSET));
        this.trials = numbers(spec.column(RegressionSpec.TRIALS));
        String time = spec.column(RegressionSpec.TIME);
        this.followUp =
                time == null ? null : new FollowUp(pass, time, spec.column(RegressionSpec.ENTRY), spec.hazardStrata());
    }

    /** The times of a Cox model. */
    FollowUp followUp() {
        return Objects.requireNonNull(followUp);
    }

    private @Nullable NumberColumn numbers(@Nullable String column) {
        return column == null ? null : pass.numbers(column);
    }

    /** The cases of a model of this response, which follows the numeric variables, or with levels the factors. */
    Cases cases(Formula formula) {
        List<Supplier<double[]>> numerics = new ArrayList<>();
        for (Numeric numeric : formula.numerics()) {
            NumberColumn column = pass.numbers(numeric.variable());
            column.adviseOnText("If it is categorical, say so " + Setting.CATEGORICAL_PREDICTORS.hint()
                    + "; otherwise correct the value.");
            numerics.add(numeric.of(column));
        }
        numerics.add(this::values);
        if (exposure != null || offset != null) {
            numerics.add(() -> offsets);
        }
        List<LabelColumn> factors =
                new ArrayList<>(formula.factors().stream().map(pass::labels).toList());
        if (family.range == Family.Range.LEVELS) {
            factors.add(Objects.requireNonNull(labels));
        }
        Cases cases = new Cases(pass, numerics, factors);
        if (!formula.intercept()) {
            cases.keepOrigin();
        }
        return cases;
    }

    void read(int rows, boolean[] live) {
        if (labels != null) {
            readLabels(labels, rows);
        } else if (trials != null) {
            readShares(trials, rows, live);
        } else if (followUp != null) {
            System.arraycopy(Objects.requireNonNull(numbers).values(), 0, derived, 0, rows);
        }
        if (followUp != null) {
            followUp.read(rows, live, derived);
        }
        if (exposure != null || offset != null) {
            readOffsets(rows, live);
        }
        double[] values = values();
        for (int i = 0; family != Family.LINEAR && labels == null && i < rows; i++) {
            if (live[i] && isOutside(values[i])) {
                throw refusal(values[i], i);
            }
        }
    }

    private boolean isOutside(double value) {
        return value < 0
                || (family == Family.COX && value > 0 && value < 1)
                || (family.range == Family.Range.SHARE && value > 1)
                || (family.range == Family.Range.POSITIVE && value == 0);
    }

    /** Reads whether each row has the event, or without one the code of its level. */
    private void readLabels(LabelColumn column, int rows) {
        int[] codes = column.codes();
        for (int i = 0; i < rows; i++) {
            Label label = column.at(i);
            double own = event.isMissing() ? codes[i] : (label.equals(event) ? 1 : 0);
            derived[i] = label.isMissing() ? Double.NaN : own;
        }
    }

    private void readShares(NumberColumn column, int rows, boolean[] live) {
        double[] successes = Objects.requireNonNull(numbers).values();
        double[] tried = column.values();
        for (int i = 0; i < rows; i++) {
            if (live[i] && (successes[i] < 0 || tried[i] < 0 || successes[i] > tried[i])) {
                throw new InputException(
                        "The response '" + name + "' is " + Phrases.number(successes[i]) + " in " + pass.where(i)
                                + ", where '" + column.name() + "' is " + Phrases.number(tried[i]) + ".",
                        "The successes must lie from 0 to the trials; make a code for no answer missing.");
            }
            derived[i] = tried[i] == 0 ? successes[i] : successes[i] / tried[i];
        }
    }

    private void readOffsets(int rows, boolean[] live) {
        for (int i = 0; i < rows; i++) {
            offsets[i] = offset == null ? 0 : offset.values()[i];
            if (exposure != null) {
                offsets[i] += logarithm(exposure, i, live[i]);
            }
            if (family == Family.LINEAR) {
                derived[i] = Objects.requireNonNull(numbers).values()[i] - offsets[i];
            }
        }
    }

    private double logarithm(NumberColumn column, int i, boolean live) {
        if (live && column.values()[i] <= 0) {
            throw new InputException(
                    "The exposure '" + column.name() + "' is " + Phrases.number(column.values()[i]) + " in "
                            + pass.where(i) + ".",
                    "It must be positive; filter out rows without exposure.");
        }
        return Math.log(column.values()[i]);
    }

    private InputException refusal(double value, int i) {
        String needs = switch (family.range) {
            case SHARE ->
                (family == Family.COX ? "1 for the event and 0 for censoring" : "values from 0 to 1")
                        + ", or the value that counts as 1 " + Setting.EVENT.hint() + ".";
            case POSITIVE -> "values above 0. A Poisson model also takes 0, and gives ratios of means too.";
            default -> "values of 0 or more; make a code for no answer missing.";
        };
        return new InputException(
                "The response '" + name + "' is " + Phrases.number(value) + " in " + pass.where(i) + ".",
                "A " + family.words() + " model needs " + needs);
    }

    /** Each row's number, share or level's code. A linear model's is without its offset. */
    private double[] values() {
        return numbers == null || trials != null || followUp != null || (family == Family.LINEAR && offset != null)
                ? derived
                : numbers.values();
    }

    /** Keeps the current batch. A linear model's response is shifted as its predictors are. */
    void keep(int rows, Cases cases, Formula formula, KeptCases kept) {
        kept.add(
                rows,
                cases,
                family == Family.LINEAR ? cases.shifted(formula.response()) : values(),
                offsets,
                trials == null ? null : trials.values());
        if (followUp != null) {
            followUp.keep(rows, cases.domains());
        }
    }

    /** Counts the values behind an event in the rows that the model uses, which are those that have a domain. */
    void count(int rows, int[] domains) {
        if (labels != null && !event.isMissing()) {
            rowsOfValue = Arrays.copyOf(rowsOfValue, labels.size());
            int[] codes = labels.codes();
            for (int i = 0; i < rows; i++) {
                rowsOfValue[codes[i]] += domains[i] < 0 ? 0 : 1;
            }
        }
    }

    /** The rows with each value that counts as no. */
    Map<Label, Long> others() {
        Map<Label, Long> others = new HashMap<>();
        for (int code = 0; labels != null && code < rowsOfValue.length; code++) {
            if (rowsOfValue[code] > 0 && !labels.label(code).equals(event)) {
                others.merge(labels.label(code), rowsOfValue[code], Long::sum);
            }
        }
        return others;
    }

    /** Says which values an event has merged, given each imputation's {@link #others}. */
    static void warnOfMerged(RegressionSpec spec, List<Map<Label, Long>> imputations, Report report) {
        Map<Label, Long> all = new TreeMap<>();
        imputations.forEach(others -> others.forEach((value, rows) -> all.merge(value, rows, Long::sum)));
        if (all.size() > 1) {
            List<String> values = all.entrySet().stream()
                    .map(value -> "'" + value.getKey() + "' (" + Phrases.count(value.getValue(), "row", "rows") + ")")
                    .toList();
            report.warn(
                    "The event of '" + spec.response() + "' is '" + spec.event() + "', so these values all count as no"
                            + (imputations.size() > 1 ? ", in all imputations together: " : ": ") + Phrases.list(values)
                            + ". If one means no answer, make it missing; if one means the event, spell it alike.");
        }
    }

    /** After the scan, refuses an event that the response never took. */
    void requireEvent() {
        LabelColumn column = labels;
        List<Label> seen = column == null || event.isMissing()
                ? List.of(event)
                : IntStream.range(0, column.size())
                        .mapToObj(column::label)
                        .sorted()
                        .toList();
        if (!seen.contains(event)) {
            throw new InputException(
                    "The response '" + name + "' is never " + event + ".",
                    "Choose one of its values as the event: " + Phrases.list(seen) + ".");
        }
    }
}
