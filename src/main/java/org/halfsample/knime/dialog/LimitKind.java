package org.halfsample.knime.dialog;

import org.halfsample.weighting.WeightLimit;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.widget.choices.Label;

/** The kinds of limit for weights, as the dialogs offer them. */
public enum LimitKind {
    @Label("None")
    NONE,
    @Label("Value")
    VALUE,
    @Label("Quantile")
    QUANTILE,
    @Label("Times the median")
    MEDIAN_MULTIPLE;

    /** The limit at this amount; null if there is none. */
    public @Nullable WeightLimit at(double amount) {
        return switch (this) {
            case NONE -> null;
            case VALUE -> new WeightLimit(WeightLimit.Kind.VALUE, amount);
            case QUANTILE -> new WeightLimit(WeightLimit.Kind.QUANTILE, amount);
            case MEDIAN_MULTIPLE -> new WeightLimit(WeightLimit.Kind.MEDIAN_MULTIPLE, amount);
        };
    }
}
