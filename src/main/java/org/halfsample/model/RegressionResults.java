package org.halfsample.model;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.analysis.Report;
import org.halfsample.model.fit.Findings;
import org.halfsample.replicate.AnalysisResults;
import org.halfsample.replicate.inference.EstimateSet;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Table;

/** The tables that a {@link Regression} gives. */
public final class RegressionResults {
    private final AnalysisResults coefficients;
    private final Table fit;
    private final Table tests;
    private final DataSource replicates;
    private final AnalysisResults margins;
    private final Table effects;
    private final Table curves;
    private final FittedModel model;

    RegressionResults(
            RegressionSpec spec,
            RegressionSchemas schemas,
            Landmarks landmarks,
            List<RegressionFigures> passes,
            Report report) {
        for (RegressionFigures pass : passes) {
            if (pass.failure() != null) {
                throw pass.failure();
            }
        }
        Response.warnOfMerged(
                spec, passes.stream().map(RegressionFigures::others).toList(), report);
        RegressionTables tables = new RegressionTables(spec, schemas, passes, report);
        List<Pooled> found = tables.pooled(Findings.Part.COEFFICIENTS);
        List<Pooled> explained = tables.pooled(Findings.Part.EXPLAINED);
        RegressionTests wald = new RegressionTests(found, passes, report);
        this.coefficients = tables.coefficients(found);
        this.tests = wald.table(schemas.tests());
        this.fit = FitTable.of(
                spec, schemas, join(explained, tables.pooled(Findings.Part.MEASURES)), passes, wald, report);
        wald.warn();
        this.margins = tables.margins();
        this.effects = tables.effects();
        this.curves = tables.curves(landmarks);
        this.model = new FittedModel(spec, landmarks.formula(), passes.get(0).groups(), found, report.variance());
        List<Pooled> all = join(found, explained);
        Table.Builder keys = Table.builder(schemas.ofCoefficients.keys());
        all.forEach(row -> keys.add(row.key().toArray()));
        this.replicates = new EstimateSet(
                        keys.build(),
                        spec.scope().by().size(),
                        all.stream().map(Pooled::estimate).toList(),
                        report.variance(),
                        passes.size() > 1)
                .replicates();
    }

    private static List<Pooled> join(List<Pooled> first, List<Pooled> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** {@return a row for each coefficient} One that was left out as collinear is missing. */
    public Table coefficients() {
        return coefficients.estimates();
    }

    /** {@return the coefficients with their replicates and covariances, in the form that every analysis gives them} */
    public AnalysisResults results() {
        return coefficients;
    }

    /**
     * {@return the adjusted Wald F test of all coefficients but the intercept, and of each term} The last column says
     * what a row tests. A term that has interactions is also tested together with them, in a row such as
     * {@code sex (overall)}, which does not depend on the reference levels. A curve is tested as a whole, and against
     * a straight line in a row such as {@code age (non-linear)}. With {@link Regression#withFitMeasures}, an ordinal
     * model has tests of proportional odds.
     */
    public Table tests() {
        return tests;
    }

    /**
     * {@return the multiple correlation of a linear model, its square and the adjusted square} With
     * {@link Regression#withFitMeasures} it also has, where each applies, the pseudo-R², the design-based AIC, the area
     * under the ROC curve, and Archer and Lemeshow's test.
     */
    public Table fit() {
        return fit;
    }

    /**
     * {@return the coefficients and a linear model's multiple correlation in every replicate, where replicate 0 is the
     * full sample}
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

    /**
     * {@return the predictive margins that {@link Regression#withMargins} asked for} Each is the weighted mean of the
     * model's predictions with every row set to one level or value.
     */
    public AnalysisResults margins() {
        return margins;
    }

    /**
     * {@return the difference and the ratio of each margin to that of the reference level or the first value, and each
     * numeric predictor's average marginal effect} A ratio needs two positive margins.
     */
    public Table effects() {
        return effects;
    }

    /**
     * {@return the curve of each spline and polynomial, with intervals} It is the linear predictor at round values from
     * the 1st to the 99th percentile, less that at the one nearest to the median.
     */
    public Table curves() {
        return curves;
    }

    /** The terms, levels, knots, coefficients and covariances. */
    @Internal
    public FittedModel model() {
        return model;
    }
}
