package org.halfsample.knime.calibrate;

import java.util.List;
import java.util.Optional;
import org.halfsample.design.Distance;
import org.halfsample.knime.DesignedDataParameters;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.Renaming;
import org.halfsample.knime.dialog.Entries;
import org.halfsample.knime.dialog.Limits;
import org.halfsample.knime.dialog.Note;
import org.halfsample.knime.dialog.ReplicateTreatment;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.weighting.Calibration;
import org.halfsample.weighting.ControlTotals;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The settings and dialog of Calibrate Weights. */
@LoadDefaultsForAbsentFields
final class CalibrateWeightsParameters extends DesignedDataParameters {
    static final int CONTROLS = 2;

    private static final String TOTAL = "total";

    @TextMessage(TableLayout.class)
    @Nullable
    Void layout;

    @Widget(title = "Column of totals", description = """
            The column of the third input that holds the population's counts, totals or shares, such as the one that \
            GroupBy has aggregated.""")
    @ChoicesProvider(ControlNumbers.class)
    @Persist(configKey = "totalColumn")
    String totalColumn = TOTAL;

    @Widget(
            title = "Calibration method",
            description = "How the weights are changed. For one margin of counts, all three are post-stratification.")
    @ValueSwitchWidget
    @ValueReference(DistanceRef.class)
    @Persist(configKey = "distance")
    DistanceChoice distance = DistanceChoice.valueOf(Calibration.DEFAULT_DISTANCE.name());

    @Widget(title = "Lower bound", description = "The smallest factor allowed, from 0 to below 1.")
    @Effect(predicate = IsBounded.class, type = Effect.EffectType.SHOW)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = Limits.BelowOne.class)
    @Persist(configKey = "lowerBound")
    double lowerBound = 0.5;

    @Widget(title = "Upper bound", description = "The largest factor allowed, above 1.")
    @Effect(predicate = IsBounded.class, type = Effect.EffectType.SHOW)
    @NumberInputWidget(minValidation = Limits.AboveOne.class)
    @Persist(configKey = "upperBound")
    double upperBound = 2;

    @Widget(
            title = "Accept negative weights",
            description = "Warns, instead of failing, if a full-sample weight becomes negative.")
    @Effect(predicate = IsLinear.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "negativeWeights")
    boolean negativeWeights;

    @Widget(title = "Totals are shares", description = """
            Each margin's counts sum to 1 or to 100. A row without any class then gives the population's size; \
            without such a row, the weights keep their sum.""")
    @Persist(configKey = "shares")
    boolean shares;

    @Widget(
            title = "Rescale margins",
            description = "Scales margins whose sums disagree to the first one's sum and warns, instead of failing.")
    @Persist(configKey = "rescale")
    boolean rescale;

    @Widget(
            title = "In the replicates",
            advanced = true,
            description = "How the adjustment reaches the replicate weights.")
    @ValueSwitchWidget
    @Persist(configKey = "replicates")
    ReplicateTreatment replicates = ReplicateTreatment.DEFAULT;

    @Widget(
            title = "Maximum number of iterations",
            advanced = true,
            description = "The node fails if one set of weights needs more.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Persist(configKey = "maxIterations")
    int maxIterations = Calibration.DEFAULT_MAX_ITERATIONS;

    @Widget(
            title = "Tolerance",
            advanced = true,
            description = "The largest relative miss of a total that is accepted, at most 0.01.")
    @NumberInputWidget(minValidation = Limits.Positive.class, maxValidation = LargestTolerance.class)
    @Persist(configKey = "tolerance")
    double tolerance = Calibration.DEFAULT_TOLERANCE;

    CalibrateWeightsParameters() {}

    /** KNIME calls this when the node is first connected. */
    CalibrateWeightsParameters(NodeParametersInput input) {
        List<String> numbers = new ControlNumbers()
                .columnChoices(input).stream().map(DataColumnSpec::getName).toList();
        List<String> notInData =
                numbers.stream().filter(name -> !InputColumns.has(input, name)).toList();
        totalColumn = numbers.stream()
                .filter(TOTAL::equalsIgnoreCase)
                .findFirst()
                .orElse(notInData.size() == 1 ? notInData.get(0) : TOTAL);
    }

    /** Gives the column of totals the name by which the engine knows it. The engine takes that name in any case. */
    Renaming naming(Schema controls) {
        String chosen = controls.has(totalColumn)
                ? totalColumn
                : controls.names().stream()
                        .filter(totalColumn::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                "The control totals have no column '" + totalColumn + "'; their columns are "
                                        + Phrases.list(controls.names()) + ".",
                                "Choose the one with the counts or shares " + Entries.named("Column of totals") + "."));
        controls.requireNumbers(chosen);
        return Renaming.of(controls, chosen, TOTAL);
    }

    /** The engine's settings. What the dialog hides has no effect. */
    Calibration calibration(ControlTotals controls) {
        Calibration common = Calibration.to(controls)
                .withShares(shares)
                .withRescaling(rescale)
                .withEveryReplicate(replicates == ReplicateTreatment.ADJUST_EACH)
                .withMaxIterations(maxIterations)
                .withTolerance(tolerance);
        return switch (distance) {
            case RAKING -> common.withDistance(Distance.RAKING);
            case LINEAR -> common.withDistance(Distance.LINEAR).withNegativeWeights(negativeWeights);
            case LOGIT -> common.withDistance(Distance.LOGIT).withBounds(lowerBound, upperBound);
        };
    }

    enum DistanceChoice {
        @Label(value = "Raking", description = "The factors are always positive.")
        RAKING,
        @Label(value = "Linear (GREG)", description = "Generalised regression (GREG). The factors can be negative.")
        LINEAR,
        @Label(value = "Bounded (logit)", description = "The factors stay between two bounds.")
        LOGIT
    }

    interface DistanceRef extends ParameterReference<DistanceChoice> {}

    static final class IsBounded implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(DistanceRef.class).isOneOf(DistanceChoice.LOGIT);
        }
    }

    static final class IsLinear implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(DistanceRef.class).isOneOf(DistanceChoice.LINEAR);
        }
    }

    static final class LargestTolerance extends Limits.Most {
        LargestTolerance() {
            super(0.01);
        }
    }

    static final class ControlNumbers implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return input.getInTableSpec(CONTROLS).stream()
                    .flatMap(DataTableSpec::stream)
                    .filter(InputColumns::isNumeric)
                    .toList();
        }
    }

    static final class TableLayout extends Note {
        @Override
        public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
            return info("The table of control totals", """
                    The third input has a row for each class: columns named as in the data, such as sex, and a column \
                    of totals. GroupBy's output fits as it is. To rake, make such a table for each margin and join \
                    them with Concatenate.""");
        }
    }
}
