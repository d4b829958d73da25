package org.halfsample.knime.estimate;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.estimate.Comparison;
import org.halfsample.estimate.Estimates;
import org.halfsample.knime.ColumnValues;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.dialog.Entries;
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

/** What the third table of Survey Estimates or Survey Inequality compares. */
@LoadDefaultsForAbsentFields
final class ComparisonParameters implements NodeParameters {
    private static final String COLUMN = "Compared column";

    @Widget(title = "Compare", description = "What the third table holds.")
    @ValueReference(KindRef.class)
    @Persist(configKey = "kind")
    Kind kind = Kind.ALL;

    @Widget(
            title = COLUMN,
            description = "Its groups are compared within each group of the other grouping columns. It need not"
                    + " be listed among those.")
    @ChoicesProvider(InputColumns.All.class)
    @Effect(predicate = OfAll.class, type = Effect.EffectType.HIDE)
    @ValueReference(ColumnRef.class)
    @Persist(configKey = "column")
    String column = "";

    @Widget(title = "Reference group", description = "The value of that column with which each other one is compared.")
    @Effect(predicate = OfReference.class, type = Effect.EffectType.SHOW)
    @ChoicesProvider(Groups.class)
    @Persist(configKey = "reference")
    String reference = "";

    boolean wantsTrends() {
        return kind == Kind.TREND;
    }

    Estimates applyTo(Estimates estimates, List<String> by) {
        if (kind == Kind.ALL) {
            return estimates;
        }
        String compared = Entries.column(column, COLUMN);
        Estimates grouped = estimates.withBy(
                Stream.concat(by.stream(), Stream.of(compared)).distinct().toList());
        return switch (kind) {
            case TREND -> grouped.withTrend(compared);
            case REFERENCE -> grouped.withComparison(Comparison.againstReference(compared, reference));
            case REST -> grouped.withComparison(Comparison.againstRest(compared));
            default -> grouped.withComparison(Comparison.ofPairs(compared));
        };
    }

    enum Kind {
        @Label(value = "Every pair of all groups", description = "Whatever columns they differ in.")
        ALL,
        @Label(value = "Every pair in one column", description = "Such as men and women within each region.")
        PAIRS,
        @Label(value = "Each with a reference group", description = "Each group of one column less the reference.")
        REFERENCE,
        @Label(value = "Each with the rest", description = "Each group of one column less all its others together.")
        REST,
        @Label(value = "Linear and quadratic trend", description = "Over the ordered groups of one column.")
        TREND
    }

    interface KindRef extends ParameterReference<Kind> {}

    interface ColumnRef extends ParameterReference<String> {}

    static final class Groups extends ColumnValues {
        Groups() {
            super(ColumnRef.class);
        }
    }

    static final class OfAll implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(KindRef.class).isOneOf(Kind.ALL);
        }
    }

    static final class OfReference implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(KindRef.class).isOneOf(Kind.REFERENCE);
        }
    }
}
