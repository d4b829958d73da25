package org.halfsample.model;

import java.util.List;
import org.halfsample.analysis.Scope;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Schema;

/** The columns of the tables in {@link RegressionResults}. */
public final class RegressionSchemas {
    /** The columns that the table of fit has for its tests, after all others. */
    static final List<Column> TEST_OF_FIT = Column.all(ColumnType.DOUBLE, "df1", "df2", "p_value");

    private static final List<Column> TERM = Column.all(ColumnType.TEXT, "term");
    private static final List<Column> ROWS = Column.all(ColumnType.LONG, "n");
    private static final List<Column> T_TEST = Column.all(ColumnType.DOUBLE, "t", "p_value");

    final AnalysisSchemas ofCoefficients;
    final AnalysisSchemas ofFit;
    final AnalysisSchemas ofMargins;
    final AnalysisSchemas ofEffects;
    final AnalysisSchemas ofCurves;
    private final Schema tests;
    private final boolean measured;

    RegressionSchemas(RegressionSpec spec, Schema data) {
        Scope scope = spec.scope();
        String ratio = spec.family().ratio;
        List<Column> ratios =
                ratio == null ? List.of() : Column.all(ColumnType.DOUBLE, ratio, ratio + "_low", ratio + "_high");
        List<Column> outcome = spec.family().range == Family.Range.LEVELS ? text("outcome") : List.of();
        List<Column> equation = spec.family() == Family.MULTINOMIAL ? outcome : List.of();
        this.ofCoefficients =
                scope.schemas(data, Column.join(equation, TERM), Column.join(ROWS, T_TEST, ratios, Pooled.EFFECTS));
        List<String> reserved = spec.measuresFit() ? Schema.of(TEST_OF_FIT).names() : List.of();
        List<Column> groups =
                Schema.grouped(scope.groupColumns(data), List.of(), reserved).columns();
        this.ofFit = new AnalysisSchemas(groups, TERM, ROWS, scope.imputations().isPresent());
        // A table that stays empty must not keep the user from grouping by a column that is named like its keys.
        Scope ofMargin = spec.margins().isEmpty() ? scope.withBy(List.of()) : scope;
        this.ofMargins = ofMargin.schemas(data, Column.join(outcome, text("predictor", "level")), ROWS);
        this.ofEffects = ofMargin.schemas(
                data,
                Column.join(outcome, text("predictor", "level", "versus", "statistic")),
                Column.join(ROWS, T_TEST));
        this.ofCurves = (spec.curves().isEmpty() ? scope.withBy(List.of()) : scope)
                .schemas(
                        data,
                        Column.join(equation, text("predictor"), Column.all(ColumnType.DOUBLE, "at")),
                        Column.join(ROWS, Column.all(ColumnType.DOUBLE, "reference"), ratios));
        this.tests = Schema.grouped(
                scope.groupColumns(data),
                Column.join(TERM, Column.all(ColumnType.DOUBLE, "f"), TEST_OF_FIT, text("hypothesis")),
                List.of());
        this.measured = spec.measuresFit();
    }

    private static List<Column> text(String... names) {
        return Column.all(ColumnType.TEXT, names);
    }

    /** {@return the columns of {@link RegressionResults#coefficients()}} */
    public Schema coefficients() {
        return ofCoefficients.estimates();
    }

    /** {@return the columns of {@link RegressionResults#tests()}} */
    public Schema tests() {
        return tests;
    }

    /** {@return the columns of {@link RegressionResults#fit()}} */
    public Schema fit() {
        return measured ? Schema.of(Column.join(ofFit.estimates().columns(), TEST_OF_FIT)) : ofFit.estimates();
    }

    /** {@return the columns of {@link RegressionResults#replicates()}} */
    public Schema replicates() {
        return ofCoefficients.replicates();
    }

    /** {@return the columns of {@link RegressionResults#covariances()}} */
    public Schema covariances() {
        return ofCoefficients.covariances();
    }

    /** {@return the columns of {@link RegressionResults#margins()}} */
    public AnalysisSchemas margins() {
        return ofMargins;
    }

    /** {@return the columns of {@link RegressionResults#effects()}} */
    public Schema effects() {
        return ofEffects.estimates();
    }

    /** {@return the columns of {@link RegressionResults#curves()}} */
    public Schema curves() {
        return ofCurves.estimates();
    }
}
