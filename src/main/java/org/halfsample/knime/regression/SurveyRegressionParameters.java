package org.halfsample.knime.regression;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.halfsample.knime.ColumnValues;
import org.halfsample.knime.GroupedParameters;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.dialog.Entries;
import org.halfsample.model.Family;
import org.halfsample.model.Regression;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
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
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.knime.node.parameters.widget.message.TextMessage;

/** The settings and dialog of Survey Regression. */
@LoadDefaultsForAbsentFields
final class SurveyRegressionParameters extends GroupedParameters {
    @Widget(title = "Model", description = "The kind of regression.")
    @ValueSwitchWidget
    @ValueReference(FamilyRef.class)
    @Persist(configKey = "family")
    FamilyChoice family = FamilyChoice.valueOf(Regression.DEFAULT_FAMILY.name());

    @Widget(title = "Response", description = "What is explained: a number, or any column if an event is named.")
    @ChoicesProvider(InputColumns.All.class)
    @ValueReference(ResponseRef.class)
    @Persist(configKey = "response")
    String response = "";

    @Widget(title = "Event", description = """
            The response's value that counts as 1; every other counts as 0. None is needed if the response is 0 \
            and 1, or false and true.""")
    @Effect(predicate = Logistic.class, type = Effect.EffectType.SHOW)
    @ChoicesProvider(Events.class)
    @Persist(configKey = "event")
    String event = "";

    @TextMessage(ColumnValues.NotExecuted.class)
    @Effect(predicate = Logistic.class, type = Effect.EffectType.SHOW)
    @Nullable
    Void notExecuted;

    @Widget(title = "Exposure", description = "A column such as person-years, by which the counts become rates.")
    @ChoicesProvider(InputColumns.Numeric.class)
    @Effect(predicate = Poisson.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "exposure")
    Optional<String> exposure = Optional.empty();

    @Widget(title = "Show predictors", description = "Which list is shown. All four count for the model.")
    @ValueSwitchWidget
    @ValueReference(PredictorTabs.TabRef.class)
    @Persistor(PredictorTabs.First.class)
    PredictorTabs.Tab tab = PredictorTabs.Tab.NUMERIC;

    @TextMessage(PredictorTabs.Others.class)
    @Nullable
    Void others;

    @Widget(title = "Numeric predictors", description = "Each gets a slope.")
    @ColumnFilterWidget(choicesProvider = InputColumns.Numeric.class)
    @ValueReference(PredictorTabs.NumericRef.class)
    @Effect(predicate = PredictorTabs.OnNumeric.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "numeric")
    ColumnFilter numeric = new ColumnFilter();

    @Widget(title = "Categorical predictors", description = """
            Each value but the reference level gets a coefficient. A column that is in both lists counts as \
            categorical.""")
    @ColumnFilterWidget(choicesProvider = InputColumns.All.class)
    @ValueReference(PredictorTabs.CategoricalRef.class)
    @Effect(predicate = PredictorTabs.OnCategorical.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "categorical")
    ColumnFilter categorical = new ColumnFilter();

    @Widget(title = "Reference levels", description = "Otherwise a predictor's first value in sort order is used.")
    @ArrayWidget(
            addButtonText = "Add reference level",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Effect(predicate = PredictorTabs.OnReferences.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "references")
    ReferenceParameters[] references = {};

    @Widget(title = "Interactions", description = "Each brings its columns and all lower interactions among them.")
    @ArrayWidget(addButtonText = "Add interaction", elementTitle = "Interaction")
    @ValueReference(PredictorTabs.InteractionsRef.class)
    @Effect(predicate = PredictorTabs.OnInteractions.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "interactions")
    InteractionParameters[] interactions = {};

    /** The engine's settings. What the dialog hides has no effect. */
    Regression regression(InputColumns data) {
        List<String> factors = data.any(categorical);
        Regression regression = Regression.of(
                        Entries.column(response, "Response"),
                        Stream.concat(data.numeric(numeric).stream(), factors.stream())
                                .toList())
                .withFamily(family.family)
                .withEvent(family == FamilyChoice.LOGISTIC ? event : "")
                .withBy(by())
                .withConfidence(confidence())
                .withImputations(imputations());
        for (String factor : factors) {
            regression = regression.withCategorical(factor);
        }
        for (ReferenceParameters reference : references) {
            regression = reference.addTo(regression);
        }
        for (InteractionParameters interaction : interactions) {
            regression = interaction.addTo(regression);
        }
        String exposed = family == FamilyChoice.POISSON ? Entries.optionalColumn(exposure, "Exposure") : null;
        return exposed == null ? regression : regression.withExposure(exposed);
    }

    enum FamilyChoice {
        @Label(value = "Linear", description = "The mean of a number, by weighted least squares.")
        LINEAR(Family.LINEAR),
        @Label(value = "Logistic", description = "The log odds of an event, with odds ratios.")
        LOGISTIC(Family.LOGISTIC),
        @Label(value = "Poisson", description = "The log rate of a count, with rate ratios.")
        POISSON(Family.POISSON);

        final Family family;

        FamilyChoice(Family family) {
            this.family = family;
        }
    }

    interface ResponseRef extends ParameterReference<String> {}

    interface FamilyRef extends ParameterReference<FamilyChoice> {}

    static final class Logistic implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(FamilyRef.class).isOneOf(FamilyChoice.LOGISTIC);
        }
    }

    static final class Poisson implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(FamilyRef.class).isOneOf(FamilyChoice.POISSON);
        }
    }

    static final class Events extends ColumnValues {
        Events() {
            super(ResponseRef.class);
        }

        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Stream.concat(
                            Stream.of(new StringChoice("", "None: the response is 0 and 1")),
                            super.computeState(input).stream())
                    .toList();
        }
    }
}
