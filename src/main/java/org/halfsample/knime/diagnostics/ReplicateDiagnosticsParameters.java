package org.halfsample.knime.diagnostics;

import org.halfsample.design.SurveyDesign;
import org.halfsample.diagnostic.Diagnostics;
import org.halfsample.knime.ReplicateInputParameters;
import org.halfsample.table.DataSource;
import org.halfsample.table.Table;
import org.halfsample.view.DiagnosticsView;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The settings and dialog of Replicate Diagnostics. */
@LoadDefaultsForAbsentFields
final class ReplicateDiagnosticsParameters extends ReplicateInputParameters {
    Diagnostics diagnostics() {
        return Diagnostics.of(table());
    }

    /** What the view draws. */
    Table drawnValues(DataSource replicates, SurveyDesign design) {
        return DiagnosticsView.values(table(), replicates, design);
    }
}
