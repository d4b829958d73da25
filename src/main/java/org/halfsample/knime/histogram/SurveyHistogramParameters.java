package org.halfsample.knime.histogram;

import org.halfsample.histogram.Histogram;
import org.halfsample.knime.GroupedParameters;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.dialog.Entries;
import org.halfsample.knime.dialog.Limits;
import org.halfsample.table.Breaks;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The settings and dialog of Survey Histogram. */
@LoadDefaultsForAbsentFields
final class SurveyHistogramParameters extends GroupedParameters {
    @Widget(title = "Variable", description = "The numeric column whose distribution is estimated.")
    @ChoicesProvider(InputColumns.Numeric.class)
    @Persist(configKey = "variable")
    String variable = "";

    @Widget(title = "Choose the bins by", description = "A bin holds its lower limit, but not its upper one.")
    @ValueSwitchWidget
    @ValueReference(BinningRef.class)
    @Persist(configKey = "binning")
    Binning binning = Binning.NUMBER;

    @Widget(
            title = "Number of bins",
            description = "About so many, since their width is a round number. At most " + Breaks.MOST + ".")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = ByNumber.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "bins")
    int bins = Histogram.DEFAULT_BINS;

    @Widget(title = "Width of a bin", description = "The limits are its multiples.")
    @NumberInputWidget(minValidation = Limits.Positive.class)
    @Effect(predicate = ByWidth.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "width")
    double width = 1;

    @Widget(
            title = "Limits of the bins",
            description = "Rising numbers between commas. Rows outside them still count in the base.")
    @TextInputWidget(placeholder = "For example: 0, 18.5, 25, 30, 100")
    @Effect(predicate = ByLimits.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "breaks")
    String breaks = "";

    Histogram histogram() {
        Histogram histogram = Histogram.of(Entries.column(variable, "Variable"))
                .withBy(by())
                .withConfidence(confidence())
                .withImputations(imputations());
        return switch (binning) {
            case NUMBER -> histogram.withBins(bins);
            case WIDTH -> histogram.withWidth(width);
            case LIMITS -> histogram.withBreaks(Entries.numbers(breaks, "Limits of the bins"));
        };
    }

    enum Binning {
        @Label(value = "Number", description = "About so many bins of equal width.")
        NUMBER,
        @Label(value = "Width", description = "Bins of a given width.")
        WIDTH,
        @Label(value = "Limits", description = "Bins between given limits, which may differ in width.")
        LIMITS
    }

    interface BinningRef extends ParameterReference<Binning> {}

    static final class ByNumber implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(BinningRef.class).isOneOf(Binning.NUMBER);
        }
    }

    static final class ByWidth implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(BinningRef.class).isOneOf(Binning.WIDTH);
        }
    }

    static final class ByLimits implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(BinningRef.class).isOneOf(Binning.LIMITS);
        }
    }
}
