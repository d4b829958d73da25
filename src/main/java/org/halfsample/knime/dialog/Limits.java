package org.halfsample.knime.dialog;

import org.halfsample.table.Phrases;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;

/**
 * The ranges of number fields. KNIME marks a value beyond a limit, and moves it to the limit when the field is left. An
 * exclusive limit would move it a tenth further, to a plausible number that nobody chose. So these limits are all
 * inclusive, and where the limit itself is impossible, the engine refuses it.
 */
public final class Limits {
    private Limits() {}

    /** The lower end of a field. */
    public abstract static class Least extends MinValidation {
        private final double limit;
        private final String demand;

        /** Takes the limit, and what a user reads who goes below it. */
        protected Least(double limit, String demand) {
            this.limit = limit;
            this.demand = demand;
        }

        @Override
        protected final double getMin() {
            return limit;
        }

        @Override
        public final String getErrorMessage() {
            return demand;
        }
    }

    /** The upper end of a field. */
    public abstract static class Most extends MaxValidation {
        private final double limit;
        private final String demand;

        /** Takes the limit, and what a user reads who goes above it. */
        protected Most(double limit, String demand) {
            this.limit = limit;
            this.demand = demand;
        }

        /** Takes a limit that is itself allowed. */
        protected Most(double limit) {
            this(limit, "The value must be at most " + Phrases.number(limit) + ".");
        }

        @Override
        protected final double getMax() {
            return limit;
        }

        @Override
        public final String getErrorMessage() {
            return demand;
        }
    }

    /** For a number above 0. */
    public static final class Positive extends Least {
        Positive() {
            super(0, "The value must be above 0.");
        }
    }

    /** For a number above 1. */
    public static final class AboveOne extends Least {
        AboveOne() {
            super(1, "The value must be above 1.");
        }
    }

    /** For a fraction. */
    public static final class BelowOne extends Most {
        /** Called by KNIME. */
        public BelowOne() {
            super(1, "Give a fraction below 1, not a percentage.");
        }
    }

    static final class AtLeast50Percent extends Least {
        AtLeast50Percent() {
            super(50, "Give a percentage of at least 50, such as 97.5.");
        }
    }

    static final class Below100Percent extends Most {
        Below100Percent() {
            super(100, "Give a percentage below 100, such as 97.5.");
        }
    }
}
