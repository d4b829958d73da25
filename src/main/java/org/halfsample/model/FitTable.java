package org.halfsample.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.halfsample.analysis.Report;
import org.halfsample.replicate.ResultBuilder;
import org.halfsample.replicate.inference.ResultChecks;
import org.halfsample.replicate.inference.WaldTest;
import org.halfsample.table.Column;
import org.halfsample.table.Label;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The table of a regression's fit. In each domain the estimates come first, and then the criteria and the tests, which
 * have no standard error.
 */
final class FitTable {
    private static final ResultChecks.Causes CAUSES =
            ResultChecks.Causes.of("The response is constant there, or the model has as many coefficients as rows.");

    private final Schema schema;
    private final int groups;
    private final Map<List<Label>, List<@Nullable Object[]>> byDomain = new LinkedHashMap<>();

    private FitTable(Schema estimates, int groups) {
        this.schema = Schema.of(Column.join(estimates.columns(), RegressionSchemas.TEST_OF_FIT));
        this.groups = groups;
    }

    static Table of(
            RegressionSpec spec,
            RegressionSchemas schemas,
            List<Pooled> measures,
            List<RegressionFigures> passes,
            RegressionTests tests,
            Report report) {
        int groups = spec.scope().by().size();
        ResultBuilder builder = report.table(schemas.ofFit, groups, CAUSES);
        measures.forEach(row ->
                builder.add(row.key(), row.estimate(), report.confidence().around(row.estimate()), row.rows()));
        Table estimates = builder.build().estimates();
        if (!spec.measuresFit()) {
            return estimates;
        }
        FitTable table = new FitTable(estimates.schema(), groups);
        for (int row = 0; row < measures.size(); row++) {
            @Nullable Object[] cells = table.start(measures.get(row).key());
            for (int column = groups + 1; column < estimates.schema().columns().size(); column++) {
                cells[column] = estimates.value(row, column);
            }
        }
        passes.get(0).findings().criteria.keySet().forEach(key -> table.addCriterion(key, passes));
        tests.ofFit().forEach(table::addTest);
        Table.Builder all = Table.builder(table.schema);
        table.byDomain.values().forEach(rows -> rows.forEach(all::add));
        return all.build();
    }

    private @Nullable Object[] start(List<Label> key) {
        @Nullable Object[] cells = new Object[schema.columns().size()];
        IntStream.range(0, key.size()).forEach(column -> cells[column] = key.get(column));
        byDomain.computeIfAbsent(key.subList(0, groups), domain -> new ArrayList<>())
                .add(cells);
        return cells;
    }

    /** Under imputations, a criterion is the mean of theirs. */
    private void addCriterion(List<Label> key, List<RegressionFigures> passes) {
        start(key)[groups + 1] = passes.stream()
                .mapToDouble(pass -> pass.findings().criteria.getOrDefault(key, Double.NaN))
                .average()
                .orElseThrow();
    }

    private void addTest(List<Label> key, WaldTest test) {
        @Nullable Object[] cells = start(key);
        cells[groups + 1] = test.f();
        cells[schema.indexOf("df1")] = test.count();
        cells[schema.indexOf("df2")] = test.denominatorDf();
        cells[schema.indexOf("p_value")] = test.pValue();
    }
}
