package org.halfsample.knime.table;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.dialog.Entries;
import org.halfsample.tabulation.SurveyTable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** One banner in the dialog of Survey Table. */
@LoadDefaultsForAbsentFields
final class BannerParameters implements NodeParameters {
    // The drop-down list would show an empty choice as if none had been made.
    private static final String NOT_SPLIT = "<not split>";

    @Widget(title = "Variable", description = "Each of its values is a column of the table.")
    @ChoicesProvider(InputColumns.All.class)
    @Persist(configKey = "variable")
    String variable = "";

    @Widget(title = "Split by", description = "A second variable, which is nested within the first.")
    @ChoicesProvider(Inner.class)
    @Persist(configKey = "nested")
    String nested = NOT_SPLIT;

    SurveyTable addTo(SurveyTable table) {
        String outer = Entries.column(variable, "Banner variables");
        return (nested.isEmpty() || NOT_SPLIT.equals(nested))
                ? table.withBanner(outer)
                : table.withBanner(outer, nested);
    }

    static final class Inner implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Stream.concat(
                            Stream.of(new StringChoice(NOT_SPLIT, "Not split")),
                            new InputColumns.All()
                                    .columnChoices(input).stream()
                                            .map(column -> new StringChoice(column.getName(), column.getName())))
                    .toList();
        }
    }
}
