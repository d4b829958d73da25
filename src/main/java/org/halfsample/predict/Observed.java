package org.halfsample.predict;

import java.util.function.UnaryOperator;
import org.halfsample.model.ModelOutline;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Scan;
import org.jspecify.annotations.Nullable;

/** Reads the responses of a scan's rows on the scale of the predictions, in one set of plausible values. */
final class Observed {
    private final ModelOutline model;
    private final Gaps gaps;
    private final @Nullable LabelColumn labels;
    private final @Nullable NumberColumn numbers;
    private final @Nullable NumberColumn trials;

    Observed(ModelOutline model, Scan scan, UnaryOperator<String> column, Gaps gaps) {
        this.model = model;
        this.gaps = gaps;
        boolean labelled = model.hasLevels() || !model.event().isMissing();
        this.labels = labelled ? scan.labels(column.apply(model.response())) : null;
        this.numbers = labelled ? null : scan.numbers(column.apply(model.response()));
        this.trials = model.trials() == null ? null : scan.numbers(column.apply(model.trials()));
    }

    /** The response of row i of the batch, or with levels whether it is this outcome; NaN if that is not known. */
    double read(int i, int outcome) {
        if (numbers != null) {
            double tried = trials == null ? 1 : trials.values()[i];
            double value = numbers.values()[i] / tried;
            return Double.isNaN(value) || (tried > 0 && model.admits(value))
                    ? value
                    : impossible(i, Label.of(numbers.values()[i]));
        }
        Label label = labels == null ? Label.MISSING : labels.at(i);
        if (label.isMissing()) {
            return Double.NaN;
        }
        if (!model.hasLevels()) {
            return label.equals(model.event()) ? 1 : 0;
        }
        int own = model.outcomes().indexOf(label);
        if (own < 0) {
            return impossible(i, label);
        }
        return own == outcome ? 1 : 0;
    }

    private double impossible(int i, Label value) {
        gaps.add(i, "no residual, because '" + model.response() + "' has a value that the model cannot have", value);
        return Double.NaN;
    }
}
