package org.halfsample.contingency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.design.SchemeTraits;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.AnalysisResults;
import org.halfsample.replicate.ResultBuilder;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Halves;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.inference.WaldTest;
import org.halfsample.replicate.kernel.Memory;
import org.halfsample.table.Execution;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;

/** Turns cell counts into the estimates and tests of a two-way table. */
final class CrosstabReport {
    private static final int MOST_INTERACTIONS = 1000;

    private final Crosstab spec;
    private final SurveyDesign design;
    private final Execution execution;
    private final Variance variance;
    private final Confidence confidence;
    private final ResultBuilder cells;
    private final Table.Builder tests;
    // For each kind of trouble, the domains that have it.
    private final Map<String, List<String>> troubles = new LinkedHashMap<>();

    CrosstabReport(Crosstab spec, Schema data, SurveyDesign design, Execution execution) {
        this.spec = spec;
        this.design = design;
        this.execution = execution;
        this.variance = new Variance(design.rule(), false);
        this.confidence = new Confidence(spec.confidence);
        this.cells = new ResultBuilder(spec.schemas(data), spec.by.size() + 2, variance);
        this.tests = Table.builder(spec.testSchema(data));
    }

    Outcome<CrosstabResults> of(CellCounts counts) {
        int[] domains = counts.domains();
        double size = Arrays.stream(domains)
                .mapToDouble(domain -> (counts.levels(domain, 0).size() + 1.0)
                        * (counts.levels(domain, 1).size() + 1))
                .sum();
        Memory.require(
                5 * size * (Double.BYTES * design.replicates() + 500),
                () -> "Tables of " + Phrases.whole((long) size) + " cells",
                "Use fewer categories or groups.");
        for (int d = 0; d < domains.length; d++) {
            execution.reached(0.8 + 0.2 * d / domains.length);
            TwoWay table = new TwoWay(counts, domains[d], design.replicates());
            List<Label> labels = counts.labels(domains[d]);
            for (int cell = 0; cell < (table.rows() + 1) * (table.columns() + 1); cell++) {
                addCell(labels, table, cell / (table.columns() + 1), cell % (table.columns() + 1));
            }
            tests(
                            table,
                            trouble -> troubles.computeIfAbsent(trouble, key -> new ArrayList<>())
                                    .add(Phrases.classOf(spec.by, labels)))
                    .forEach(test -> tests.add(labels, test.values()));
        }
        Outcome<AnalysisResults> built = cells.build("The base has no weight.");
        List<String> warnings = troubles.entrySet().stream()
                .map(entry -> entry.getKey()
                        + (spec.by.isEmpty()
                                ? ""
                                : " This concerns "
                                        + Phrases.list(entry.getValue().stream()
                                                .map(name -> "(" + name + ")")
                                                .toList()) + "."))
                .toList();
        return new Outcome<>(new CrosstabResults(built.value(), tests.build()), counts.warnings())
                .withWarnings(built.warnings())
                .withWarnings(warnings);
    }

    private void addCell(List<Label> domain, TwoWay table, int row, int column) {
        List<Label> key = Stream.concat(domain.stream(), table.labels(row, column).stream())
                .toList();
        double p = table.proportion(row, column);
        double whole = table.total(table.rows(), table.columns()).value(0);
        add(
                key,
                "count",
                table.total(row, column),
                table.sample(row, column),
                whole * whole * p * (1 - p) / (table.sample() - 1));
        if (row < table.rows() || column < table.columns()) {
            addShare(key, "cell-proportion", table.share(row, column), table.sample());
        }
        if (row < table.rows() && column < table.columns()) {
            addShare(
                    key,
                    "row-proportion",
                    table.share(row, column, row, table.columns()),
                    table.sample(row, table.columns()));
            addShare(
                    key,
                    "column-proportion",
                    table.share(row, column, table.rows(), column),
                    table.sample(table.rows(), column));
        }
    }

    private void addShare(List<Label> key, String statistic, Series share, long base) {
        add(key, statistic, share, base, share.value(0) * (1 - share.value(0)) / (base - 1));
    }

    private void add(List<Label> key, String statistic, Series series, long rows, double srsVariance) {
        Estimate estimate = variance.estimate(List.of(series));
        double deff = srsVariance > 0 ? estimate.se() * estimate.se() / srsVariance : Double.NaN;
        cells.add(
                Stream.concat(key.stream(), Stream.of(Label.of(statistic))).toList(),
                estimate,
                confidence.around(estimate),
                rows,
                deff,
                Math.sqrt(deff));
    }

    private List<TestRow> tests(TwoWay table, Consumer<String> trouble) {
        int size = (table.rows() - 1) * (table.columns() - 1);
        if (size == 0 || size > MOST_INTERACTIONS) {
            trouble.accept("Independence is tested only in tables of at least 2 rows and 2 columns, and at most "
                    + Phrases.whole(MOST_INTERACTIONS) + " degrees of freedom.");
            return List.of();
        }
        RaoScott corrected = new RaoScott(table, variance);
        WaldTest wald = WaldTest.of(
                IntStream.range(0, size)
                        .mapToObj(k -> variance.estimate(
                                List.of(table.excess(k / (table.columns() - 1), k % (table.columns() - 1)))))
                        .toList(),
                variance);
        double plain = Double.isNaN(wald.f()) ? Double.NaN : wald.chiSquare() / size;
        List<TestRow> rows = new ArrayList<>(List.of(
                corrected.secondOrder(),
                corrected.firstOrder(),
                TestRow.ofF("wald", plain, size, wald.df()),
                TestRow.ofF("adjusted-wald", wald.f(), size, wald.denominatorDf())));
        if (spec.draws > 0 && SchemeTraits.hasHalfSamples(design)) {
            rows.add(new Chapman(table, new Halves(design), variance)
                    .test(corrected.secondOrder().df2(), spec.draws, spec.seed, execution));
        }
        rows.add(corrected.uncorrected());
        warn(table, wald, Double.isNaN(corrected.secondOrder().p()), trouble);
        return rows;
    }

    private static void warn(TwoWay table, WaldTest wald, boolean untested, Consumer<String> trouble) {
        if (untested) {
            trouble.accept("Independence cannot be tested: the table's interactions do not vary over the replicates.");
        } else if (Double.isNaN(wald.f())) {
            trouble.accept(
                    "There is no Wald test: the replicates cannot support as many interactions as the table has.");
        } else if (wald.count() > wald.df() / 3) {
            trouble.accept("In a table this large for the design's degrees of freedom, rao-scott-f rejects somewhat"
                    + " too seldom and the plain Wald test far too often; adjusted-wald keeps its level.");
        } else if (wald.count() > wald.df() / 10 + 1) {
            trouble.accept("The plain Wald test rejects too often in a table this large for the design's degrees of"
                    + " freedom; report rao-scott-f.");
        }
        if (IntStream.range(0, table.rows() * table.columns())
                .anyMatch(k -> table.sample() * table.expected(k / table.columns(), k % table.columns()) < 5)) {
            trouble.accept("Some cells expect fewer than 5 rows of the sample, which makes the p-values unreliable;"
                    + " merge sparse categories.");
        }
    }
}
