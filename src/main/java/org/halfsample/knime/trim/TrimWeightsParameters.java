package org.halfsample.knime.trim;

import java.util.List;
import org.halfsample.knime.DesignedDataParameters;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.LimitAmounts;
import org.halfsample.knime.dialog.LimitKind;
import org.halfsample.knime.dialog.Limits;
import org.halfsample.knime.dialog.ReplicateTreatment;
import org.halfsample.weighting.Trimming;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;

/** The settings and dialog of Trim Weights. */
@LoadDefaultsForAbsentFields
final class TrimWeightsParameters extends DesignedDataParameters {
    @Widget(title = "Upper limit", description = "Quantiles and the median are those of all positive weights.")
    @ValueSwitchWidget
    @ValueReference(UpperRef.class)
    @Persist(configKey = "upper")
    LimitKind upper = LimitKind.MEDIAN_MULTIPLE;

    @Widget(title = "Upper amount", description = "The weight, the probability (such as 0.99) or the multiple.")
    @Effect(predicate = NoUpper.class, type = Effect.EffectType.HIDE)
    @NumberInputWidget(minValidation = Limits.Positive.class, maxValidationProvider = UpperRange.class)
    @ValueProvider(UpperStart.class)
    @Persist(configKey = "upperAmount")
    double upperAmount = LimitAmounts.UPPER_MULTIPLE;

    @Widget(title = "Lower limit", description = "Smaller weights are raised to it. Weights of 0 stay 0.")
    @ValueSwitchWidget
    @ValueReference(LowerRef.class)
    @Persist(configKey = "lower")
    LimitKind lower = LimitKind.NONE;

    @Widget(title = "Lower amount", description = "The weight, the probability (such as 0.01) or the multiple.")
    @Effect(predicate = NoLower.class, type = Effect.EffectType.HIDE)
    @NumberInputWidget(minValidation = Limits.Positive.class, maxValidationProvider = LowerRange.class)
    @ValueProvider(LowerStart.class)
    @Persist(configKey = "lowerAmount")
    double lowerAmount = LimitAmounts.LOWER_MULTIPLE;

    @Widget(title = "Keep totals within", description = """
            Each combination of these columns keeps its own total. Without any, only the overall total is kept.""")
    @ChoicesProvider(InputColumns.All.class)
    @TwinlistWidget
    @Persist(configKey = "classes")
    String[] classes = {};

    @Widget(
            title = "In the replicates",
            advanced = true,
            description = "How the adjustment reaches the replicate weights.")
    @ValueSwitchWidget
    @Persist(configKey = "replicates")
    ReplicateTreatment replicates = ReplicateTreatment.DEFAULT;

    /** The engine's settings. What the dialog hides has no effect. */
    Trimming trimming() {
        return Trimming.between(lower.at(lowerAmount), upper.at(upperAmount))
                .withClasses(List.of(classes))
                .withEveryReplicate(replicates == ReplicateTreatment.ADJUST_EACH);
    }

    interface UpperRef extends ParameterReference<LimitKind> {}

    interface LowerRef extends ParameterReference<LimitKind> {}

    static final class NoUpper implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(UpperRef.class).isOneOf(LimitKind.NONE);
        }
    }

    static final class NoLower implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(LowerRef.class).isOneOf(LimitKind.NONE);
        }
    }

    static final class UpperStart extends LimitAmounts.Start {
        UpperStart() {
            super(UpperRef.class, true);
        }
    }

    static final class UpperRange extends LimitAmounts.Range {
        UpperRange() {
            super(UpperRef.class);
        }
    }

    static final class LowerStart extends LimitAmounts.Start {
        LowerStart() {
            super(LowerRef.class, false);
        }
    }

    static final class LowerRange extends LimitAmounts.Range {
        LowerRange() {
            super(LowerRef.class);
        }
    }
}
