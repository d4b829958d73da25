package org.halfsample.compare;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.halfsample.analysis.Analysis;
import org.halfsample.analysis.Plan;
import org.halfsample.analysis.Report;
import org.halfsample.analysis.Scope;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Design-based rank tests of whether a variable has the same distribution in several groups (Lumley and Scott 2013).
 * They go with medians as a t test goes with means. Rows that lack the variable or the group are left out, and ties get
 * their mid-rank.
 */
public final class RankTest implements Analysis<Table> {
    private final String variable;
    private final String compared;
    private final RankScores scores;
    private final Scope scope;

    private RankTest(String variable, String compared, RankScores scores, Scope scope) {
        this.variable = variable;
        this.compared = compared;
        this.scores = scores;
        this.scope = scope;
    }

    /**
     * The test of Wilcoxon, or of Kruskal and Wallis.
     *
     * @param variable a numeric column
     * @param compared the column whose groups are compared
     * @return the test
     */
    public static RankTest of(String variable, String compared) {
        return new RankTest(variable, compared, RankScores.WILCOXON, Scope.DEFAULT);
    }

    /**
     * Chooses the test.
     *
     * @param value what is made of the ranks
     * @return the new test
     */
    public RankTest withScores(RankScores value) {
        return new RankTest(variable, compared, value, scope);
    }

    /**
     * Repeats the test within groups.
     *
     * @param columns the grouping columns
     * @return the new test
     */
    public RankTest withBy(List<String> columns) {
        return new RankTest(variable, compared, scores, scope.withBy(columns));
    }

    /**
     * Sets the plausible values or multiple imputations.
     *
     * @param value the imputations; by default none
     * @return the new test
     */
    public RankTest withImputations(Imputations value) {
        return new RankTest(variable, compared, scores, scope.withImputations(value));
    }

    /**
     * Checks the settings against the data's columns.
     *
     * @param data those columns
     * @return the columns of the result, which has a row for each group of the grouping columns
     * @throws InputException if a column is absent or of the wrong type
     */
    public Schema schema(Schema data) {
        Schema one = scope.schema(data, List.of(named(variable), named(compared)));
        one.requireNumbers(named(variable));
        one.indexOf(named(compared));
        if (scope.by().contains(named(compared))) {
            throw new InputException(
                    "The groups of '" + compared + "' cannot be compared within themselves.",
                    "Remove it from the grouping columns " + Setting.GROUPS.hint() + ".");
        }
        List<Column> own = Column.join(
                Column.all(ColumnType.TEXT, "variable", "compared", "test"),
                Column.all(ColumnType.LONG, "n"),
                Column.all(ColumnType.DOUBLE, "score_difference", "statistic", "df1", "df2", "p_value", "p_adjusted"));
        return AnalysisSchemas.withNote(
                Schema.grouped(scope.groupColumns(one), own, List.of()).columns());
    }

    private String named(String column) {
        return scope.imputations().resolve(column);
    }

    @Internal
    @Override
    public Plan<?, Table> plan(Schema data) {
        Schema schema = schema(data);
        return new Plan<Map<List<Label>, MeanScores.Groups>, Table>(
                scope,
                pass -> new MeanScores(pass, named(variable), List.of(named(compared)), scope.by(), scores),
                (found, report) -> report(found, report, schema));
    }

    private Table report(List<Map<List<Label>, MeanScores.Groups>> imputations, Report report, Schema schema) {
        Table.Builder table = Table.builder(schema);
        List<List<Label>> domains = imputations.stream()
                .flatMap(own -> own.keySet().stream())
                .distinct()
                .sorted(Label.LIST_ORDER)
                .toList();
        if (domains.isEmpty()) {
            throw new InputException(
                    "No row has a weight and a value in both '" + variable + "' and '" + compared + "'.",
                    "Check the columns, and any filter before this step.");
        }
        for (List<Label> domain : domains) {
            List<MeanScores.Groups> groups = imputations.stream()
                    .map(own -> own.getOrDefault(domain, new MeanScores.Groups(new TreeMap<>(Label.LIST_ORDER), 0)))
                    .toList();
            RankVerdict test = RankVerdict.of(groups, report.variance());
            long rows = Math.round(
                    groups.stream().mapToLong(MeanScores.Groups::rows).average().orElseThrow());
            table.add(domain, new @Nullable Object[] {
                named(variable),
                named(compared),
                Phrases.keyword(scores),
                rows,
                test.difference(),
                test.f(),
                test.wald().count(),
                test.denominatorDf(),
                test.pValue(),
                test.wald().pValue(),
                test.note().isEmpty() ? null : test.note()
            });
            if (Double.isNaN(test.pValue())) {
                report.warn("A rank test could not be made. Its note says why.");
            }
        }
        return table.build();
    }
}
