package org.halfsample.knime.loop;

import java.util.List;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.VersionedParameters;
import org.halfsample.knime.dialog.ConfidenceLevel;
import org.halfsample.replicate.LoopResults;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

/** The settings and dialog of Replicate Loop End. */
@LoadDefaultsForAbsentFields
final class LoopEndParameters extends VersionedParameters {
    @Widget(
            title = "Key columns",
            description =
                    "The columns that tell the rows apart, such as groups or model terms. A single row needs none.")
    @ChoicesProvider(InputColumns.All.class)
    @TwinlistWidget
    @Persist(configKey = "keys")
    String[] keys = {};

    @Widget(
            title = "RowID is a key",
            description = "For results that are named by their RowID. It becomes the first column.")
    @Persist(configKey = "rowIdIsKey")
    boolean rowIdIsKey;

    @Widget(title = "Value columns", description = """
            The columns that get standard errors. Key columns are left out. With several, the results get a key \
            'column'.""")
    @ColumnFilterWidget(choicesProvider = InputColumns.Numeric.class)
    @Persist(configKey = "values")
    ColumnFilter values = new ColumnFilter().withIncludeUnknownColumns();

    @Persistor(ConfidenceLevel.Stored.class)
    ConfidenceLevel confidence = new ConfidenceLevel();

    /** The engine's settings. */
    LoopResults results(InputColumns table) {
        return LoopResults.of(List.of(keys), table.numeric(values))
                .withRowKeys(rowIdIsKey)
                .withConfidence(confidence.fraction());
    }
}
