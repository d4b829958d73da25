package org.halfsample.knime.plot;

import java.util.List;
import org.halfsample.knime.ColumnRow;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.VersionedParameters;
import org.halfsample.knime.dialog.Limits;
import org.halfsample.plot.EstimatesPlot;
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
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The settings and dialog of Estimates Plot. */
@LoadDefaultsForAbsentFields
final class EstimatesPlotParameters extends VersionedParameters {
    private static final String PANELS = "Each combination of these columns' values gets an axis of its own.";
    private static final String LABELS = "If none is chosen, the other columns before 'estimate' are used.";

    @Widget(title = "Title", description = "Plain text above the plot.")
    @TextInputWidget(placeholder = "For example: High cholesterol by race")
    @Persist(configKey = "title")
    String title = "";

    @Widget(
            title = "Odds or rate ratios",
            description = "Draws those, on a logarithmic axis, in place of the coefficients.")
    @Effect(predicate = HasRatios.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "ratios")
    boolean ratios = EstimatesPlot.DEFAULT_RATIOS;

    @Widget(
            title = "Show the intercept",
            description = "It is often so large that the other terms cannot be told apart.")
    @Effect(predicate = HasTerms.class, type = Effect.EffectType.SHOW)
    @Persist(configKey = "intercept")
    boolean intercept;

    @Widget(title = "Width", description = "In pixels, from 1,200 to 4,000. The height follows from the rows.")
    @NumberInputWidget(minValidation = Narrowest.class, maxValidation = Widest.class)
    @Persist(configKey = "width")
    int width = EstimatesPlot.DEFAULT_WIDTH;

    @Widget(title = "Arrangement", description = "Which columns make the panels, and which label the rows.")
    @ValueSwitchWidget
    @ValueReference(ArrangementRef.class)
    @Persist(configKey = "arrangement")
    Arrangement arrangement = Arrangement.AUTOMATIC;

    @Widget(title = "Panels by", description = PANELS)
    @ArrayWidget(
            addButtonText = "Add panel column",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE,
            showSortButtons = true)
    @Layout(Panels.class)
    @Persistor(StoredPanels.class)
    ColumnRow[] panels = {};

    @Widget(title = "Label by", description = LABELS)
    @ArrayWidget(
            addButtonText = "Add label column",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE,
            showSortButtons = true)
    @Layout(Labels.class)
    @Persistor(StoredLabels.class)
    ColumnRow[] labels = {};

    /** The engine's settings. What the dialog hides has no effect. */
    EstimatesPlot plot() {
        EstimatesPlot plot = EstimatesPlot.of()
                .withTitle(title)
                .withRatios(ratios)
                .withIntercept(intercept)
                .withWidth(width);
        if (arrangement == Arrangement.AUTOMATIC) {
            return plot;
        }
        List<String> names = ColumnRow.names(labels);
        return (names.isEmpty() ? plot : plot.withLabels(names)).withPanels(ColumnRow.names(panels));
    }

    enum Arrangement {
        @Label(
                value = "Automatic",
                description =
                        "A panel for each variable and statistic, and for each term or category if there are groups.")
        AUTOMATIC,
        @Label("Chosen columns")
        CHOSEN
    }

    @Section(title = "Panels by", description = PANELS)
    @Effect(predicate = Chosen.class, type = Effect.EffectType.SHOW)
    interface Panels {}

    @Section(title = "Label by", description = LABELS)
    @After(Panels.class)
    @Effect(predicate = Chosen.class, type = Effect.EffectType.SHOW)
    interface Labels {}

    interface ArrangementRef extends ParameterReference<Arrangement> {}

    static final class Chosen implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(ArrangementRef.class).isOneOf(Arrangement.CHOSEN);
        }
    }

    static final class HasRatios implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getConstant(
                    input -> EstimatesPlot.RATIO_COLUMNS.stream().anyMatch(ratio -> InputColumns.has(input, ratio)));
        }
    }

    static final class HasTerms implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getConstant(input -> InputColumns.has(input, "term"));
        }
    }

    static final class StoredPanels extends ColumnRow.Stored {
        StoredPanels() {
            super("panels");
        }
    }

    static final class StoredLabels extends ColumnRow.Stored {
        StoredLabels() {
            super("labels");
        }
    }

    static final class Narrowest extends Limits.Least {
        Narrowest() {
            super(1200, "The value must be at least 1200.");
        }
    }

    static final class Widest extends Limits.Most {
        Widest() {
            super(4000);
        }
    }
}
