package org.halfsample.survival;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.halfsample.analysis.Pass;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/** Reads whether each row's follow-up ends in the event. */
final class Status {
    private static final String NAME_THE_EVENT =
            "It must be 1 for the event and 0 for censoring, unless you name the value that is the event "
                    + Setting.EVENT.hint() + ".";

    private final Pass pass;
    private final String name;
    private final Label event;
    private final @Nullable NumberColumn numbers;
    private final @Nullable LabelColumn labels;
    private final double[] values = new double[Scan.BATCH_ROWS];
    private boolean[] used = {};

    Status(SurvivalSpec spec, Pass pass) {
        this.pass = pass;
        this.name = spec.status();
        this.event = Label.of(spec.event());
        this.labels = event.isMissing() ? null : pass.labels(name);
        this.numbers = event.isMissing() ? pass.numbers(name) : null;
        if (numbers != null) {
            numbers.adviseOnText(NAME_THE_EVENT);
        }
    }

    /** The current batch: 1 for the event, 0 for censoring, and NaN where that is unknown. */
    double[] values() {
        return values;
    }

    void read(int rows, boolean[] live) {
        if (labels != null) {
            readLabels(labels, rows, live);
            return;
        }
        System.arraycopy(Objects.requireNonNull(numbers).values(), 0, values, 0, rows);
        for (int i = 0; i < rows; i++) {
            if (live[i] && values[i] != 0 && values[i] != 1 && !Double.isNaN(values[i])) {
                throw new InputException(
                        "The status '" + name + "' is " + Phrases.number(values[i]) + " in " + pass.where(i) + ".",
                        NAME_THE_EVENT);
            }
        }
    }

    private void readLabels(LabelColumn column, int rows, boolean[] live) {
        used = Arrays.copyOf(used, column.size());
        for (int i = 0; i < rows; i++) {
            Label label = column.at(i);
            values[i] = label.isMissing() ? Double.NaN : (label.equals(event) ? 1 : 0);
            used[column.codes()[i]] |= live[i] && !label.isMissing();
        }
    }

    /** After the scan, refuses an event that never occurs, and warns if several values count as censoring. */
    void check() {
        LabelColumn column = labels;
        if (column == null) {
            return;
        }
        List<Label> seen = IntStream.range(0, used.length)
                .filter(code -> used[code])
                .mapToObj(column::label)
                .distinct()
                .sorted()
                .toList();
        List<Label> others = seen.stream().filter(label -> !label.equals(event)).toList();
        if (!seen.isEmpty() && others.size() == seen.size()) {
            throw new InputException(
                    "The status '" + name + "' is never " + event + ".",
                    "Choose one of its values as the event: " + Phrases.list(seen) + ".");
        }
        if (others.size() > 1) {
            pass.warn("The event of '" + name + "' is '" + event + "', so these values all count as censoring: "
                    + Phrases.list(others) + ". If one means no answer, make it missing.");
        }
    }
}
