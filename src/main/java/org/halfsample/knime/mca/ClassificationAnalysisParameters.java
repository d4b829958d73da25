package org.halfsample.knime.mca;

import org.halfsample.knime.GroupedParameters;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.dialog.Entries;
import org.halfsample.knime.dialog.Limits;
import org.halfsample.matrix.Draws;
import org.halfsample.model.ClassificationAnalysis;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The settings and dialog of Multiple Classification Analysis. */
@LoadDefaultsForAbsentFields
final class ClassificationAnalysisParameters extends GroupedParameters {
    @Widget(title = "Response", description = "The number whose mean is explained.")
    @ChoicesProvider(InputColumns.Numeric.class)
    @Persist(configKey = "response")
    String response = "";

    @Widget(title = "Predictors", description = "Columns of any type. Each distinct value is a class.")
    @ColumnFilterWidget(choicesProvider = InputColumns.All.class)
    @Persist(configKey = "predictors")
    ColumnFilter predictors = new ColumnFilter();

    @Widget(
            title = "Design effects",
            advanced = true,
            description = "Compares each variance with that among simple random splits of the sample.")
    @ValueReference(DesignEffectsRef.class)
    @Persist(configKey = "designEffects")
    boolean designEffects = true;

    @Widget(
            title = "Random splits",
            advanced = true,
            description = "With K splits, a design effect is uncertain by the root of 2/K: a tenth with 200.")
    @Effect(predicate = DesignEffectsRef.class, type = Effect.EffectType.SHOW)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class, maxValidation = MostSplits.class)
    @Persist(configKey = "splits")
    int splits = ClassificationAnalysis.DEFAULT_SPLITS;

    @Widget(title = "Seed", advanced = true, description = "The same seed gives the same splits.")
    @Effect(predicate = DesignEffectsRef.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "seed")
    long seed = Draws.DEFAULT_SEED;

    ClassificationAnalysis analysis(InputColumns data) {
        return ClassificationAnalysis.of(Entries.column(response, "Response"), data.any(predictors))
                .withSplits(designEffects ? splits : 0)
                .withSeed(seed)
                .withBy(by())
                .withConfidence(confidence())
                .withImputations(imputations());
    }

    static final class DesignEffectsRef implements BooleanReference {}

    static final class MostSplits extends Limits.Most {
        MostSplits() {
            super(4096);
        }
    }
}
