package org.halfsample.knime.table;

import org.halfsample.knime.dialog.Entries;
import org.halfsample.table.InputException;
import org.halfsample.tabulation.Net;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** One net, box or single category in the dialog of Survey Table. */
@LoadDefaultsForAbsentFields
final class NetParameters implements NodeParameters {
    @Widget(title = "Of the variables", description = """
            One of the categorical variables, or a pattern in which * stands for any characters.""")
    @TextInputWidget(placeholder = "For example: q5 or q5_*")
    @Persist(configKey = "variables")
    String variables = "";

    @Widget(title = "Kind of net", description = "How its categories are chosen.")
    @ValueSwitchWidget
    @ValueReference(KindRef.class)
    @Persist(configKey = "kind")
    Kind kind = Kind.LISTED;

    @Widget(title = "Name", description = "The title of its row.")
    @Effect(predicate = IsListed.class, type = Effect.EffectType.SHOW)
    @TextInputWidget(placeholder = "For example: Satisfied")
    @Persist(configKey = "name")
    String name = "";

    @Widget(title = "Codes", description = "Its categories, with commas between them.")
    @TextInputWidget(placeholder = "For example: 4, 5")
    @Effect(predicate = IsBox.class, type = Effect.EffectType.HIDE)
    @Persist(configKey = "codes")
    String codes = "";

    @Widget(title = "Number of codes", description = "They are counted among those that the variables hold.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = IsBox.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "size")
    int size = 2;

    Net net() {
        String columns = variables.strip();
        if (columns.isEmpty()) {
            throw new InputException(
                    "A net has no variable.",
                    "Name one of the categorical variables " + Entries.named("Of the variables") + ".");
        }
        return switch (kind) {
            case LISTED -> Net.of(columns, name.strip(), Entries.texts(codes));
            case TOP -> Net.top(columns, size);
            case BOTTOM -> Net.bottom(columns, size);
            case ONLY -> Net.only(columns, Entries.texts(codes));
        };
    }

    enum Kind {
        @Label(value = "Listed", description = "A further row that joins some categories.")
        LISTED,
        @Label(value = "Top box", description = "A further row that joins the highest codes.")
        TOP,
        @Label(value = "Bottom box", description = "A further row that joins the lowest codes.")
        BOTTOM,
        @Label(value = "Only", description = "One row in place of all categories, as for a prevalence.")
        ONLY
    }

    interface KindRef extends ParameterReference<Kind> {}

    static final class IsListed implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(KindRef.class).isOneOf(Kind.LISTED);
        }
    }

    static final class IsBox implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(KindRef.class).isOneOf(Kind.TOP, Kind.BOTTOM);
        }
    }
}
