package org.halfsample.knime.tests;

import org.halfsample.compare.RankScores;
import org.halfsample.compare.RankTest;
import org.halfsample.contingency.SharesTest;
import org.halfsample.knime.ColumnRow;
import org.halfsample.knime.DesignedDataParameters;
import org.halfsample.knime.ImputationParameters;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.dialog.Entries;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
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
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The settings and dialog of Survey Tests. */
@LoadDefaultsForAbsentFields
final class SurveyTestsParameters extends DesignedDataParameters {
    private static final String RANKED = "Ranked variable";
    private static final String COMPARED = "Compared column";
    private static final String CATEGORICAL = "Categorical variable";

    @Widget(
            title = "Test",
            description = "Whether groups differ in a variable's ranks, or categories have given shares.")
    @ValueSwitchWidget
    @ValueReference(KindRef.class)
    @Persist(configKey = "kind")
    Kind kind = Kind.RANKS;

    @Widget(title = RANKED, description = "A number, or an ordered code.")
    @ChoicesProvider(InputColumns.Numeric.class)
    @Effect(predicate = OfRanks.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "ranked")
    String ranked = "";

    @Widget(title = COMPARED, description = "Each of its values is a group. Rows that lack one are left out.")
    @ChoicesProvider(InputColumns.All.class)
    @Effect(predicate = OfRanks.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "compared")
    String compared = "";

    @Widget(title = "Scores", description = "What is made of each row's rank.")
    @ValueSwitchWidget
    @Effect(predicate = OfRanks.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "scores")
    Scores scores = Scores.WILCOXON;

    @Widget(title = CATEGORICAL, description = "Each of its values is a category.")
    @ChoicesProvider(InputColumns.All.class)
    @Effect(predicate = OfRanks.class, type = Effect.EffectType.HIDE)
    @Persist(configKey = "categorical")
    String categorical = "";

    @Widget(
            title = "Given shares",
            description = "Each category with its share, percentage or count. Empty for equal shares.")
    @TextInputWidget(placeholder = "For example: north=0.3, south=0.7")
    @Effect(predicate = OfRanks.class, type = Effect.EffectType.HIDE)
    @Persist(configKey = "given")
    String given = "";

    @Widget(title = "Group by", description = "Repeats the test within each combination of these columns' values.")
    @ArrayWidget(
            addButtonText = "Add grouping column",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE,
            showSortButtons = true)
    @Layout(Groups.class)
    @Persistor(StoredGroups.class)
    ColumnRow[] by = {};

    @Widget(
            title = "Each group's own degrees of freedom",
            description = "Counts only the PSUs and strata that hold the tested rows.")
    @Layout(More.class)
    @Persist(configKey = "ownDegrees")
    boolean ownDegrees;

    @Layout(More.class)
    @Persist(configKey = "imputations")
    ImputationParameters imputations = new ImputationParameters();

    RankTest rankTest() {
        return RankTest.of(Entries.column(ranked, RANKED), Entries.column(compared, COMPARED))
                .withScores(RankScores.valueOf(scores.name()))
                .withBy(ColumnRow.names(by))
                .withImputations(imputations.imputations());
    }

    SharesTest sharesTest() {
        return SharesTest.of(Entries.column(categorical, CATEGORICAL), SharesTest.parse(Entries.texts(given)))
                .withBy(ColumnRow.names(by))
                .withImputations(imputations.imputations());
    }

    enum Kind {
        @Label(value = "Ranks", description = "Compares a variable's distribution between groups, as for medians.")
        RANKS,
        @Label(value = "Shares", description = "Compares the categories' shares with given ones.")
        SHARES
    }

    enum Scores {
        @Label(
                value = "Wilcoxon",
                description = "The rank itself, as in the tests of Wilcoxon and of Kruskal and Wallis.")
        WILCOXON,
        @Label(value = "Median", description = "Whether it is above the middle, as in Mood's test.")
        MEDIAN,
        @Label(value = "Normal", description = "Its normal quantile, as in van der Waerden's test.")
        NORMAL
    }

    @Section(title = "Group by")
    interface Groups {}

    @Section(title = "Degrees of freedom and imputations")
    @Advanced
    @After(Groups.class)
    interface More {}

    interface KindRef extends ParameterReference<Kind> {}

    static final class OfRanks implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(KindRef.class).isOneOf(Kind.RANKS);
        }
    }

    static final class StoredGroups extends ColumnRow.Stored {
        StoredGroups() {
            super("by");
        }
    }
}
