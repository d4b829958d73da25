package org.halfsample.tabulation;

import org.halfsample.table.Internal;
import org.halfsample.table.Table;

/** What a {@link SurveyTable} gives. {@code org.halfsample.report.survey.TableLayout} lays it out. */
public final class TableResults {
    private final Table estimates;
    private final Tabulated tabulated;

    TableResults(Table estimates, Tabulated tabulated) {
        this.estimates = estimates;
        this.tabulated = tabulated;
    }

    /** {@return a row for each variable, level, banner and group, with shares from 0 to 1} */
    public Table estimates() {
        return estimates;
    }

    /** {@return the same figures by rows and columns} */
    @Internal
    public Tabulated tabulated() {
        return tabulated;
    }
}
