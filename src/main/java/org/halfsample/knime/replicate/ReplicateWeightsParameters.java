package org.halfsample.knime.replicate;

import java.util.Optional;
import java.util.function.Supplier;
import org.halfsample.design.Replication;
import org.halfsample.knime.DegreesOfFreedom;
import org.halfsample.knime.VersionedParameters;
import org.halfsample.knime.dialog.CenterChoice;
import org.halfsample.knime.dialog.Limits;
import org.halfsample.knime.dialog.Note;
import org.halfsample.knime.dialog.SecondInputConnected;
import org.halfsample.matrix.Draws;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The settings and dialog of Replicate Weights. */
@LoadDefaultsForAbsentFields
final class ReplicateWeightsParameters extends VersionedParameters {
    @Widget(title = "Method", description = "How the replicates reweight the PSUs.")
    @ValueReference(MethodRef.class)
    @Persist(configKey = "method")
    MethodChoice method = MethodChoice.FAY;

    @TextMessage(Advice.class)
    @Nullable
    Void advice;

    @Widget(
            title = "Fay coefficient",
            description = "The factor of the PSU that a half-sample leaves out, from 0 (BRR) to below 1; usually 0.5.")
    @Effect(predicate = IsFay.class, type = Effect.EffectType.SHOW)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = Limits.BelowOne.class)
    @Persist(configKey = "fay")
    double fay = Replication.DEFAULT_FAY;

    @Widget(title = "Complements", advanced = true, description = """
            Follows the half-samples with their complements, which doubles the replicates, and chooses the variance \
            formula. All four agree for a total.""")
    @Effect(predicate = UsesHalves.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "complements")
    ComplementsChoice complements = ComplementsChoice.valueOf(Replication.DEFAULT_COMPLEMENTS.name());

    @Widget(title = "Accept an unbalanced matrix", description = """
            Tick this if the connected matrix is meant to be partially balanced or random. Otherwise a lack of \
            balance is taken for a mistyped sign.""")
    @Effect(predicate = SecondInputConnected.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "unbalanced")
    boolean unbalanced;

    @Widget(
            title = "Both directions",
            description = "Adds a second replicate for each stratum, which doubles the other PSU.")
    @Effect(predicate = IsPaired.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "bothDirections")
    boolean bothDirections;

    @Widget(title = "Replicates", description = """
            The number of bootstrap replicates (otherwise 500) or of random groups (otherwise the PSUs as they \
            stand), or the minimum for successive differences (otherwise 80).""")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = IsDrawn.class, type = Effect.EffectType.SHOW)
    @OptionalWidget(defaultProvider = UsualReplicates.class)
    @Persist(configKey = "replicates")
    Optional<Integer> replicates = Optional.empty();

    @Widget(
            title = "Seed",
            advanced = true,
            description = "The same seed gives the same replicates, whatever the order of the rows.")
    @Effect(predicate = IsDrawn.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "seed")
    long seed = Draws.DEFAULT_SEED;

    @Widget(title = "Centre on", description = "What the replicate estimates are compared with.")
    @ValueSwitchWidget
    @Layout(VarianceSection.class)
    @Persist(configKey = "center")
    CenterChoice center = CenterChoice.valueOf(Replication.DEFAULT_CENTER.name());

    @Widget(title = DegreesOfFreedom.TITLE, description = """
            A number to use for intervals and tests. Otherwise it is the PSUs minus the strata, \
            or what the replicates can carry if that is less.""")
    @Layout(VarianceSection.class)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @OptionalWidget(defaultProvider = DegreesOfFreedom.class)
    @Persist(configKey = "df")
    Optional<Double> degreesOfFreedom = Optional.empty();

    /** The engine's settings, except for a connected matrix. What the dialog hides has no effect. */
    Replication replication() {
        Replication plain = Replication.of(method.method).withCenter(center.center());
        Replication common = degreesOfFreedom.map(plain::withDegreesOfFreedom).orElse(plain);
        return switch (method) {
            case BRR -> common.withComplements(complements.formula);
            case FAY -> common.withComplements(complements.formula).withFay(fay);
            case JK2 -> common.withBothDirections(bothDirections);
            case RANDOM_GROUPS, BOOTSTRAP, SDR ->
                replicates.map(common::withReplicates).orElse(common).withSeed(seed);
            case JK1, JKN, ZONES -> common;
        };
    }

    @Section(title = "Variance")
    @Advanced
    interface VarianceSection {}

    interface MethodRef extends ParameterReference<MethodChoice> {}

    static final class IsFay implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(MethodRef.class).isOneOf(MethodChoice.FAY);
        }
    }

    static final class UsesHalves implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(MethodRef.class).isOneOf(MethodChoice.BRR, MethodChoice.FAY);
        }
    }

    static final class IsPaired implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(MethodRef.class).isOneOf(MethodChoice.JK2);
        }
    }

    static final class IsDrawn implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(MethodRef.class)
                    .isOneOf(MethodChoice.RANDOM_GROUPS, MethodChoice.BOOTSTRAP, MethodChoice.SDR);
        }
    }

    static final class Advice extends Note {
        private Supplier<MethodChoice> method = () -> MethodChoice.FAY;

        @Override
        protected void watch(StateProviderInitializer dialog) {
            method = dialog.computeFromValueSupplier(MethodRef.class);
        }

        @Override
        public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
            return info(
                    method.get() == MethodChoice.FAY ? "If in doubt, keep this" : "When to choose it",
                    method.get().advice);
        }
    }

    static final class UsualReplicates implements OptionalWidget.DefaultValueProvider<Integer> {
        private static final int SOME_GROUPS = 10;

        private Supplier<MethodChoice> method = () -> MethodChoice.BOOTSTRAP;

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            method = dialog.computeFromValueSupplier(MethodRef.class);
        }

        @Override
        public Integer computeState(NodeParametersInput input) {
            return switch (method.get()) {
                case BOOTSTRAP -> Replication.DEFAULT_BOOTSTRAP;
                case SDR -> Replication.DEFAULT_SDR;
                default -> SOME_GROUPS;
            };
        }
    }
}
