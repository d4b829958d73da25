package org.halfsample.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.halfsample.analysis.Report;
import org.halfsample.replicate.AnalysisResults;
import org.halfsample.replicate.ResultBuilder;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.EstimateSet;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.ResultChecks;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Table;

/** The tables that a {@link Regression} gives. */
public final class RegressionResults {
    // A coefficient that is left out is named where that happens.
    private static final ResultChecks.Causes CAUSES = ResultChecks.Causes.of("");
    private static final ResultChecks.Causes FIT_CAUSES =
            ResultChecks.Causes.of("The response is constant there, or the model has as many coefficients as rows.");

    private final AnalysisResults coefficients;
    private final Table fit;
    private final Table tests;
    private final DataSource replicates;

    RegressionResults(Regression spec, RegressionSchemas schemas, List<RegressionFigures> passes, Report report) {
        for (RegressionFigures pass : passes) {
            if (pass.failure() != null) {
                throw pass.failure();
            }
        }
        Response.warnOfMerged(
                spec, passes.stream().map(RegressionFigures::others).toList(), report);
        Variance variance = report.variance();
        Confidence confidence = report.confidence();
        int groups = spec.scope().by().size();
        List<Pooled> found =
                Pooled.of(passes.stream().map(RegressionFigures::coefficients).toList(), variance);
        List<Pooled> measures =
                Pooled.of(passes.stream().map(RegressionFigures::fit).toList(), variance);
        Pooled.warnOfPartial(found, key -> key.get(groups) + spec.scope().where(key.subList(0, groups)), report);
        ResultBuilder table = report.table(schemas.ofCoefficients(), groups, CAUSES);
        found.forEach(row -> add(table, row, confidence.around(row.estimate()), spec.family()));
        this.coefficients = table.build();
        ResultBuilder fits = report.table(schemas.ofFit(), groups, FIT_CAUSES);
        measures.forEach(row -> fits.add(row.key(), row.estimate(), confidence.around(row.estimate()), row.rows()));
        this.fit = fits.build().estimates();
        List<Pooled> all = Stream.concat(found.stream(), measures.stream()).toList();
        Table.Builder keys = Table.builder(schemas.ofCoefficients().keys());
        all.forEach(row -> keys.add(row.key().toArray()));
        this.replicates = new EstimateSet(
                        keys.build(), groups, all.stream().map(Pooled::estimate).toList(), variance, passes.size() > 1)
                .replicates();
        this.tests = RegressionTests.of(schemas.tests(), found, passes, report);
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

    /** {@return a row for each coefficient} One that was left out as collinear is missing. */
    public Table coefficients() {
        return coefficients.estimates();
    }

    /**
     * {@return the adjusted Wald F test of all coefficients but the intercept, and of each term} The last column says
     * what a row tests. A term that has interactions is also tested together with them, in a row such as
     * {@code sex (overall)}, which does not depend on the reference levels.
     */
    public Table tests() {
        return tests;
    }

    /**
     * {@return the multiple correlation of a linear model, its square and the adjusted square} It has no rows for other
     * models.
     */
    public Table fit() {
        return fit;
    }

    /**
     * {@return the coefficients and the figures of {@link #fit()} in every replicate, where replicate 0 is the full
     * sample}
     */
    public DataSource replicates() {
        return replicates;
    }

    /**
     * {@return the covariance matrix of the coefficients, a row for each of its cells}
     *
     * @throws InputException if there are more than 1,000 coefficients in all groups together
     */
    public Table covariances() {
        return coefficients.covariances();
    }
}
