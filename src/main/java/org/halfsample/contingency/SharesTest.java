package org.halfsample.contingency;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.halfsample.analysis.Analysis;
import org.halfsample.analysis.Plan;
import org.halfsample.analysis.Scope;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.halfsample.table.Table;

/**
 * Tests whether a variable's categories have given shares in the population. Pearson's X² is corrected by the
 * generalised design effects at those shares, to the first and the second order (Rao and Scott 1981), and there is an
 * adjusted Wald test.
 */
public final class SharesTest implements Analysis<Table> {
    private final String variable;
    private final Map<String, Double> shares;
    private final Scope scope;

    private SharesTest(String variable, Map<String, Double> shares, Scope scope) {
        this.variable = variable;
        this.shares = shares;
        this.scope = scope;
    }

    /**
     * The test against some shares.
     *
     * @param variable a column of categories
     * @param shares a positive number for each category's value or value label, which are scaled to sum to 1; none for
     *     equal shares of the categories that occur
     * @return the test
     * @throws InputException if there is only one, or one is not positive
     */
    public static SharesTest of(String variable, Map<String, Double> shares) {
        if (shares.size() == 1 || !shares.values().stream().allMatch(share -> share > 0 && Double.isFinite(share))) {
            throw new InputException(
                    "The given shares must be at least two positive numbers.",
                    "Give one for each category " + Setting.GIVEN_SHARES.hint() + ".");
        }
        return new SharesTest(variable, Collections.unmodifiableMap(new LinkedHashMap<>(shares)), Scope.DEFAULT);
    }

    /** Reads shares that are written as "north=0.3". */
    @Internal
    public static Map<String, Double> parse(List<String> entries) {
        Map<String, Double> shares = new LinkedHashMap<>();
        for (String entry : entries) {
            int sign = entry.lastIndexOf('=');
            double share = sign < 1
                    ? Double.NaN
                    : Label.of(entry.substring(sign + 1).strip()).number();
            if (Double.isNaN(share) || shares.put(entry.substring(0, sign).strip(), share) != null) {
                throw new InputException(
                        "'" + entry + "' is no category with its share, or names a category again.",
                        "Write them as in north=0.3, south=0.7 " + Setting.GIVEN_SHARES.hint() + ".");
            }
        }
        return shares;
    }

    /**
     * Repeats the test within groups.
     *
     * @param columns the grouping columns
     * @return the new test
     */
    public SharesTest withBy(List<String> columns) {
        return new SharesTest(variable, shares, scope.withBy(columns));
    }

    /**
     * Sets the plausible values or multiple imputations.
     *
     * @param value the imputations; by default none
     * @return the new test
     */
    public SharesTest withImputations(Imputations value) {
        return new SharesTest(variable, shares, scope.withImputations(value));
    }

    /**
     * Checks the settings against the data's columns.
     *
     * @param data those columns
     * @return the columns of the result, which has a row for each group and test
     * @throws InputException if a column is absent
     */
    public Schema schema(Schema data) {
        Schema one = scope.schema(data, List.of(named()));
        one.indexOf(named());
        List<Column> own = Column.join(
                Column.all(ColumnType.TEXT, "variable", "test"),
                Column.all(ColumnType.LONG, "n"),
                Column.all(ColumnType.DOUBLE, "statistic", "df1", "df2", "p_value"));
        return AnalysisSchemas.withNote(
                Schema.grouped(scope.groupColumns(one), own, List.of()).columns());
    }

    private String named() {
        return scope.imputations().resolve(variable);
    }

    @Internal
    @Override
    public Plan<?, Table> plan(Schema data) {
        Schema schema = schema(data);
        return new Plan<Map<List<Label>, CellCounts>, Table>(
                scope,
                pass -> new CellCounter(pass, scope.by(), List.of(named())),
                (counts, report) -> new SharesReport(named(), shares, report, schema).of(counts));
    }
}
