package org.halfsample.knime.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.halfsample.design.Sampling;
import org.halfsample.knime.ColumnRow;
import org.halfsample.knime.Guesses;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.VersionedParameters;
import org.halfsample.knime.dialog.Entries;
import org.halfsample.knime.dialog.OddWeights;
import org.halfsample.matrix.Draws;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.layout.VerticalLayout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The settings and dialog of Survey Design. */
@LoadDefaultsForAbsentFields
final class SurveyDesignParameters extends VersionedParameters {
    @Widget(title = "Weight", description = "The full-sample weight, such as WTMEC2YR in NHANES. It may be 0.")
    @ChoicesProvider(InputColumns.Numeric.class)
    @Effect(predicate = UnweightedRef.class, type = Effect.EffectType.HIDE)
    @Persist(configKey = "weight")
    String weight = "";

    @Widget(
            title = "The sample has no weights",
            description = "Every row then has the weight 1, so totals are those of the sample.")
    @ValueReference(UnweightedRef.class)
    @Persist(configKey = "unweighted")
    boolean unweighted;

    @Widget(
            title = "Strata",
            description = "The column of strata, such as SDMVSTRA in NHANES. Clear the box if the sample has none.")
    @ChoicesProvider(InputColumns.All.class)
    @Persist(configKey = "strata")
    Optional<String> strata = Optional.of("");

    @Widget(title = "Further columns of strata", advanced = true, description = """
            For strata that take several columns to name, such as a state and a region within it. Each combination \
            of the values is a stratum.""")
    @ArrayWidget(
            addButtonText = "Add column of strata",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Persistor(MoreStrata.class)
    ColumnRow[] moreStrata = {};

    @Widget(title = "Sampling units", description = "What was drawn within each stratum.")
    @ValueSwitchWidget
    @ValueReference(UnitsRef.class)
    @Persist(configKey = "units")
    Units units = Units.PSUS;

    @Widget(title = "PSU", description = """
            The column of primary sampling units (clusters), such as SDMVPSU in NHANES, or a zone's indicator. \
            The same labels may recur in other strata.""")
    @ChoicesProvider(InputColumns.All.class)
    @Effect(predicate = RowsAreUnits.class, type = Effect.EffectType.HIDE)
    @Persist(configKey = "psu")
    String psu = "";

    @Widget(title = "Further columns of PSUs", advanced = true, description = """
            For PSUs that take several columns to name, such as a county and a block within it. Each combination of \
            the values is a PSU; the columns are not stages of sampling.""")
    @ArrayWidget(addButtonText = "Add column of PSUs", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Effect(predicate = ClustersAreUnits.class, type = Effect.EffectType.SHOW)
    @Persistor(MorePsus.class)
    ColumnRow[] morePsus = {};

    @Widget(title = "Row identifier", description = """
            A column by which later nodes recognise each row. Without one they use the RowID, which nodes such as \
            the Joiner change.""")
    @ChoicesProvider(InputColumns.All.class)
    @Effect(predicate = RowsAreUnits.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "id")
    Optional<String> id = Optional.empty();

    @Widget(title = "Finite population correction", advanced = true, description = """
            A column with the number of PSUs that the stratum has in the population or, if no value exceeds 1, \
            the fraction of them that was drawn.""")
    @ChoicesProvider(InputColumns.Numeric.class)
    @Persist(configKey = "fpc")
    Optional<String> fpc = Optional.empty();

    @Widget(title = OddWeights.MISSING_TITLE, advanced = true, description = OddWeights.MISSING)
    @Persist(configKey = "missingWeightsAsZero")
    boolean missingAsZero;

    @Widget(title = OddWeights.NEGATIVE_TITLE, advanced = true, description = OddWeights.NEGATIVE)
    @Persist(configKey = "negativeWeights")
    boolean negativeWeights;

    @Widget(
            title = "Strata with one PSU",
            description = "What becomes of them, since their variance cannot be estimated as they stand.")
    @ValueReference(SinglePsuRef.class)
    @Layout(SmallStrata.class)
    @Persist(configKey = "singlePsu")
    SinglePsuChoice singlePsu = SinglePsuChoice.valueOf(Sampling.DEFAULT_SINGLE_PSU.name());

    @Widget(title = "Collapse by", description = """
            Strata that are neighbours in this column, such as their size, are joined. Otherwise their labels set \
            the order.""")
    @ChoicesProvider(InputColumns.All.class)
    @Effect(predicate = Collapses.class, type = Effect.EffectType.SHOW)
    @Layout(SmallStrata.class)
    @Persist(configKey = "collapseBy")
    Optional<String> collapseBy = Optional.empty();

    @Widget(
            title = "Collapse within",
            description = "Only strata that agree in this column, such as the region, are joined.")
    @ChoicesProvider(InputColumns.All.class)
    @Effect(predicate = Collapses.class, type = Effect.EffectType.SHOW)
    @Layout(SmallStrata.class)
    @Persist(configKey = "collapseWithin")
    Optional<String> collapseWithin = Optional.empty();

    @Widget(title = "Certainty strata", advanced = true, description = """
            A column that is 1 or true in strata whose PSUs were certain to be drawn. They are never collapsed, and \
            add no variance unless they are split.""")
    @ChoicesProvider(InputColumns.All.class)
    @Layout(SmallStrata.class)
    @Persist(configKey = "certainty")
    Optional<String> certainty = Optional.empty();

    @Widget(title = "Split certainty strata", advanced = true, description = """
            Splits the PSUs of strata that are marked as certain, or were drawn in full, by their second-stage \
            units. One design can so both collapse and split.""")
    @ValueReference(SplitCertainRef.class)
    @Effect(predicate = SplitsAnyway.class, type = Effect.EffectType.HIDE)
    @Layout(SmallStrata.class)
    @Persist(configKey = "splitCertain")
    boolean splitCertain;

    @Widget(title = "Add the variance of a second stage", advanced = true, description = """
            For a sample in which only some units of each PSU were drawn. With a finite population correction, the \
            variance between PSUs no longer holds all of the variance within them, and this adds the rest.""")
    @ValueReference(TwoStagesRef.class)
    @Effect(predicate = ClustersAreUnits.class, type = Effect.EffectType.SHOW)
    @Layout(SmallStrata.class)
    @Persist(configKey = "twoStages")
    boolean twoStages;

    @Widget(
            title = "Second-stage units",
            description = "The column of units, such as segments, that were drawn within a PSU.")
    @ChoicesProvider(InputColumns.All.class)
    @Effect(predicate = NeedsSecondStage.class, type = Effect.EffectType.SHOW)
    @Layout(SmallStrata.class)
    @Persist(configKey = "secondStage")
    String secondStage = "";

    @Widget(title = "Second-stage correction", description = """
            A column with the number of second-stage units that the PSU has in the population or, if no value \
            exceeds 1, the fraction of them that was drawn.""")
    @ChoicesProvider(InputColumns.Numeric.class)
    @Effect(predicate = HasTwoStages.class, type = Effect.EffectType.SHOW)
    @Layout(SmallStrata.class)
    @Persist(configKey = "secondStageFpc")
    String secondStageFpc = "";

    @Widget(title = "Split into", advanced = true, description = "How the second-stage units of a split PSU are used.")
    @ValueSwitchWidget
    @ValueReference(SplitIntoRef.class)
    @Effect(predicate = Splits.class, type = Effect.EffectType.SHOW)
    @Layout(SmallStrata.class)
    @Persist(configKey = "splitInto")
    GroupingChoice splitInto = GroupingChoice.valueOf(Sampling.DEFAULT_SPLIT_INTO.name());

    @Widget(title = "Strata with more than two PSUs", description = "How their PSUs are used.")
    @ValueSwitchWidget
    @ValueReference(LargeStrataRef.class)
    @Layout(BigStrata.class)
    @Persist(configKey = "largeStrata")
    GroupingChoice largeStrata = GroupingChoice.valueOf(Sampling.DEFAULT_LARGE_STRATA.name());

    @Widget(title = "Sort PSUs by", description = """
            The order of the PSUs within a stratum, by their smallest value in this column. It decides groups, pairs \
            and successive differences. Otherwise their labels set the order.""")
    @ChoicesProvider(InputColumns.All.class)
    @Layout(BigStrata.class)
    @Persist(configKey = "sortBy")
    Optional<String> sortBy = Optional.empty();

    @Widget(title = "Seed", description = "The seed of random groups. They do not depend on the order of the rows.")
    @Effect(predicate = MayDrawGroups.class, type = Effect.EffectType.SHOW)
    @Layout(BigStrata.class)
    @Persist(configKey = "seed")
    long seed = Draws.DEFAULT_SEED;

    SurveyDesignParameters() {}

    /** KNIME calls this when the node is first connected. */
    SurveyDesignParameters(NodeParametersInput input) {
        Guesses guesses = new Guesses(input);
        weight = guesses.weight();
        strata = Optional.of(guesses.strata());
        psu = guesses.psu();
    }

    /** The engine's settings. What the dialog hides has no effect. */
    Sampling sampling() {
        Sampling sampling = (unweighted ? Sampling.unweighted() : Sampling.of(Entries.column(weight, "Weight")))
                .withStrataColumns(columns(Entries.optionalColumn(strata, "Strata"), moreStrata))
                .withZoneIndicator(units == Units.ZONE_HALVES)
                .withFpc(Entries.optionalColumn(fpc, "Finite population correction"))
                .withLargeStrata(largeStrata.rule)
                .withSortBy(Entries.optionalColumn(sortBy, "Sort PSUs by"))
                .withMissingWeightsAsZero(missingAsZero)
                .withNegativeWeights(negativeWeights)
                .withSeed(seed);
        return withSmallStrata(
                units == Units.ROWS
                        ? sampling.withId(Entries.optionalColumn(id, "Row identifier"))
                        : sampling.withPsuColumns(columns(
                                Entries.column(psu, "PSU"), units == Units.PSUS ? morePsus : new ColumnRow[0])));
    }

    private static List<String> columns(@Nullable String first, ColumnRow[] more) {
        return Stream.concat(Stream.ofNullable(first), ColumnRow.names(more).stream())
                .toList();
    }

    private Sampling withSmallStrata(Sampling start) {
        Sampling sampling = start.withSinglePsu(singlePsu.treatment)
                .withCertainty(Entries.optionalColumn(certainty, "Certainty strata"));
        if (singlePsu == SinglePsuChoice.COLLAPSE) {
            sampling = sampling.withCollapseBy(Entries.optionalColumn(collapseBy, "Collapse by"))
                    .withCollapseWithin(Entries.optionalColumn(collapseWithin, "Collapse within"));
        }
        if (twoStages && units == Units.PSUS) {
            return sampling.withSecondStage(Entries.column(secondStage, "Second-stage units"))
                    .withSecondStageFpc(Entries.column(secondStageFpc, "Second-stage correction"));
        }
        if (singlePsu == SinglePsuChoice.SPLIT || splitCertain) {
            sampling = sampling.withSecondStage(Entries.column(secondStage, "Second-stage units"))
                    .withSplitInto(splitInto.rule);
        }
        return sampling;
    }

    enum Units {
        @Label(value = "Clusters (PSUs)", description = "Clusters of rows, named by a column.")
        PSUS,
        @Label(value = "Rows", description = "Each row is its own PSU.")
        ROWS,
        @Label(value = "Jackknife zones", description = """
                As in TIMSS and PIRLS: the strata are zones (JKZONE), and the PSU column is an indicator of 0 or 1 \
                (JKREP). A zone may lack one half.""")
        ZONE_HALVES
    }

    @VerticalLayout
    interface SmallStrata {}

    @Section(title = "Large strata")
    @Advanced
    @After(SmallStrata.class)
    interface BigStrata {}

    interface UnitsRef extends ParameterReference<Units> {}

    interface SinglePsuRef extends ParameterReference<SinglePsuChoice> {}

    interface SplitIntoRef extends ParameterReference<GroupingChoice> {}

    interface LargeStrataRef extends ParameterReference<GroupingChoice> {}

    static final class SplitCertainRef implements BooleanReference {}

    static final class UnweightedRef implements BooleanReference {}

    static final class TwoStagesRef implements BooleanReference {}

    static final class MoreStrata extends ColumnRow.Stored {
        MoreStrata() {
            super("moreStrata");
        }
    }

    static final class MorePsus extends ColumnRow.Stored {
        MorePsus() {
            super("morePsus");
        }
    }

    static final class ClustersAreUnits implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(UnitsRef.class).isOneOf(Units.PSUS);
        }
    }

    static final class HasTwoStages implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getPredicate(TwoStagesRef.class).and(dialog.getPredicate(ClustersAreUnits.class));
        }
    }

    static final class RowsAreUnits implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(UnitsRef.class).isOneOf(Units.ROWS);
        }
    }

    static final class Collapses implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(SinglePsuRef.class).isOneOf(SinglePsuChoice.COLLAPSE);
        }
    }

    static final class SplitsAnyway implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(SinglePsuRef.class)
                    .isOneOf(SinglePsuChoice.SPLIT)
                    .or(dialog.getPredicate(HasTwoStages.class));
        }
    }

    static final class NeedsSecondStage implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getPredicate(SplitsAnyway.class).or(dialog.getPredicate(SplitCertainRef.class));
        }
    }

    static final class Splits implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getPredicate(NeedsSecondStage.class)
                    .and(dialog.getPredicate(HasTwoStages.class).negate());
        }
    }

    static final class MayDrawGroups implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getPredicate(Splits.class)
                    .and(dialog.getEnum(SplitIntoRef.class).isOneOf(GroupingChoice.TWO_GROUPS))
                    .or(dialog.getEnum(LargeStrataRef.class).isOneOf(GroupingChoice.TWO_GROUPS));
        }
    }
}
