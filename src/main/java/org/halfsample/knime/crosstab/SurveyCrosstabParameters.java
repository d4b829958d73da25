package org.halfsample.knime.crosstab;

import java.util.List;
import org.halfsample.contingency.Crosstab;
import org.halfsample.knime.GroupedParameters;
import org.halfsample.knime.Guesses;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.dialog.Entries;
import org.halfsample.knime.dialog.Limits;
import org.halfsample.matrix.Draws;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The settings and dialog of Survey Crosstab. */
@LoadDefaultsForAbsentFields
final class SurveyCrosstabParameters extends GroupedParameters {
    @Widget(title = "Row variable", description = "A column of any type. Each distinct value is a row of the table.")
    @ChoicesProvider(InputColumns.All.class)
    @Persist(configKey = "rows")
    String rows = "";

    @Widget(title = "Column variable", description = "Each of its distinct values is a column of the table.")
    @ChoicesProvider(InputColumns.All.class)
    @Persist(configKey = "columns")
    String columns = "";

    @Widget(title = "Chapman's test", advanced = true, description = """
            Adds it if the replicates are half-samples: BRR or Fay's. Its p-value changes when the strata are \
            numbered otherwise, so report Rao and Scott's test.""")
    @ValueReference(ChapmanRef.class)
    @Persist(configKey = "chapman")
    boolean chapman;

    @Widget(title = "Draws", advanced = true, description = """
            The random draws that calibrate its p-value, up to a million. With N of them, the smallest p-value is \
            1/(N + 1).""")
    @Effect(predicate = ChapmanRef.class, type = Effect.EffectType.SHOW)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class, maxValidation = MostDraws.class)
    @Persist(configKey = "draws")
    int draws = Crosstab.DEFAULT_DRAWS;

    @Widget(title = "Seed", advanced = true, description = "The same seed gives the same draws.")
    @Effect(predicate = ChapmanRef.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "seed")
    long seed = Draws.DEFAULT_SEED;

    @Widget(title = "Design effects without replacement", description = """
            Compares with simple random sampling without replacement, from as many units as the weights sum to.""")
    @Layout(OutputSection.class)
    @Persist(configKey = "withoutReplacement")
    boolean withoutReplacement;

    SurveyCrosstabParameters() {}

    /** KNIME calls this when the node is first connected. */
    SurveyCrosstabParameters(NodeParametersInput input) {
        List<String> categories = new Guesses(input).categories();
        if (categories.size() >= 2) {
            rows = categories.get(0);
            columns = categories.get(1);
        }
    }

    /** The engine's settings. What the dialog hides has no effect. */
    Crosstab crosstab() {
        return Crosstab.of(Entries.column(rows, "Row variable"), Entries.column(columns, "Column variable"))
                .withBy(by())
                .withDesignEffectsWithoutReplacement(withoutReplacement)
                .withDraws(chapman ? draws : 0)
                .withSeed(seed)
                .withConfidence(confidence())
                .withImputations(imputations());
    }

    static final class ChapmanRef implements BooleanReference {}

    static final class MostDraws extends Limits.Most {
        MostDraws() {
            super(1_000_000);
        }
    }
}
