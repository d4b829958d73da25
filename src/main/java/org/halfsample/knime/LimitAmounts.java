package org.halfsample.knime;

import java.util.function.Supplier;
import org.halfsample.knime.dialog.LimitKind;
import org.halfsample.knime.dialog.Limits;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;

/** Keeps a limit's amount in step with its kind in the dialog, since 3.5 is a multiple but no probability. */
public final class LimitAmounts {
    /** The upper limit that a dialog starts from, as a multiple of the median. */
    public static final double UPPER_MULTIPLE = 3.5;

    /** The lower one. */
    public static final double LOWER_MULTIPLE = 0.25;

    private LimitAmounts() {}

    /** The amount to start from when another kind is chosen. Opening the dialog leaves the amount alone. */
    public abstract static class Start implements StateProvider<Double> {
        private final Class<? extends ParameterReference<LimitKind>> reference;
        private final boolean upper;
        private Supplier<LimitKind> kind = () -> LimitKind.NONE;

        /** Takes the kind of the limit, and which limit it is. */
        protected Start(Class<? extends ParameterReference<LimitKind>> reference, boolean upper) {
            this.reference = reference;
            this.upper = upper;
        }

        @Override
        public void init(StateProviderInitializer dialog) {
            kind = dialog.computeFromValueSupplier(reference);
        }

        @Override
        public Double computeState(NodeParametersInput input) {
            return switch (kind.get()) {
                case NONE, MEDIAN_MULTIPLE -> upper ? UPPER_MULTIPLE : LOWER_MULTIPLE;
                case QUANTILE -> upper ? 0.99 : 0.01;
                case VALUE ->
                    new Guesses(input)
                            .extremeWeight(upper)
                            .filter(weight -> weight > 0)
                            .orElse(1.0);
            };
        }
    }

    /** The largest amount that the kind allows. */
    public abstract static class Range implements StateProvider<MaxValidation> {
        private final Class<? extends ParameterReference<LimitKind>> reference;
        private Supplier<LimitKind> kind = () -> LimitKind.NONE;

        /** Takes the kind of the limit. */
        protected Range(Class<? extends ParameterReference<LimitKind>> reference) {
            this.reference = reference;
        }

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            kind = dialog.computeFromValueSupplier(reference);
        }

        @Override
        public MaxValidation computeState(NodeParametersInput input) {
            return kind.get() == LimitKind.QUANTILE ? new Limits.BelowOne() : new Unlimited();
        }
    }

    private static final class Unlimited extends Limits.Most {
        Unlimited() {
            super(Double.MAX_VALUE, "The value is too large.");
        }
    }
}
