package org.halfsample.knime.dialog;

import org.halfsample.estimate.Standard;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.Run;
import org.halfsample.knime.Specs;
import org.halfsample.table.InputException;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The standard population of a dialog: the table on an optional input, or the built-in one of the United States. */
@LoadDefaultsForAbsentFields
public final class StandardParameters implements NodeParameters {
    /** The description of the optional input. */
    public static final String PORT = """
            Optional: a standard population to standardise to. It has a row for each class, with the classification \
            columns, named as in the data, and the class's size in the column 'total'.""";

    private static final String AGE = "Age in years";

    @Widget(title = "Adjust for age to the US 2000 standard", description = """
            Standardises to the population by which NCHS adjusts for age. For any other standard, connect its table to \
            the optional input.""")
    @ValueReference(Us2000Ref.class)
    @Persist(configKey = "us2000")
    boolean us2000;

    @Widget(title = AGE, description = "The column of ages. Rows of other ages than the classes' are left out.")
    @ChoicesProvider(InputColumns.Numeric.class)
    @Effect(predicate = Us2000Ref.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "age")
    String age = "";

    @Widget(
            title = "Age classes",
            description = "Each starts at 0, 1, 2, 5, 6, 9, 10, 12, 15, 18 or a multiple of 5 up to 85.")
    @Effect(predicate = Us2000Ref.class, type = Effect.EffectType.SHOW)
    @TextInputWidget(placeholder = "For example: 18-44, 45-64, 65+")
    @Persist(configKey = "classes")
    String classes = "20-39, 40-59, 60+";

    /** Starts without a standard. */
    public StandardParameters() {}

    /** What is known of the standard before the node runs. Of a table, only its columns can be checked. */
    public @Nullable Standard standard(Specs specs, int port) {
        if (specs.has(port) && us2000) {
            throw new InputException(
                    "A standard is connected, and the US 2000 standard is chosen too.",
                    "Disconnect the one, or clear the other " + Entries.named("Adjust for age to the US 2000 standard")
                            + ".");
        }
        if (specs.has(port)) {
            Standard.columnsOf(specs.columns(port).schema());
        }
        return us2000 ? Standard.us2000(Entries.column(age, AGE), Entries.texts(classes)) : null;
    }

    /** The standard; null if there is none. */
    public @Nullable Standard standard(Run run, int port) {
        Standard chosen = standard(run.specs(), port);
        return run.has(port) ? Standard.read(run.table(port)) : chosen;
    }

    static final class Us2000Ref implements BooleanReference {}
}
