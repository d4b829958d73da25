package org.halfsample.knime.supplied;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.halfsample.design.DesignProposal;
import org.halfsample.design.Replication;
import org.halfsample.design.SuppliedWeights;
import org.halfsample.knime.ColumnRow;
import org.halfsample.knime.DegreesOfFreedom;
import org.halfsample.knime.Guesses;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.VersionedParameters;
import org.halfsample.knime.dialog.CenterChoice;
import org.halfsample.knime.dialog.Entries;
import org.halfsample.knime.dialog.Limits;
import org.halfsample.knime.dialog.OddWeights;
import org.halfsample.knime.dialog.SecondInputConnected;
import org.halfsample.knime.dialog.WeightsOrMultipliers;
import org.halfsample.table.InputException;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.layout.VerticalLayout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The settings and dialog of Replicate Weights from Columns. */
@LoadDefaultsForAbsentFields
final class SuppliedWeightsParameters extends VersionedParameters {
    @Widget(title = "Preset", description = "The survey whose method and coefficients are to be used.")
    @ValueReference(PresetRef.class)
    @Persist(configKey = "preset")
    PresetChoice preset = PresetChoice.NONE;

    @Widget(title = "Weight", description = "The full-sample weight.")
    @ChoicesProvider(InputColumns.Numeric.class)
    @Persist(configKey = "weight")
    String weight = "";

    @Widget(title = "Find replicates by", description = "How the replicate columns are named.")
    @ValueSwitchWidget
    @ValueReference(FindByRef.class)
    @Persist(configKey = "findBy")
    FindBy findBy = FindBy.PREFIX;

    @Widget(title = "Prefix", description = """
            Takes the columns named by this text and digits alone, such as PWGTP1 to PWGTP80. With a preset, leave \
            it empty for the producer's own names.""")
    @Effect(predicate = Selects.class, type = Effect.EffectType.HIDE)
    @TextInputWidget(placeholder = "For example: PWGTP")
    @Persist(configKey = "prefix")
    String prefix = "";

    @Widget(title = "Replicate columns", description = "The columns, which are taken in the order of the table.")
    @ColumnFilterWidget(choicesProvider = InputColumns.Numeric.class)
    @Effect(predicate = Selects.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "columns")
    ColumnFilter columns = new ColumnFilter();

    @Widget(
            title = "Columns hold",
            advanced = true,
            description = "The node warns if the values' size suggests the other choice.")
    @ValueSwitchWidget
    @Persist(configKey = "content")
    WeightsOrMultipliers content = WeightsOrMultipliers.WEIGHTS;

    @Widget(title = OddWeights.MISSING_TITLE, advanced = true, description = OddWeights.MISSING)
    @Persist(configKey = "missingWeightsAsZero")
    boolean missingAsZero;

    @Widget(title = OddWeights.NEGATIVE_TITLE, advanced = true, description = OddWeights.NEGATIVE)
    @Persist(configKey = "negativeWeights")
    boolean negativeWeights;

    @Widget(title = "Method", description = """
            How the R replicates were made. It gives the coefficient by which each one's squared departure counts in \
            the variance:""")
    @ValueReference(MethodRef.class)
    @Effect(predicate = NoPreset.class, type = Effect.EffectType.SHOW)
    @Layout(VarianceSection.class)
    @Persist(configKey = "method")
    SuppliedMethodChoice method = SuppliedMethodChoice.NOT_STATED;

    @Widget(
            title = "Coefficients from",
            description = "Where the coefficients come from, unless a table of them is connected.")
    @ValueSwitchWidget
    @ValueReference(SourceRef.class)
    @Effect(predicate = AsksCoefficients.class, type = Effect.EffectType.SHOW)
    @Layout(VarianceSection.class)
    @Persist(configKey = "coefficientsFrom")
    Source source = Source.METHOD;

    @Widget(
            title = "Fay coefficient",
            description = "The coefficient with which the producer made the weights, from 0 to below 1.")
    @Effect(predicate = AsksFay.class, type = Effect.EffectType.SHOW)
    @Layout(VarianceSection.class)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = Limits.BelowOne.class)
    @Persist(configKey = "fay")
    double fay = Replication.DEFAULT_FAY;

    @Widget(title = "Scale", description = "The coefficient of every replicate, such as 0.05 for 4/80.")
    @Effect(predicate = AsksScale.class, type = Effect.EffectType.SHOW)
    @Layout(VarianceSection.class)
    @NumberInputWidget(minValidation = Limits.Positive.class)
    @Persist(configKey = "scale")
    double scale = 1;

    @Widget(
            title = "Coefficients",
            description = "One for each replicate, in the order of the columns, with commas between them.")
    @Effect(predicate = AsksList.class, type = Effect.EffectType.SHOW)
    @Layout(VarianceSection.class)
    @TextInputWidget(placeholder = "For example: 0.5, 0.5, 0.667")
    @Persist(configKey = "coefficients")
    String coefficients = "";

    @Widget(
            title = "Column of scales",
            description = "Holds the scale, which must be the same in all rows of an independent sample.")
    @Effect(predicate = AsksColumn.class, type = Effect.EffectType.SHOW)
    @Layout(VarianceSection.class)
    @ChoicesProvider(InputColumns.Numeric.class)
    @Persist(configKey = "scaleColumn")
    String scaleColumn = "";

    @Widget(title = "Independent samples", description = """
            Columns that tell apart countries or years which share replicate numbers but no sample. Each sample then \
            gets replicates of its own, so that differences between samples and pooled estimates have the right \
            standard errors. With PIAAC, none means CNTRYID.""")
    @ArrayWidget(
            addButtonText = "Add column of countries or years",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Layout(SamplesSection.class)
    @Persistor(StoredSamples.class)
    ColumnRow[] samples = {};

    @Widget(title = "Centre on", advanced = true, description = "What the replicate estimates are compared with.")
    @Effect(predicate = FixesCenter.class, type = Effect.EffectType.HIDE)
    @ValueSwitchWidget
    @Layout(VarianceSection.class)
    @Persist(configKey = "center")
    CenterChoice center = CenterChoice.valueOf(Replication.DEFAULT_CENTER.name());

    @Widget(
            title = DegreesOfFreedom.TITLE,
            advanced = true,
            description = "A number to use for intervals and tests, in place of R - 1.")
    @Layout(VarianceSection.class)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @OptionalWidget(defaultProvider = DegreesOfFreedom.class)
    @Persist(configKey = "df")
    Optional<Double> degreesOfFreedom = Optional.empty();

    SuppliedWeightsParameters() {}

    /** KNIME calls this when the node is first connected. */
    SuppliedWeightsParameters(NodeParametersInput input) {
        Guesses guesses = new Guesses(input);
        List<DesignProposal> known = guesses.proposals().stream()
                .filter(proposal -> proposal.preset() != null)
                .toList();
        if (known.isEmpty()) {
            weight = guesses.weight();
            prefix = guesses.replicatePrefix();
        } else {
            preset = PresetChoice.valueOf(
                    Objects.requireNonNull(known.get(0).preset()).name());
            weight = known.size() == 1 ? known.get(0).weight() : "";
        }
    }

    /** The engine's settings, except for those that a table of coefficients replaces. */
    SuppliedWeights weights(InputColumns data) {
        SuppliedWeights weights = withColumns(SuppliedWeights.of(Entries.column(weight, "Weight")), data)
                .withMultipliers(content == WeightsOrMultipliers.MULTIPLIERS)
                .withMissingWeightsAsZero(missingAsZero)
                .withNegativeWeights(negativeWeights)
                .withIndependentSamples(ColumnRow.names(samples));
        weights = preset == PresetChoice.SCF ? weights : weights.withCenter(center.center());
        weights = degreesOfFreedom.map(weights::withDegreesOfFreedom).orElse(weights);
        if (preset.preset != null) {
            return weights.withPreset(preset.preset);
        }
        return method.method == null ? weights : weights.withMethod(method.method);
    }

    private SuppliedWeights withColumns(SuppliedWeights weights, InputColumns data) {
        if (findBy == FindBy.PREFIX) {
            return prefix.isBlank() ? weights : weights.withPrefix(prefix);
        }
        List<String> selected = data.numeric(columns);
        if (selected.isEmpty()) {
            throw new InputException(
                    "No replicate columns are selected.", "Select them (option \"Replicate columns\").");
        }
        return weights.withColumns(selected);
    }

    /** Adds the coefficients that the dialog states. */
    SuppliedWeights withCoefficients(SuppliedWeights weights) {
        if (preset != PresetChoice.NONE) {
            return weights;
        }
        return switch (source) {
            case METHOD -> method == SuppliedMethodChoice.FAY ? weights.withFay(fay) : weights;
            case SCALE -> weights.withScale(scale);
            case LIST -> weights.withCoefficients(Entries.numbers(coefficients, "Coefficients"));
            case COLUMN -> weights.withScaleColumn(Entries.column(scaleColumn, "Column of scales"));
        };
    }

    enum FindBy {
        @Label("Prefix")
        PREFIX,
        @Label("Selection")
        SELECTION
    }

    enum Source {
        @Label("Method")
        METHOD,
        @Label("Scale")
        SCALE,
        @Label("List")
        LIST,
        @Label("Column")
        COLUMN
    }

    @VerticalLayout
    interface VarianceSection {}

    @Section(title = "Independent samples")
    @After(VarianceSection.class)
    interface SamplesSection {}

    interface FindByRef extends ParameterReference<FindBy> {}

    interface PresetRef extends ParameterReference<PresetChoice> {}

    interface MethodRef extends ParameterReference<SuppliedMethodChoice> {}

    interface SourceRef extends ParameterReference<Source> {}

    static final class Selects implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(FindByRef.class).isOneOf(FindBy.SELECTION);
        }
    }

    static final class NoPreset implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(PresetRef.class).isOneOf(PresetChoice.NONE);
        }
    }

    static final class AsksCoefficients implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getPredicate(NoPreset.class)
                    .and(dialog.getPredicate(SecondInputConnected.class).negate());
        }
    }

    static final class AsksFay implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return asks(dialog, Source.METHOD)
                    .and(dialog.getEnum(MethodRef.class).isOneOf(SuppliedMethodChoice.FAY));
        }
    }

    static final class AsksScale implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return asks(dialog, Source.SCALE);
        }
    }

    static final class AsksList implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return asks(dialog, Source.LIST);
        }
    }

    static final class AsksColumn implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return asks(dialog, Source.COLUMN);
        }
    }

    static final class FixesCenter implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(PresetRef.class).isOneOf(PresetChoice.SCF);
        }
    }

    static final class StoredSamples extends ColumnRow.Stored {
        StoredSamples() {
            super("independentSamples");
        }
    }

    private static EffectPredicate asks(EffectPredicateProvider.PredicateInitializer dialog, Source source) {
        return dialog.getPredicate(AsksCoefficients.class)
                .and(dialog.getEnum(SourceRef.class).isOneOf(source));
    }
}
