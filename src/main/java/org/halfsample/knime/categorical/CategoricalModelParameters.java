package org.halfsample.knime.categorical;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.contingency.CategoricalModel;
import org.halfsample.contingency.ResponseFunction;
import org.halfsample.knime.AnalysisParameters;
import org.halfsample.knime.ColumnRow;
import org.halfsample.knime.Guesses;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.dialog.Entries;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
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
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The settings and dialog of Categorical Model. */
@LoadDefaultsForAbsentFields
final class CategoricalModelParameters extends AnalysisParameters {
    private static final int MOST_GUESSED_FACTORS = 3;
    private static final String FACTORS = """
            The categorical columns that make the table, of any type. In the fitted values the last one runs \
            fastest, and a response faster still.""";

    @Widget(title = "Model", description = "The functions of the table that the terms explain.")
    @ValueSwitchWidget
    @ValueReference(FunctionRef.class)
    @Persist(configKey = "function")
    FunctionChoice function = FunctionChoice.LOG_PROPORTIONS;

    @Widget(title = "Response", description = "The categorical column whose distribution is explained.")
    @ChoicesProvider(InputColumns.All.class)
    @Effect(predicate = LogLinear.class, type = Effect.EffectType.HIDE)
    @Persist(configKey = "response")
    String response = "";

    @Widget(title = "Factors", description = FACTORS)
    @ArrayWidget(
            addButtonText = "Add factor",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE,
            showSortButtons = true)
    @Layout(FactorSection.class)
    @Persistor(StoredFactors.class)
    ColumnRow[] factors = {};

    @Widget(title = "Terms", description = "The effects to fit. A connected design matrix replaces them.")
    @ValueSwitchWidget
    @ValueReference(TermsRef.class)
    @Effect(predicate = HasMatrix.class, type = Effect.EffectType.HIDE)
    @Layout(TermLayout.class)
    @Persist(configKey = "termChoice")
    TermChoice termChoice = TermChoice.MAIN_EFFECTS;

    @Widget(
            title = "Highest order",
            description = "The most factors in one interaction. With all of them the model is saturated.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = ByOrder.class, type = Effect.EffectType.SHOW)
    @Layout(TermLayout.class)
    @Persist(configKey = "order")
    int order = 2;

    @Widget(title = "Chosen terms", description = "Exactly these are fitted: an interaction brings no main effects.")
    @ArrayWidget(addButtonText = "Add term", elementTitle = "Term")
    @Effect(predicate = Chosen.class, type = Effect.EffectType.SHOW)
    @Layout(TermLayout.class)
    @Persist(configKey = "terms")
    TermParameters[] terms = {};

    @Widget(title = "Linearise the logarithms", advanced = true, description = """
            Takes their covariance from that of the proportions, by the delta method. A cell may then be empty in \
            a replicate, though not in the full sample.""")
    @Effect(predicate = Linear.class, type = Effect.EffectType.HIDE)
    @Layout(TermLayout.class)
    @Persist(configKey = "linearise")
    boolean linearise;

    CategoricalModelParameters() {}

    /** KNIME calls this when the node is first connected. */
    CategoricalModelParameters(NodeParametersInput input) {
        List<String> categories = new Guesses(input).categories();
        if (categories.size() <= MOST_GUESSED_FACTORS) {
            factors = ColumnRow.of(categories);
        }
    }

    /** The engine's settings but for the terms. What the dialog hides has no effect. */
    CategoricalModel model() {
        CategoricalModel model = switch (function) {
            case LOG_PROPORTIONS -> CategoricalModel.logLinear(ColumnRow.names(factors));
            case GENERALISED_LOGITS -> ofResponse(ResponseFunction.GENERALISED_LOGITS);
            case PROPORTIONS -> ofResponse(ResponseFunction.PROPORTIONS);
        };
        return model.withLinearisation(linearise).withConfidence(confidence()).withImputations(imputations());
    }

    private CategoricalModel ofResponse(ResponseFunction modelled) {
        return CategoricalModel.of(modelled, Entries.column(response, "Response"), ColumnRow.names(factors));
    }

    /** The engine's settings when no design matrix is connected. */
    CategoricalModel modelWithTerms() {
        return switch (termChoice) {
            case MAIN_EFFECTS -> model();
            case INTERACTIONS -> model().withInteractions(order);
            case CHOSEN ->
                model().withEffects(Stream.of(terms).map(TermParameters::effect).toList());
        };
    }

    enum FunctionChoice {
        @Label(value = "Log-linear", description = "The log proportion of each cell. No column is the response.")
        LOG_PROPORTIONS,
        @Label(value = "Logits", description = "The log odds of each of a response's categories against its last.")
        GENERALISED_LOGITS,
        @Label(value = "Proportions", description = "The proportion of each of a response's categories but the last.")
        PROPORTIONS
    }

    enum TermChoice {
        @Label(value = "Main effects", description = "One for each factor.")
        MAIN_EFFECTS,
        @Label(value = "With interactions", description = "The main effects and all interactions up to an order.")
        INTERACTIONS,
        @Label(value = "Chosen", description = "A list of main effects, interactions and nested effects.")
        CHOSEN
    }

    @Section(title = "Factors", description = FACTORS)
    interface FactorSection {}

    @VerticalLayout
    @After(FactorSection.class)
    @Before(OutputSection.class)
    interface TermLayout {}

    interface FunctionRef extends ParameterReference<FunctionChoice> {}

    interface TermsRef extends ParameterReference<TermChoice> {}

    static final class LogLinear implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(FunctionRef.class).isOneOf(FunctionChoice.LOG_PROPORTIONS);
        }
    }

    static final class Linear implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(FunctionRef.class).isOneOf(FunctionChoice.PROPORTIONS);
        }
    }

    static final class HasMatrix implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getConstant(input ->
                    input.getInPortSpec(CategoricalModelLogic.DESIGN_MATRIX).isPresent());
        }
    }

    static final class ByOrder implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(TermsRef.class)
                    .isOneOf(TermChoice.INTERACTIONS)
                    .and(dialog.getPredicate(HasMatrix.class).negate());
        }
    }

    static final class Chosen implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(TermsRef.class)
                    .isOneOf(TermChoice.CHOSEN)
                    .and(dialog.getPredicate(HasMatrix.class).negate());
        }
    }

    static final class StoredFactors extends ColumnRow.Stored {
        StoredFactors() {
            super("factors");
        }
    }
}
