package org.halfsample.knime.nonresponse;

import java.util.List;
import org.halfsample.knime.ColumnValues;
import org.halfsample.knime.DesignedDataParameters;
import org.halfsample.knime.Guesses;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.dialog.Entries;
import org.halfsample.knime.dialog.ReplicateTreatment;
import org.halfsample.weighting.Nonresponse;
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
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.message.TextMessage;

/** The settings and dialog of Nonresponse Adjustment. */
@LoadDefaultsForAbsentFields
final class NonresponseParameters extends DesignedDataParameters {
    @Widget(title = "Response", description = "The column that says whether a unit responded.")
    @ChoicesProvider(InputColumns.All.class)
    @ValueReference(ResponseRef.class)
    @Persist(configKey = "response")
    String response = "";

    @TextMessage(ColumnValues.NotExecuted.class)
    @Nullable
    Void notExecuted;

    @Widget(
            title = "Respondent codes",
            description = "The response column's values for respondents. 1 also matches true.")
    @ArrayWidget(
            addButtonText = "Add respondent code",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Persistor(CodeRow.Respondent.Stored.class)
    CodeRow.Respondent[] respondentCodes = new CodeRow.Respondent.Stored().rows(Nonresponse.DEFAULT_RESPONDENT_CODE);

    @Widget(title = "Nonrespondent codes", description = "Its values for nonrespondents. 0 also matches false.")
    @ArrayWidget(
            addButtonText = "Add nonrespondent code",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Persistor(CodeRow.Nonrespondent.Stored.class)
    CodeRow.Nonrespondent[] nonrespondentCodes =
            new CodeRow.Nonrespondent.Stored().rows(Nonresponse.DEFAULT_NONRESPONDENT_CODE);

    @Widget(
            title = "Ineligible units",
            description = "Units that turned out not to belong to the population. They neither give nor take weight.")
    @ValueSwitchWidget
    @ValueReference(IneligibleRef.class)
    @Persist(configKey = "ineligible")
    Ineligible ineligible = Ineligible.NONE;

    @Widget(title = "Ineligible codes", description = "The response column's values for them.")
    @ArrayWidget(
            addButtonText = "Add ineligible code",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Effect(predicate = AllEligible.class, type = Effect.EffectType.HIDE)
    @Persistor(CodeRow.Ineligible.Stored.class)
    CodeRow.Ineligible[] ineligibleCodes = {};

    @Widget(
            title = "Weighting classes",
            description = "Each combination of these columns is a class. Without any, the sample is one class.")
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

    NonresponseParameters() {}

    /** KNIME calls this when the node is first connected. */
    NonresponseParameters(NodeParametersInput input) {
        response = new Guesses(input).response();
    }

    /** The engine's settings. What the dialog hides has no effect. */
    Nonresponse nonresponse() {
        return Nonresponse.of(Entries.column(response, "Response"))
                .withRespondentCodes(CodeRow.codes(respondentCodes))
                .withNonrespondentCodes(CodeRow.codes(nonrespondentCodes))
                .withIneligibleCodes(ineligible == Ineligible.NONE ? List.of() : CodeRow.codes(ineligibleCodes))
                .withIneligibleKept(ineligible == Ineligible.KEEP)
                .withClasses(List.of(classes))
                .withEveryReplicate(replicates == ReplicateTreatment.ADJUST_EACH);
    }

    enum Ineligible {
        @Label(value = "None", description = "Every sampled unit is eligible.")
        NONE,
        @Label(value = "Drop", description = "They get the weight 0.")
        DROP,
        @Label(value = "Keep", description = "They keep their weights, for control totals that include them.")
        KEEP
    }

    interface ResponseRef extends ParameterReference<String> {}

    interface IneligibleRef extends ParameterReference<Ineligible> {}

    static final class AllEligible implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(IneligibleRef.class).isOneOf(Ineligible.NONE);
        }
    }
}
