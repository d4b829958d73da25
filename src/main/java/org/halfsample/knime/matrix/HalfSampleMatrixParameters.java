package org.halfsample.knime.matrix;

import java.util.Optional;
import org.halfsample.knime.VersionedParameters;
import org.halfsample.matrix.Draws;
import org.halfsample.matrix.MatrixPlan;
import org.halfsample.matrix.MatrixReport;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The settings and dialog of Half-Sample Matrix. */
@LoadDefaultsForAbsentFields
final class HalfSampleMatrixParameters extends VersionedParameters {
    @Widget(title = "Number of strata", description = "The number of columns, when no design is connected.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = HasDesign.class, type = Effect.EffectType.HIDE)
    @Persist(configKey = "strata")
    int strata = 15;

    @Widget(title = "Plan", description = """
            Full balance gives a total exactly the textbook variance. The other plans need fewer replicates and give \
            less precise variances; for them, tick "Accept an unbalanced matrix" in Replicate Weights.""")
    @ValueReference(PlanRef.class)
    @Persist(configKey = "plan")
    Plan plan = Plan.valueOf(MatrixPlan.DEFAULT_KIND.name());

    @Widget(title = "Replicates", description = "The number of half-samples. Partial balance needs a multiple of 4.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = FullyBalanced.class, type = Effect.EffectType.HIDE)
    @Persist(configKey = "replicates")
    int replicates = 8;

    @Widget(
            title = "Minimum number of replicates",
            advanced = true,
            description = "Makes at least this many half-samples, even if fewer would balance.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = FullyBalanced.class, type = Effect.EffectType.SHOW)
    @OptionalWidget(defaultProvider = SomeReplicates.class)
    @Persist(configKey = "fewestReplicates")
    Optional<Integer> fewestReplicates = Optional.empty();

    @Widget(title = "Allow the constant column", advanced = true, description = """
            Saves replicates when the strata are a multiple of 4: 20 then do for 20 strata. One PSU is then in no \
            half-sample, which biases a variance centred on the replicate mean.""")
    @Effect(predicate = Independent.class, type = Effect.EffectType.HIDE)
    @Persist(configKey = "constantColumn")
    boolean constantColumn;

    @Widget(title = "Seed", advanced = true, description = "The same seed gives the same random half-samples.")
    @Effect(predicate = Drawn.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "seed")
    long seed = Draws.DEFAULT_SEED;

    @Widget(title = "Kurtosis", advanced = true, description = """
            The kurtosis of the differences between a stratum's PSUs, which is 3 if they are normal. It changes the \
            report's figures only.""")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Persist(configKey = "kurtosis")
    double kurtosis = MatrixReport.DEFAULT_KURTOSIS;

    /** The engine's settings. What the dialog hides has no effect. */
    MatrixPlan matrixPlan() {
        MatrixPlan chosen =
                MatrixPlan.of(plan.kind).withConstantColumn(constantColumn).withSeed(seed);
        boolean balanced = plan == Plan.BALANCED || plan == Plan.CYCLIC;
        return balanced
                ? fewestReplicates.map(chosen::withReplicates).orElse(chosen)
                : chosen.withReplicates(replicates);
    }

    enum Plan {
        @Label(value = "Full balance", description = "From the smallest Hadamard matrix that can be constructed.")
        BALANCED(MatrixPlan.Kind.BALANCED),
        @Label(
                value = "Full balance, cyclic",
                description = "Plackett and Burman's form, as McCarthy printed it. It may take more replicates.")
        CYCLIC(MatrixPlan.Kind.CYCLIC),
        @Label(
                value = "Partial balance",
                description = "The columns of a smaller balanced matrix, repeated over the strata.")
        PARTIAL(MatrixPlan.Kind.PARTIAL),
        @Label(value = "Random subset", description = "Rows drawn without replacement from a fully balanced set.")
        SUBSET(MatrixPlan.Kind.SUBSET),
        @Label(value = "Independent halves", description = "Every sign is drawn at random.")
        INDEPENDENT(MatrixPlan.Kind.INDEPENDENT);

        final MatrixPlan.Kind kind;

        Plan(MatrixPlan.Kind kind) {
            this.kind = kind;
        }
    }

    interface PlanRef extends ParameterReference<Plan> {}

    static final class HasDesign implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getConstant(input -> input.getInPortSpec(0).isPresent());
        }
    }

    static final class FullyBalanced implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(PlanRef.class).isOneOf(Plan.BALANCED, Plan.CYCLIC);
        }
    }

    static final class Independent implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(PlanRef.class).isOneOf(Plan.INDEPENDENT);
        }
    }

    static final class Drawn implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(PlanRef.class).isOneOf(Plan.SUBSET, Plan.INDEPENDENT);
        }
    }

    static final class SomeReplicates implements OptionalWidget.DefaultValueProvider<Integer> {
        @Override
        public Integer computeState(NodeParametersInput input) {
            return 32;
        }
    }
}
