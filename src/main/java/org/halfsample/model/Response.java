package org.halfsample.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.halfsample.analysis.Pass;
import org.halfsample.analysis.Report;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/** Reads and checks a regression's response in a scan, and its exposure. */
final class Response {
    private final Family family;
    private final Pass pass;
    private final String name;
    private final Label event;
    private final @Nullable NumberColumn numbers;
    private final @Nullable LabelColumn labels;
    private final @Nullable NumberColumn exposure;
    private final double[] indicators = new double[Scan.BATCH_ROWS];
    private final double[] offsets = new double[Scan.BATCH_ROWS];

    private long[] rowsOfValue = {};

    Response(Regression spec, Pass pass) {
        this.family = spec.family();
        this.pass = pass;
        this.name = spec.response();
        this.event = Label.of(spec.event());
        this.numbers = event.isMissing() ? pass.numbers(name) : null;
        this.labels = event.isMissing() ? null : pass.labels(name);
        this.exposure = spec.exposure() == null ? null : pass.numbers(spec.exposure());
    }

    void read(int rows, boolean[] live) {
        if (labels != null) {
            for (int i = 0; i < rows; i++) {
                indicators[i] =
                        labels.at(i).isMissing() ? Double.NaN : (labels.at(i).equals(event) ? 1 : 0);
            }
        }
        double[] values = values();
        for (int i = 0; family != Family.LINEAR && i < rows; i++) {
            if (live[i] && (values[i] < 0 || (family == Family.LOGISTIC && values[i] > 1))) {
                throw refusal(values[i], i);
            }
        }
        if (exposure != null) {
            readExposure(exposure, rows, live);
        }
    }

    /** Counts the values behind an event in the rows that the model uses, which are those that have a domain. */
    void count(int rows, int[] domains) {
        if (labels != null) {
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
    static void warnOfMerged(Regression spec, List<Map<Label, Long>> imputations, Report report) {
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

    private InputException refusal(double value, int i) {
        return new InputException(
                "The response '" + name + "' is " + Phrases.number(value) + " in " + pass.where(i) + ".",
                family == Family.LOGISTIC
                        ? "A logistic model needs values from 0 to 1, or the value that counts as 1 "
                                + Setting.EVENT.hint() + "."
                        : "A Poisson model needs values of 0 or more; make a code for no answer missing.");
    }

    private void readExposure(NumberColumn column, int rows, boolean[] live) {
        for (int i = 0; i < rows; i++) {
            if (live[i] && column.values()[i] <= 0) {
                throw new InputException(
                        "The exposure '" + column.name() + "' is " + Phrases.number(column.values()[i]) + " in "
                                + pass.where(i) + ".",
                        "It must be positive; filter out rows without exposure.");
            }
            offsets[i] = Math.log(column.values()[i]);
        }
    }

    double[] values() {
        return numbers == null ? indicators : numbers.values();
    }

    /** The logarithm of the exposure; 0 without one. */
    double[] offsets() {
        return offsets;
    }

    /** After the scan, refuses an event that the response never took. */
    void requireEvent() {
        LabelColumn column = labels;
        List<Label> seen = column == null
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
