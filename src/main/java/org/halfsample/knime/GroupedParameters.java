package org.halfsample.knime;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.persistence.Persistor;

/** The settings of an analysis that can be repeated within groups. */
public abstract class GroupedParameters extends AnalysisParameters {
    private static final String GROUPS =
            "Repeats the analysis within each combination of these columns' values, in this order.";

    @Widget(title = "Group by", description = GROUPS)
    @ArrayWidget(
            addButtonText = "Add grouping column",
            elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE,
            showSortButtons = true)
    @Layout(GroupSection.class)
    @Persistor(StoredGroups.class)
    ColumnRow[] by = {};

    /** Starts at the defaults. */
    protected GroupedParameters() {}

    /** The grouping columns. */
    protected final List<String> by() {
        return ColumnRow.names(by);
    }

    /** Where the groups stand in the dialog. */
    @Section(title = "Group by", description = GROUPS)
    @Before(OutputSection.class)
    public interface GroupSection {}

    static final class StoredGroups extends ColumnRow.Stored {
        StoredGroups() {
            super("by");
        }
    }
}
