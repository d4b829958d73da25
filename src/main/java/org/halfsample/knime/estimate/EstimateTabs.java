package org.halfsample.knime.estimate;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.halfsample.knime.GroupedParameters;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.dialog.FirstTab;
import org.halfsample.knime.dialog.OtherTabs;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.HorizontalLayout;
import org.knime.node.parameters.layout.VerticalLayout;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/** Shows one kind of variable at a time in the dialog of Survey Estimates, and names what the other kinds hold. */
final class EstimateTabs {
    private EstimateTabs() {}

    enum Tab {
        @Label(value = "Means", description = "Means, totals and quantiles of numeric variables.")
        NUMERIC,
        @Label(value = "Proportions", description = "The shares and totals of categories.")
        CATEGORICAL,
        @Label(value = "Count, ratios", description = "The size of the population, and ratios of totals.")
        COUNTS
    }

    @VerticalLayout
    @Effect(predicate = OnNumeric.class, type = Effect.EffectType.SHOW)
    interface Numeric {
        @HorizontalLayout
        interface Statistics {}

        @HorizontalLayout
        @After(Statistics.class)
        interface MoreStatistics {}

        @VerticalLayout
        @After(MoreStatistics.class)
        @Effect(predicate = NumericParameters.QuantilesRef.class, type = Effect.EffectType.SHOW)
        interface Quantiles {}
    }

    @VerticalLayout
    @After(Numeric.class)
    @Effect(predicate = OnCategorical.class, type = Effect.EffectType.SHOW)
    interface Categorical {}

    @VerticalLayout
    @After(Categorical.class)
    @Before(GroupedParameters.GroupSection.class)
    @Effect(predicate = OnCounts.class, type = Effect.EffectType.SHOW)
    interface Counts {}

    interface TabRef extends ParameterReference<Tab> {}

    interface NumericRef extends ParameterReference<ColumnFilter> {}

    interface CategoricalRef extends ParameterReference<ColumnFilter> {}

    interface CountRef extends ParameterReference<Boolean> {}

    interface RatiosRef extends ParameterReference<RatioParameters[]> {}

    static final class First extends FirstTab<Tab> {
        @Override
        public Tab load(NodeSettingsRO settings) throws InvalidSettingsException {
            return !selects(settings, "numeric", "variables") && selects(settings, "categorical", "variables")
                    ? Tab.CATEGORICAL
                    : Tab.NUMERIC;
        }
    }

    static final class OnNumeric implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(TabRef.class).isOneOf(Tab.NUMERIC);
        }
    }

    static final class OnCategorical implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(TabRef.class).isOneOf(Tab.CATEGORICAL);
        }
    }

    static final class OnCounts implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(TabRef.class).isOneOf(Tab.COUNTS);
        }
    }

    static final class Others extends OtherTabs<Tab> {
        private Supplier<ColumnFilter> numeric = ColumnFilter::new;
        private Supplier<ColumnFilter> categorical = ColumnFilter::new;
        private Supplier<Boolean> count = () -> false;
        private Supplier<RatioParameters[]> ratios = () -> new RatioParameters[0];

        Others() {
            super("Also estimated", Tab.values(), TabRef.class);
        }

        @Override
        protected void watch(StateProviderInitializer dialog) {
            super.watch(dialog);
            numeric = dialog.computeFromValueSupplier(NumericRef.class);
            categorical = dialog.computeFromValueSupplier(CategoricalRef.class);
            count = dialog.computeFromValueSupplier(CountRef.class);
            ratios = dialog.computeFromValueSupplier(RatiosRef.class);
        }

        @Override
        protected List<String> chosen(Tab under, NodeParametersInput input) {
            InputColumns data = InputColumns.of(input);
            return switch (under) {
                case NUMERIC -> data.numeric(numeric.get());
                case CATEGORICAL -> data.any(categorical.get());
                case COUNTS ->
                    Stream.concat(
                                    Stream.of(ratios.get()).map(ratio -> ratio.numerator + "/" + ratio.denominator),
                                    count.get() ? Stream.of("the population count") : Stream.empty())
                            .toList();
            };
        }
    }
}
