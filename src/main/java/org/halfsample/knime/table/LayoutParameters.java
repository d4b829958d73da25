package org.halfsample.knime.table;

import java.util.List;
import java.util.Optional;
import org.halfsample.knime.dialog.Limits;
import org.halfsample.report.survey.BaseRow;
import org.halfsample.report.survey.TableLayout;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The further settings of the layout in the dialog of Survey Table. */
@LoadDefaultsForAbsentFields
final class LayoutParameters implements NodeParameters {
    @Widget(title = "Sample counts", description = """
            Shows the rows of the sample in each category, as a paper's table does unless it shows a precision.""")
    @ValueSwitchWidget
    @Persist(configKey = "sampleCounts")
    Styled counts = Styled.STYLE;

    @Widget(title = "Bases", description = """
            The bases that are stated. The effective one is Kish's, which allows for unequal weights alone.""")
    @Persist(configKey = "bases")
    Bases bases = Bases.STYLE;

    @Widget(title = "Decimals", description = """
            Those of percentages, means and medians. By default a percentage has one, and in a banner none.""")
    @OptionalWidget(defaultProvider = UsualDecimals.class)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = MostDecimals.class)
    @Persist(configKey = "decimals")
    Optional<Integer> decimals = Optional.empty();

    @Widget(title = "Groups down the side", description = "Turns the table, which suits a few prevalences.")
    @Persist(configKey = "transposed")
    boolean transposed;

    @Widget(title = "Last footnote", description = "A text of your own, such as the source.")
    @TextInputWidget(placeholder = "For example: Source: our survey of 2025.")
    @Persist(configKey = "note")
    String note = "";

    TableLayout layout() {
        TableLayout plain = counts.applyTo(TableLayout.of(), TableLayout::withSampleCounts)
                .withTransposed(transposed)
                .withNote(note);
        TableLayout layout = decimals.map(plain::withDecimals).orElse(plain);
        return switch (bases) {
            case STYLE -> layout;
            case NONE -> layout.withBases(List.of());
            case UNWEIGHTED -> layout.withBases(List.of(BaseRow.UNWEIGHTED));
            case EFFECTIVE -> layout.withBases(List.of(BaseRow.UNWEIGHTED, BaseRow.EFFECTIVE));
            case WEIGHTED -> layout.withBases(List.of(BaseRow.UNWEIGHTED, BaseRow.WEIGHTED));
            case ALL -> layout.withBases(List.of(BaseRow.values()));
        };
    }

    enum Bases {
        @Label("As in the style")
        STYLE,
        @Label("None")
        NONE,
        @Label("Unweighted")
        UNWEIGHTED,
        @Label("Unweighted and effective")
        EFFECTIVE,
        @Label("Unweighted and weighted")
        WEIGHTED,
        @Label("All three")
        ALL
    }

    static final class UsualDecimals implements OptionalWidget.DefaultValueProvider<Integer> {
        @Override
        public Integer computeState(NodeParametersInput input) {
            return 1;
        }
    }

    static final class MostDecimals extends Limits.Most {
        MostDecimals() {
            super(TableLayout.MOST_DECIMALS);
        }
    }
}
