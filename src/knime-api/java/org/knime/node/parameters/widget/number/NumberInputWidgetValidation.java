package org.knime.node.parameters.widget.number;

public interface NumberInputWidgetValidation {
    abstract class MinValidation {
        public MinValidation() {}

        protected abstract double getMin();

        public native String getErrorMessage();

        public static final class IsNonNegativeValidation extends MinValidation {
            @Override
            public native double getMin();
        }

        public static final class IsPositiveIntegerValidation extends MinValidation {
            @Override
            public native double getMin();
        }
    }

    abstract class MaxValidation {
        public MaxValidation() {}

        protected abstract double getMax();

        public native String getErrorMessage();
    }
}
