package org.halfsample.knime.dialog;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.halfsample.replicate.inference.Confidence;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;

/**
 * The confidence level in a dialog. It is stored as a fraction, but chosen among the usual percentages, because KNIME's
 * number field steps by 0.1 and silently moves a value that is out of range.
 */
public final class ConfidenceLevel implements NodeParameters {
    private static final String KEY = "confidence";

    @Widget(title = "Confidence level", description = "The level of the intervals.")
    @ValueSwitchWidget
    @ValueReference(ChoiceRef.class)
    Choice choice;

    @Widget(title = "Level in percent", description = "From 50 to below 100, such as 97.5.")
    @NumberInputWidget(minValidation = Limits.AtLeast50Percent.class, maxValidation = Limits.Below100Percent.class)
    @Effect(predicate = IsOther.class, type = Effect.EffectType.SHOW)
    double percent;

    /** Starts at the engine's default. */
    public ConfidenceLevel() {
        this(Confidence.DEFAULT_LEVEL);
    }

    private ConfidenceLevel(double fraction) {
        percent = shifted(fraction, 2);
        choice = Stream.of(Choice.values())
                .filter(usual -> usual.percent == shifted(fraction, 2))
                .findFirst()
                .orElse(Choice.OTHER);
    }

    /** The level as the engine takes it. */
    public double fraction() {
        return shifted(choice == Choice.OTHER ? percent : choice.percent, -2);
    }

    /** Moves the decimal point, so that 0.975 and 97.5 turn into each other exactly. */
    private static double shifted(double value, int places) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).scaleByPowerOfTen(places).doubleValue()
                : value;
    }

    enum Choice {
        @Label("90%")
        NINETY(90),
        @Label("95%")
        NINETY_FIVE(95),
        @Label("99%")
        NINETY_NINE(99),
        @Label("Other")
        OTHER(Double.NaN);

        final double percent;

        Choice(double percent) {
            this.percent = percent;
        }
    }

    /** Keeps the level as one number. */
    public static final class Stored implements NodeParametersPersistor<ConfidenceLevel> {
        @Override
        public ConfidenceLevel load(NodeSettingsRO settings) throws InvalidSettingsException {
            return new ConfidenceLevel(settings.getDouble(KEY));
        }

        @Override
        public void save(ConfidenceLevel level, NodeSettingsWO settings) {
            settings.addDouble(KEY, level.fraction());
        }

        @Override
        public String[][] getConfigPaths() {
            return new String[][] {{KEY}};
        }
    }

    interface ChoiceRef extends ParameterReference<Choice> {}

    static final class IsOther implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(ChoiceRef.class).isOneOf(Choice.OTHER);
        }
    }
}
