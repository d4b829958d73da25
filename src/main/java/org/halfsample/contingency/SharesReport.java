package org.halfsample.contingency;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.halfsample.analysis.Extent;
import org.halfsample.analysis.Report;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.inference.WaldTest;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/** Tests each domain's counts against given shares. */
final class SharesReport {
    private final String variable;
    private final Map<String, Double> given;
    private final Report report;
    private final Variance variance;
    private final Table.Builder table;

    SharesReport(String variable, Map<String, Double> given, Report report, Schema schema) {
        this.variable = variable;
        this.given = given;
        this.report = report;
        this.variance = report.variance();
        this.table = Table.builder(schema);
    }

    Table of(List<Map<List<Label>, CellCounts>> imputations) {
        Map<List<Label>, List<CellCounts>> domains = CellCounts.byDomain(imputations, variance.replicates());
        SortedMap<Label, Double> shares = shares(CellCounts.levels(
                domains.values().stream().flatMap(List::stream).toList(), 0));
        domains.forEach((domain, counts) -> add(domain, counts, shares));
        return table.build();
    }

    /** Each category's share, also of those that were named and have no rows. */
    private SortedMap<Label, Double> shares(List<Label> found) {
        SortedMap<Label, Double> shares = new TreeMap<>();
        given.forEach((name, share) -> shares.merge(
                found.stream()
                        .filter(level -> level.shown().equals(name))
                        .findFirst()
                        .orElse(Label.of(name)),
                share,
                Double::sum));
        found.forEach(level -> shares.computeIfAbsent(level, absent -> given.isEmpty() ? 1.0 : null));
        List<Label> unnamed =
                found.stream().filter(level -> !shares.containsKey(level)).toList();
        if (!unnamed.isEmpty() || shares.size() < 2) {
            throw new InputException(
                    "Column '" + variable + "' has "
                            + (unnamed.isEmpty()
                                    ? "only one category."
                                    : "categories without a given share: " + Phrases.list(unnamed) + "."),
                    "Give a share for each category " + Setting.GIVEN_SHARES.hint() + ".");
        }
        List<Label> empty =
                shares.keySet().stream().filter(level -> !found.contains(level)).toList();
        if (!empty.isEmpty()) {
            report.warn("No row of '" + variable + "' is in " + Phrases.list(empty) + ". Check the spelling.");
        }
        double sum = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        shares.replaceAll((level, share) -> share / sum);
        return shares;
    }

    private void add(List<Label> domain, List<CellCounts> counts, SortedMap<Label, Double> shares) {
        List<List<Label>> cells = shares.keySet().stream().map(List::of).toList();
        double[] expected =
                shares.values().stream().mapToDouble(Double::doubleValue).toArray();
        long rows = CellCounts.meanRows(
                counts, own -> cells.stream().mapToLong(own::rows).sum());
        List<Series> bases = counts.stream()
                .map(own -> Series.sum(cells.stream().map(own::total).toList())
                        .within(cells.stream()
                                .map(own::extent)
                                .reduce(Extent.NOWHERE, Extent::and)
                                .reach()))
                .toList();
        // Pearson's residuals, whose squares sum to X².
        List<Estimate> residuals = IntStream.range(0, cells.size())
                .mapToObj(k -> variance.estimate(IntStream.range(0, counts.size())
                        .mapToObj(m -> counts.get(m)
                                .total(cells.get(k))
                                .over(bases.get(m))
                                .plus(-expected[k])
                                .times(Math.sqrt(rows / expected[k]))
                                .within(bases.get(m).reach()))
                        .toList()))
                .toList();
        boolean sparse = Arrays.stream(expected).anyMatch(share -> rows * share < 5);
        for (TestRow test : tests(residuals, variance.degreesOfFreedom(bases))) {
            table.add(domain, new @Nullable Object[] {
                variable, test.name(), rows, test.statistic(), test.df1(), test.df2(), test.p(), note(test, sparse)
            });
        }
    }

    private List<TestRow> tests(List<Estimate> residuals, double df) {
        int free = residuals.size() - 1;
        double pearson =
                residuals.stream().mapToDouble(own -> own.value() * own.value()).sum();
        double[][] effects = variance.covariances(residuals);
        double sum = residuals.stream().mapToDouble(own -> own.se() * own.se()).sum();
        double trace = sum > 0 ? sum : Double.NaN;
        double numerator = trace
                * trace
                / Arrays.stream(effects)
                        .mapToDouble(row -> Vectors.dot(row, row))
                        .sum();
        double[][] between = Variance.imputationCovariances(
                residuals.stream().map(Estimate::series).toList());
        double share =
                IntStream.rangeClosed(0, free).mapToDouble(k -> between[k][k]).sum() / trace;
        WaldTest wald = WaldTest.pooled(residuals.subList(0, free), variance, df);
        return List.of(
                TestRow.ofF(
                        "rao-scott-f",
                        pearson / trace,
                        numerator,
                        numerator
                                * Variance.pooledDf(
                                        df, share, residuals.get(0).series().size())),
                new TestRow(
                        "rao-scott-chi-square",
                        pearson * free / trace,
                        free,
                        Double.NaN,
                        Gamma.regularizedGammaQ(free / 2.0, pearson * free / trace / 2)),
                TestRow.ofF("adjusted-wald", wald.f(), free, wald.denominatorDf()));
    }

    private @Nullable String note(TestRow test, boolean sparse) {
        if (Double.isNaN(test.p())) {
            report.warn("A test of shares could not be made, since the shares do not vary enough over the PSUs.");
            return "the sample cannot support this test";
        }
        if (sparse) {
            return "unreliable, as some categories expect fewer than 5 rows";
        }
        return "rao-scott-f".equals(test.name()) ? "the test to report" : null;
    }
}
