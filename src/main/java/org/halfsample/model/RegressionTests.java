package org.halfsample.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.halfsample.analysis.Report;
import org.halfsample.model.fit.Findings;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.inference.WaldTest;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;

/** A regression's Wald tests. Under imputations, each takes the coefficients that all of them have. */
final class RegressionTests {
    // What must be left of a coefficient's deviations once the earlier coefficients' are taken out.
    private static final double INDEPENDENT = 1e-11;

    private final List<Findings> passes;
    private final Report report;
    private final Map<List<Label>, Estimate> plain = new HashMap<>();
    private final Map<List<Label>, Estimate> centred;
    private final Set<Label> untested = new LinkedHashSet<>();

    RegressionTests(List<Pooled> coefficients, List<RegressionFigures> passes, Report report) {
        this.passes = passes.stream().map(RegressionFigures::findings).toList();
        this.report = report;
        this.centred = Pooled.byKey(RegressionFigures.pooled(passes, Findings.Part.CENTRED, report.variance()));
        plain.putAll(Pooled.byKey(coefficients));
        plain.putAll(Pooled.byKey(RegressionFigures.pooled(passes, Findings.Part.CONTRASTS, report.variance())));
    }

    /** The table of the coefficients' tests. */
    Table table(Schema schema) {
        Table.Builder table = Table.builder(schema);
        passes.get(0).tests.forEach((key, row) -> {
            WaldTest test = test(key, row);
            boolean fewer = passes.stream()
                    .map(pass -> pass.tests.getOrDefault(key, row))
                    .anyMatch(own -> own.coefficients().size() > test.count());
            String words = row.words() + (fewer ? ", among the levels that every imputation has" : "");
            table.add(key, new Object[] {test.f(), test.count(), test.denominatorDf(), test.pValue(), words});
        });
        return table.build();
    }

    /** The tests of fit. */
    Map<List<Label>, WaldTest> ofFit() {
        Map<List<Label>, WaldTest> tests = new LinkedHashMap<>();
        passes.get(0).testsOfFit.forEach((key, row) -> tests.put(key, test(key, row)));
        return tests;
    }

    /** Names the tests so far that have no result. */
    void warn() {
        if (!untested.isEmpty()) {
            report.warn("There is no F test for " + Phrases.list(untested) + ": the "
                    + (report.variance().isLinearised() ? "PSUs" : "replicates")
                    + " cannot support that many coefficients at once, or some do not vary.");
        }
    }

    private WaldTest test(List<Label> key, Findings.Test row) {
        List<Estimate> all = row.coefficients().stream()
                .map(own -> (row.overall() && centred.containsKey(own) ? centred : plain).get(own))
                .toList();
        List<Estimate> common =
                all.stream().filter(own -> !Double.isNaN(own.value())).toList();
        WaldTest test = test(common.isEmpty() ? all : common, row.nearlyCollinear(), report.variance());
        if (Double.isNaN(test.pValue())) {
            untested.add(key.get(key.size() - 1));
        }
        return test;
    }

    private static WaldTest test(List<Estimate> estimates, boolean nearlyCollinear, Variance variance) {
        WaldTest test = WaldTest.of(estimates, variance);
        return nearlyCollinear && estimates.stream().allMatch(estimate -> estimate.se() > 0)
                ? new WaldTest(orthogonalStatistic(estimates, variance), test.count(), test.df())
                : test;
    }

    /** Wald's statistic by Gram and Schmidt's method, which keeps twice the digits that a covariance matrix does. */
    private static double orthogonalStatistic(List<Estimate> estimates, Variance variance) {
        List<double[]> directions = new ArrayList<>();
        double[] scores = new double[estimates.size()];
        for (Estimate estimate : estimates) {
            double[] left = variance.deviations(estimate.series());
            double value = estimate.value();
            for (int k = 0; k < directions.size(); k++) {
                double[] direction = directions.get(k);
                double along = Vectors.dot(left, direction);
                Arrays.setAll(left, r -> left[r] - along * direction[r]);
                value -= along * scores[k];
            }
            double length = Math.sqrt(Vectors.dot(left, left));
            if (length <= INDEPENDENT * estimate.se()) {
                return Double.NaN;
            }
            scores[directions.size()] = value / length;
            directions.add(Arrays.stream(left).map(part -> part / length).toArray());
        }
        return Vectors.dot(scores, scores);
    }
}
