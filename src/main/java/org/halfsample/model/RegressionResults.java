package org.halfsample.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.halfsample.replicate.AnalysisResults;
import org.halfsample.replicate.ResultBuilder;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.EstimateSet;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.inference.WaldTest;
import org.halfsample.table.DataSource;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;

/** The tables that a {@link Regression} gives. */
public final class RegressionResults {
    private final AnalysisResults coefficients;
    private final Table fit;
    private final Table tests;
    private final DataSource replicates;
    private final List<String> warnings = new ArrayList<>();

    RegressionResults(Regression spec, RegressionSchemas schemas, Variance variance, List<RegressionFigures> passes) {
        Confidence confidence = new Confidence(spec.scope.confidence());
        int groups = spec.scope.by().size();
        List<Pooled> found =
                Pooled.of(passes.stream().map(RegressionFigures::coefficients).toList(), variance);
        List<Pooled> measures =
                Pooled.of(passes.stream().map(RegressionFigures::fit).toList(), variance);
        ResultBuilder table = new ResultBuilder(schemas.ofCoefficients(), groups, variance);
        found.forEach(row -> add(table, row, confidence.around(row.estimate()), spec.family));
        Outcome<AnalysisResults> built = table.build("");
        this.coefficients = built.value();
        warnings.addAll(built.warnings());
        ResultBuilder fits = new ResultBuilder(schemas.ofFit(), groups, variance);
        measures.forEach(row -> fits.add(row.key(), row.estimate(), confidence.around(row.estimate()), row.rows()));
        this.fit = fits.build("").value().estimates();
        List<Pooled> all = Stream.concat(found.stream(), measures.stream()).toList();
        Table.Builder keys = Table.builder(schemas.ofCoefficients().keys());
        all.forEach(row -> keys.add(row.key().toArray()));
        this.replicates = new EstimateSet(
                        keys.build(), groups, all.stream().map(Pooled::estimate).toList(), variance, passes.size() > 1)
                .replicates();
        this.tests = tests(schemas.tests(), found, passes.get(0).tests(), variance);
    }

    private static void add(ResultBuilder table, Pooled row, Interval interval, Family family) {
        Estimate estimate = row.estimate();
        List<Object> further = new ArrayList<>(List.of(row.rows(), estimate.t(), estimate.pValue()));
        if (family != Family.LINEAR) {
            further.addAll(List.of(Math.exp(estimate.value()), Math.exp(interval.low()), Math.exp(interval.high())));
        }
        further.addAll(List.of(row.deff(), Math.sqrt(row.deff())));
        table.add(row.key(), estimate, interval, further.toArray());
    }

    private Table tests(
            Schema schema, List<Pooled> found, Map<List<Label>, List<List<Label>>> members, Variance variance) {
        Map<List<Label>, Estimate> estimates = found.stream().collect(Collectors.toMap(Pooled::key, Pooled::estimate));
        Table.Builder table = Table.builder(schema);
        Set<Label> untested = new LinkedHashSet<>();
        members.forEach((key, keys) -> {
            WaldTest test = WaldTest.of(keys.stream().map(estimates::get).toList(), variance);
            table.add(key, new Object[] {test.f(), test.count(), test.denominatorDf(), test.pValue()});
            if (Double.isNaN(test.pValue())) {
                untested.add(key.get(key.size() - 1));
            }
        });
        if (!untested.isEmpty()) {
            warnings.add("There is no F test for " + Phrases.list(untested)
                    + ": the replicates cannot support that many coefficients at once, or some do not vary.");
        }
        return table.build();
    }

    List<String> warnings() {
        return warnings;
    }

    /** A row for each coefficient. One that was left out as collinear is missing. */
    public Table coefficients() {
        return coefficients.estimates();
    }

    /** The adjusted Wald F test of all coefficients but the intercept, and of each term. */
    public Table tests() {
        return tests;
    }

    /**
     * The multiple correlation of a linear model, its square and the adjusted square. It has no rows for other models.
     */
    public Table fit() {
        return fit;
    }

    /** The coefficients and the figures of {@link #fit()} in every replicate, where replicate 0 is the full sample. */
    public DataSource replicates() {
        return replicates;
    }

    /** The covariance matrix of the coefficients, a row for each of its cells. */
    public Table covariances() {
        return coefficients.covariances();
    }
}
