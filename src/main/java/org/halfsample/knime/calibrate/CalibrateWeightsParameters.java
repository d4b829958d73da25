package org.halfsample.knime.calibrate;

import java.util.List;
import java.util.Optional;
import org.halfsample.design.Distance;
import org.halfsample.knime.DesignedDataParameters;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.LimitAmounts;
import org.halfsample.knime.Renaming;
import org.halfsample.knime.dialog.Entries;
import org.halfsample.knime.dialog.LimitKind;
import org.halfsample.knime.dialog.Limits;
import org.halfsample.knime.dialog.MergingEntries;
import org.halfsample.knime.dialog.Note;
import org.halfsample.knime.dialog.ReplicateTreatment;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.weighting.Calibration;
import org.halfsample.weighting.ControlErrors;
import org.halfsample.weighting.ControlTotals;
import org.halfsample.weighting.Merging;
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
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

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

    @Widget(title = "Bound the factors", description = "Cuts the linear factors off at two bounds.")
    @Effect(predicate = IsLinear.class, type = Effect.EffectType.SHOW)
    @ValueReference(BoundedRef.class)
    @Persist(configKey = "bounded")
    boolean bounded;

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
    @Effect(predicate = IsUnbounded.class, type = Effect.EffectType.SHOW)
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

    @Widget(title = "Upper limit", advanced = true, description = """
            Trims the weights here while the totals still hold. Quantiles and the median are those of the calibrated \
            weights without limits.""")
    @Effect(predicate = IsBounded.class, type = Effect.EffectType.HIDE)
    @ValueSwitchWidget
    @ValueReference(UpperRef.class)
    @Persist(configKey = "upper")
    LimitKind upper = LimitKind.NONE;

    @Widget(
            title = "Upper amount",
            advanced = true,
            description = "The weight, the probability (such as 0.99) or the multiple.")
    @Effect(predicate = NoUpper.class, type = Effect.EffectType.HIDE)
    @NumberInputWidget(minValidation = Limits.Positive.class, maxValidationProvider = UpperRange.class)
    @ValueProvider(UpperStart.class)
    @Persist(configKey = "upperAmount")
    double upperAmount = LimitAmounts.UPPER_MULTIPLE;

    @Widget(title = "Lower limit", advanced = true, description = """
            Trims the weights here while the totals still hold. Quantiles and the median are those of the calibrated \
            weights without limits.""")
    @Effect(predicate = IsBounded.class, type = Effect.EffectType.HIDE)
    @ValueSwitchWidget
    @ValueReference(LowerRef.class)
    @Persist(configKey = "lower")
    LimitKind lower = LimitKind.NONE;

    @Widget(
            title = "Lower amount",
            advanced = true,
            description = "The weight, the probability (such as 0.01) or the multiple.")
    @Effect(predicate = NoLower.class, type = Effect.EffectType.HIDE)
    @NumberInputWidget(minValidation = Limits.Positive.class, maxValidationProvider = LowerRange.class)
    @ValueProvider(LowerStart.class)
    @Persist(configKey = "lowerAmount")
    double lowerAmount = LimitAmounts.LOWER_MULTIPLE;

    @Widget(title = "Merge classes with fewer rows than", advanced = true, description = """
            Such a class joins its neighbour in the order of the labels, and the details say which were merged.""")
    @OptionalWidget(defaultProvider = MergingEntries.UsualRows.class)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Persist(configKey = "mergeBelow")
    Optional<Integer> mergeBelow = Optional.empty();

    @Widget(
            title = "Merge classes with a factor beyond",
            advanced = true,
            description = "Merges a class whose factor is more than so many times the whole sample's, or as much less.")
    @OptionalWidget(defaultProvider = MergingEntries.UsualFactor.class)
    @NumberInputWidget(minValidation = Limits.AboveOne.class)
    @Persist(configKey = "mergeAbove")
    Optional<Double> mergeAbove = Optional.empty();

    @Widget(title = "Errors of the totals", advanced = true, description = """
            If the totals are estimates from another survey, further columns of the third input can describe their \
            errors, which then reach the standard errors.""")
    @ValueReference(ErrorsRef.class)
    @Persist(configKey = "errors")
    Errors errors = Errors.NONE;

    @Widget(title = "Column of standard errors", advanced = true, description = "A column of the third input.")
    @Effect(predicate = HasStandardErrors.class, type = Effect.EffectType.SHOW)
    @ChoicesProvider(ControlNumbers.class)
    @Persist(configKey = "errorColumn")
    String errorColumn = "";

    @Widget(title = "Prefix of those columns", advanced = true, description = "Their names are this and a number.")
    @Effect(predicate = HasErrorColumns.class, type = Effect.EffectType.SHOW)
    @TextInputWidget(placeholder = "For example: rep")
    @Persist(configKey = "errorPrefix")
    String errorPrefix = "";

    @Widget(title = "Coefficients of the replicates", advanced = true, description = """
            What multiplies a squared departure in the other survey's variance formula, such as 0.05 for the ACS. Give \
            one for all replicates, or one for each with commas between them.""")
    @Effect(predicate = HasReplicates.class, type = Effect.EffectType.SHOW)
    @TextInputWidget(placeholder = "For example: 0.05")
    @Persist(configKey = "errorCoefficients")
    String errorCoefficients = "";

    @Widget(title = "Household", advanced = true, description = """
            Rows that agree in these columns get the same weight. They must start from the same one.""")
    @ChoicesProvider(InputColumns.All.class)
    @TwinlistWidget
    @Persist(configKey = "household")
    String[] household = {};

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
    Calibration calibration(DataSource controls) {
        ControlErrors described = controlErrors();
        Calibration common = Calibration.to(
                        described == null ? ControlTotals.read(controls) : ControlTotals.read(controls, described))
                .withHousehold(List.of(household))
                .withMerging(merging())
                .withDistance(Distance.valueOf(distance.name()))
                .withShares(shares)
                .withRescaling(rescale)
                .withEveryReplicate(replicates == ReplicateTreatment.ADJUST_EACH)
                .withMaxIterations(maxIterations)
                .withTolerance(tolerance);
        boolean linear = distance == DistanceChoice.LINEAR;
        return distance == DistanceChoice.LOGIT || (linear && bounded)
                ? common.withBounds(lowerBound, upperBound)
                : common.withLimits(lower.at(lowerAmount), upper.at(upperAmount))
                        .withNegativeWeights(linear && negativeWeights);
    }

    @Nullable
    Merging merging() {
        return MergingEntries.rule(mergeBelow, mergeAbove);
    }

    @Nullable
    ControlErrors controlErrors() {
        return switch (errors) {
            case NONE -> null;
            case STANDARD_ERRORS ->
                ControlErrors.ofStandardErrors(Entries.column(errorColumn, "Column of standard errors"));
            case REPLICATES ->
                ControlErrors.ofReplicates(
                        errorPrefix, Entries.numbers(errorCoefficients, "Coefficients of the replicates"));
            case COVARIANCES -> ControlErrors.ofCovariances(errorPrefix);
        };
    }

    enum Errors {
        @Label(value = "None", description = "The totals are known.")
        NONE,
        @Label(value = "Standard errors", description = "One column, for totals whose errors are uncorrelated.")
        STANDARD_ERRORS,
        @Label(value = "Replicates", description = "A column for each replicate of the other survey.")
        REPLICATES,
        @Label(value = "Covariances", description = "A column for each total, in the order of the rows.")
        COVARIANCES
    }

    enum DistanceChoice {
        @Label(value = "Raking", description = "The factors are always positive.")
        RAKING,
        @Label(value = "Linear (GREG)", description = "Generalised regression (GREG). The factors can be negative.")
        LINEAR,
        @Label(value = "Bounded (logit)", description = "The factors stay between two bounds.")
        LOGIT
    }

    interface BoundedRef extends ParameterReference<Boolean> {}

    interface ErrorsRef extends ParameterReference<Errors> {}

    interface DistanceRef extends ParameterReference<DistanceChoice> {}

    static final class IsBounded implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(DistanceRef.class)
                    .isOneOf(DistanceChoice.LOGIT)
                    .or(new IsLinear()
                            .init(dialog)
                            .and(dialog.getBoolean(BoundedRef.class).isTrue()));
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

    static final class IsUnbounded implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return new IsLinear()
                    .init(dialog)
                    .and(dialog.getBoolean(BoundedRef.class).isFalse());
        }
    }

    interface UpperRef extends ParameterReference<LimitKind> {}

    static final class NoUpper implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(UpperRef.class).isOneOf(LimitKind.NONE).or(new IsBounded().init(dialog));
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

    interface LowerRef extends ParameterReference<LimitKind> {}

    static final class NoLower implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(LowerRef.class).isOneOf(LimitKind.NONE).or(new IsBounded().init(dialog));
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

    static final class HasStandardErrors implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(ErrorsRef.class).isOneOf(Errors.STANDARD_ERRORS);
        }
    }

    static final class HasErrorColumns implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(ErrorsRef.class).isOneOf(Errors.REPLICATES, Errors.COVARIANCES);
        }
    }

    static final class HasReplicates implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(ErrorsRef.class).isOneOf(Errors.REPLICATES);
        }
    }
}
