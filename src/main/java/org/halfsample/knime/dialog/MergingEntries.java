package org.halfsample.knime.dialog;

import java.util.Optional;
import org.halfsample.weighting.Merging;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.OptionalWidget;

/** What the dialogs share of the rule for merging classes. */
public final class MergingEntries {
    private MergingEntries() {}

    /** The engine's rule; null if neither part of it is ticked. */
    public static @Nullable Merging rule(Optional<Integer> fewestRows, Optional<Double> largestFactor) {
        return fewestRows.isEmpty() && largestFactor.isEmpty()
                ? null
                : new Merging(fewestRows.orElse(1), largestFactor.orElse(Double.POSITIVE_INFINITY));
    }

    /** The number of rows that ticking its option starts from. */
    public static final class UsualRows implements OptionalWidget.DefaultValueProvider<Integer> {
        @Override
        public Integer computeState(NodeParametersInput input) {
            return 30;
        }
    }

    /** The same for the factor. */
    public static final class UsualFactor implements OptionalWidget.DefaultValueProvider<Double> {
        @Override
        public Double computeState(NodeParametersInput input) {
            return 2.0;
        }
    }
}
