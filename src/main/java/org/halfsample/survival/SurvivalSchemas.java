package org.halfsample.survival;

import java.util.List;
import org.halfsample.analysis.Scope;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Schema;

/** The columns of the tables in {@link SurvivalResults}. */
public final class SurvivalSchemas {
    final AnalysisSchemas ofMedians;
    private final AnalysisSchemas curves;
    private final Schema tests;

    SurvivalSchemas(Scope scope, Schema one) {
        List<Column> groups = scope.groupColumns(one);
        this.curves = scope.schemas(
                one, Column.all(ColumnType.DOUBLE, "time"), Column.all(ColumnType.LONG, "n", "at_risk", "events"));
        this.ofMedians = scope.schemas(
                one, Column.all(ColumnType.DOUBLE, "probability"), Column.all(ColumnType.LONG, "n", "events"));
        this.tests = Schema.grouped(
                groups.subList(0, Math.max(0, groups.size() - 1)),
                Column.join(
                        Column.all(ColumnType.TEXT, "test", "compared"),
                        Column.all(ColumnType.DOUBLE, "f", "df1", "df2", "p_value")),
                List.of());
    }

    /** {@return the columns of {@link SurvivalResults#curves()}} */
    public AnalysisSchemas curves() {
        return curves;
    }

    /** {@return the columns of {@link SurvivalResults#medians()}} */
    public Schema medians() {
        return ofMedians.estimates();
    }

    /** {@return the columns of {@link SurvivalResults#tests()}} */
    public Schema tests() {
        return tests;
    }
}
