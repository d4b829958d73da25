package org.halfsample.contingency;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.analysis.Report;
import org.halfsample.design.SchemeTraits;
import org.halfsample.replicate.ResultBuilder;
import org.halfsample.replicate.inference.DesignEffects;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Halves;
import org.halfsample.replicate.inference.ResultChecks;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.inference.WaldTest;
import org.halfsample.replicate.kernel.Memory;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;

/** Turns cell counts into the estimates and tests of a two-way table. */
final class CrosstabReport {
    // Those of a table of 33 by 33.
    private static final int MOST_INTERACTIONS = 1024;

    private final Crosstab spec;
    private final Report report;
    private final Variance variance;

    private final ResultBuilder cells;
    private final Table.Builder tests;
    // For each kind of trouble, the domains that have it.
    private final Map<String, List<String>> troubles = new LinkedHashMap<>();
    private boolean smallWeights;

    CrosstabReport(Crosstab spec, Schema data, Report report) {
        this.spec = spec;
        this.report = report;
        this.variance = report.variance();
        this.cells = report.table(
                spec.schemas(data), spec.scope().by().size() + 2, ResultChecks.Causes.of("The base has no weight."));
        this.tests = Table.builder(spec.testSchema(data));
    }

    CrosstabResults of(List<Map<List<Label>, CellCounts>> imputations) {
        Map<List<Label>, List<CellCounts>> domains = CellCounts.byDomain(imputations, variance.replicates());
        double size = domains.values().stream()
                .mapToDouble(counts -> (CellCounts.levels(counts, 0).size() + 1.0)
                        * (CellCounts.levels(counts, 1).size() + 1))
                .sum();
        Memory.require(
                5 * size * imputations.size() * (Double.BYTES * variance.replicates() + 500),
                () -> "Tables of " + Phrases.whole((long) size) + " cells",
                "Use fewer categories or groups.");
        int done = 0;
        for (Map.Entry<List<Label>, List<CellCounts>> domain : domains.entrySet()) {
            report.execution().reached((double) done++ / domains.size());
            addTable(domain.getKey(), new PooledTable(domain.getValue()));
        }
        troubles.forEach((trouble, where) -> report.warn(
                trouble + (spec.scope().by().isEmpty() ? "" : " This concerns " + Phrases.list(where) + ".")));
        if (smallWeights) {
            report.warn(DesignEffects.SMALL_WEIGHTS);
        }
        return new CrosstabResults(cells.build(), tests.build());
    }

    private void addTable(List<Label> domain, PooledTable table) {
        for (int cell = 0; cell < (table.rows() + 1) * (table.columns() + 1); cell++) {
            addCell(domain, table, cell / (table.columns() + 1), cell % (table.columns() + 1));
        }
        Consumer<String> trouble = sentence -> troubles.computeIfAbsent(sentence, key -> new ArrayList<>())
                .add("(" + Phrases.classOf(spec.scope().by(), domain) + ")");
        tests(table, trouble).forEach(test -> tests.add(domain, test.values(notes(table, test))));
    }

    private List<String> notes(PooledTable table, TestRow test) {
        if ("pearson".equals(test.name())) {
            return List.of("ignores the design");
        }
        if (Double.isNaN(test.p())) {
            return List.of("the " + (variance.isLinearised() ? "PSUs" : "replicates") + " cannot support this test");
        }
        List<String> notes = new ArrayList<>();
        if ("rao-scott-f".equals(test.name())) {
            notes.add("the test to report");
        } else if ("chapman".equals(test.name())) {
            notes.add("depends on how the strata are numbered, so do not report it");
        } else if ("wald".equals(test.name()) && isLargeForWald(test.df1(), table.degreesOfFreedom(variance))) {
            notes.add("rejects too often in a table this large");
        }
        if (isSparse(table)) {
            notes.add("unreliable, as some cells expect fewer than 5 rows");
        }
        return notes;
    }

    private static boolean isLargeForWald(double interactions, double df) {
        return interactions > Math.min(df / 3, df / 10 + 1);
    }

    private static boolean isSparse(PooledTable table) {
        return IntStream.range(0, table.rows() * table.columns())
                .anyMatch(k -> table.sample() * table.expected(k / table.columns(), k % table.columns()) < 5);
    }

    private void addCell(List<Label> domain, PooledTable table, int row, int column) {
        List<Label> key = Stream.concat(domain.stream(), table.labels(row, column).stream())
                .toList();
        Position all = new Position(table.rows(), table.columns());
        double p = table.proportion(row, column);
        double whole =
                table.mean(own -> own.total(table.rows(), table.columns()).value(0));
        add(
                key,
                "count",
                variance.estimate(table.series(own -> own.total(row, column))),
                table.sample(row, column),
                whole * whole * srsVariance(p, table, all));
        Position cell = new Position(row, column);
        if (row < table.rows() || column < table.columns()) {
            addShare(key, "cell-proportion", table, cell, all);
        }
        if (row < table.rows() && column < table.columns()) {
            addShare(key, "row-proportion", table, cell, new Position(row, table.columns()));
            addShare(key, "column-proportion", table, cell, new Position(table.rows(), column));
        }
    }

    private void addShare(List<Label> key, String statistic, PooledTable table, Position cell, Position base) {
        Estimate share =
                variance.estimate(table.series(own -> own.share(cell.row(), cell.column(), base.row(), base.column())));
        add(key, statistic, share, table.sample(base.row(), base.column()), srsVariance(share.value(), table, base));
    }

    /** That of a share of some base under simple random sampling. */
    private double srsVariance(double share, PooledTable table, Position base) {
        long rows = table.sample(base.row(), base.column());
        double correction = spec.isWithoutReplacement()
                ? DesignEffects.correction(
                        rows,
                        table.mean(own -> own.total(base.row(), base.column()).value(0)))
                : 1;
        smallWeights |= rows > 0 && Double.isNaN(correction);
        return share * (1 - share) / (rows - 1) * correction;
    }

    private void add(List<Label> key, String statistic, Estimate estimate, long rows, double srsVariance) {
        double deff = estimate.designEffect(srsVariance);
        boolean allOrNone = estimate.value() == 0 || (estimate.value() == 1 && !"count".equals(statistic));
        cells.add(
                new ResultBuilder.Traits(
                        allOrNone ? ResultChecks.Zero.ALL_OR_NONE : ResultChecks.Zero.UNEXPLAINED, estimate.failed()),
                Stream.concat(key.stream(), Stream.of(Label.of(statistic))).toList(),
                estimate,
                report.confidence().around(estimate),
                rows,
                deff,
                Math.sqrt(deff));
    }

    private List<TestRow> tests(PooledTable table, Consumer<String> trouble) {
        int width = table.columns() - 1;
        int size = (table.rows() - 1) * width;
        if (size == 0 || size > MOST_INTERACTIONS) {
            trouble.accept("Independence is tested only in tables of at least 2 rows and 2 columns, and at most "
                    + Phrases.whole(MOST_INTERACTIONS) + " degrees of freedom.");
            return List.of();
        }
        if (table.imputations().stream().anyMatch(own -> own.sample(own.rows(), own.columns()) == 0)) {
            trouble.accept("Independence cannot be tested in a group that has no rows in some imputation.");
            return List.of();
        }
        Estimate share = variance.estimate(table.series(own -> own.share(0, 0)));
        if (share.isInOnePsu() || (share.failed() > 0 && lacksErrors(table))) {
            trouble.accept("Independence cannot be tested in a table that lies in one PSU, or in so few that it is"
                    + " empty in many replicates.");
            return List.of();
        }
        RaoScott corrected = new RaoScott(Independence.of(table, variance), variance);
        WaldTest wald = WaldTest.pooled(
                IntStream.range(0, size)
                        .mapToObj(k -> variance.estimate(table.series(own -> own.excess(k / width, k % width))))
                        .toList(),
                variance,
                table.degreesOfFreedom(variance));
        double plain = Double.isNaN(wald.f()) ? Double.NaN : wald.unadjusted() / size;
        List<TestRow> rows = new ArrayList<>(List.of(
                corrected.secondOrder(),
                corrected.firstOrder(),
                TestRow.ofF("wald", plain, size, wald.unadjustedDf()),
                TestRow.ofF("adjusted-wald", wald.f(), size, wald.denominatorDf())));
        // No rule is known by which to pool Chapman's counts of signs.
        if (spec.draws() > 0 && table.imputations().size() == 1 && SchemeTraits.hasHalfSamples(report.design())) {
            rows.add(new Chapman(table.imputations().get(0), new Halves(report.design()), variance)
                    .test(corrected.secondOrder().df2(), spec.draws(), spec.seed(), report.execution()));
        }
        rows.add(corrected.uncorrected());
        warn(table, wald, Double.isNaN(corrected.secondOrder().p()), trouble);
        return rows;
    }

    private boolean lacksErrors(PooledTable table) {
        return IntStream.range(0, table.rows() * table.columns())
                .mapToObj(k -> table.series(own -> own.share(k / table.columns(), k % table.columns())))
                .allMatch(series -> Double.isNaN(variance.estimate(series).se()));
    }

    private void warn(PooledTable table, WaldTest wald, boolean untested, Consumer<String> trouble) {
        String sources = variance.isLinearised() ? "PSUs" : "replicates";
        if (untested) {
            trouble.accept(
                    "Independence cannot be tested: the table's interactions do not vary over the " + sources + ".");
        } else if (Double.isNaN(wald.f())) {
            trouble.accept(
                    "There is no Wald test: the " + sources + " cannot support as many interactions as the table has.");
        } else if (wald.count() > wald.df() / 3 && wald.imputations() > 1) {
            trouble.accept("With imputations, in a table this large for the design's degrees of freedom, adjusted-wald"
                    + " rejects far too seldom and the plain Wald test too often; report rao-scott-f.");
        } else if (wald.count() > wald.df() / 3) {
            trouble.accept("In a table this large for the design's degrees of freedom, rao-scott-f rejects somewhat"
                    + " too seldom and the plain Wald test far too often; adjusted-wald keeps its level.");
        } else if (isLargeForWald(wald.count(), wald.df())) {
            trouble.accept("The plain Wald test rejects too often in a table this large for the design's degrees of"
                    + " freedom; report rao-scott-f.");
        }
        if (isSparse(table)) {
            trouble.accept("Some cells expect fewer than 5 rows of the sample, which makes the p-values unreliable;"
                    + " merge sparse categories.");
        }
    }

    private record Position(int row, int column) {}
}
