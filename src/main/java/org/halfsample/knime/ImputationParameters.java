package org.halfsample.knime;

import org.halfsample.knime.dialog.Entries;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.InputException;
import org.knime.node.parameters.NodeParameters;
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
import org.knime.node.parameters.widget.text.TextInputWidget;

/** Plausible values and multiple imputations in a dialog. */
@LoadDefaultsForAbsentFields
public final class ImputationParameters implements NodeParameters {
    @Widget(
            title = "Imputations",
            description = "The analysis is run on each one, and the results are combined by Rubin's rules.")
    @ValueSwitchWidget
    @ValueReference(FormRef.class)
    @Persist(configKey = "form")
    Form form = Form.NONE;

    @Widget(title = "Column patterns", description = """
            Names in which # stands for the number, such as PV#MATH, with commas between them. Choosing any column \
            of a set as a variable then means the whole set.""")
    @TextInputWidget(placeholder = "For example: PV#MATH, PV#READ")
    @Effect(predicate = InColumns.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "patterns")
    String patterns = "";

    @Widget(title = "Imputation number", description = "The column that says which copy of the data a row belongs to.")
    @ChoicesProvider(InputColumns.All.class)
    @Effect(predicate = InRows.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "column")
    String column = "";

    @Widget(
            title = "Sampling variance from the first only",
            description = "Otherwise it is the mean of all imputations' sampling variances.")
    @Effect(predicate = Absent.class, type = Effect.EffectType.HIDE)
    @Persist(configKey = "firstOnly")
    boolean firstOnly;

    /** The engine's settings. */
    public Imputations imputations() {
        if (form == Form.COLUMNS && Entries.texts(patterns).isEmpty()) {
            throw new InputException(
                    "Nothing says which columns are plausible values.",
                    "Give a pattern such as PV#MATH (option \"Column patterns\").");
        }
        return switch (form) {
            case NONE -> Imputations.NONE;
            case COLUMNS -> Imputations.inColumns(Entries.texts(patterns)).withFirstSamplingVariance(firstOnly);
            case ROWS ->
                Imputations.inRows(Entries.column(column, "Imputation number")).withFirstSamplingVariance(firstOnly);
        };
    }

    enum Form {
        @Label("None")
        NONE,
        @Label(value = "In columns", description = "Numbered columns, as plausible values come.")
        COLUMNS,
        @Label(value = "In rows", description = "Copies of the data that follow each other in one table.")
        ROWS
    }

    interface FormRef extends ParameterReference<Form> {}

    static final class Absent implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(FormRef.class).isOneOf(Form.NONE);
        }
    }

    static final class InColumns implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(FormRef.class).isOneOf(Form.COLUMNS);
        }
    }

    static final class InRows implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(FormRef.class).isOneOf(Form.ROWS);
        }
    }
}
