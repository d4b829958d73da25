package org.halfsample.knime;

import java.util.List;
import org.halfsample.replicate.ReplicateTable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

/** The settings that say how a node reads a table of replicate estimates. */
public abstract class ReplicateInputParameters extends VersionedParameters {
    @Widget(
            title = "Value columns",
            description = "The columns that hold the statistic. With more than one, each gives an estimate of its own.")
    @ChoicesProvider(InputColumns.Numeric.class)
    @TwinlistWidget
    @Persist(configKey = "values")
    String[] values = {ReplicateTable.DEFAULT_VALUE_COLUMN};

    @Widget(
            title = "Identify each estimate by",
            description = "The columns that tell the rows of one estimate from those of another.")
    @ValueSwitchWidget
    @ValueReference(KeyChoiceRef.class)
    @Persist(configKey = "keyChoice")
    KeyChoice keyChoice = KeyChoice.ALL_OTHERS;

    @Widget(title = "Key columns", description = "Choose none if the table holds a single estimate.")
    @ChoicesProvider(InputColumns.All.class)
    @Effect(predicate = KeysChosen.class, type = Effect.EffectType.SHOW)
    @TwinlistWidget
    @Persist(configKey = "keys")
    String[] keys = {};

    @Widget(title = "Absent replicates count as failed", advanced = true, description = """
            For a statistic that has no row where it is undefined. Otherwise such a replicate is an error, since \
            it usually means that the design is not the estimates' own.""")
    @Persist(configKey = "absentAsFailed")
    boolean absentAsFailed;

    /** Starts at the defaults. */
    protected ReplicateInputParameters() {}

    /** How the engine is to read the table. */
    protected final ReplicateTable table() {
        ReplicateTable table =
                ReplicateTable.standard().withValues(List.of(values)).withAbsentAsFailed(absentAsFailed);
        return keyChoice == KeyChoice.CHOSEN ? table.withKeys(List.of(keys)) : table;
    }

    enum KeyChoice {
        @Label(value = "All other columns", description = "All but the values, 'replicate' and 'imputation'.")
        ALL_OTHERS,
        @Label(
                value = "Chosen columns",
                description = "For a table that still has other columns that vary by replicate.")
        CHOSEN
    }

    interface KeyChoiceRef extends ParameterReference<KeyChoice> {}

    static final class KeysChosen implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(KeyChoiceRef.class).isOneOf(KeyChoice.CHOSEN);
        }
    }
}
