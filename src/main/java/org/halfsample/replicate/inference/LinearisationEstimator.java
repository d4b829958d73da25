package org.halfsample.replicate.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.sample.UnitTotals;
import org.halfsample.design.sample.UnitVariance;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.replicate.kernel.Influence;
import org.halfsample.replicate.kernel.Totals;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Setting;

/**
 * Taylor linearisation: a statistic's variance is that of the total of its linearised values, by the textbook formula
 * for PSUs within strata. A variance takes time that follows the units which hold the statistic's rows.
 */
@Internal
public final class LinearisationEstimator implements VarianceEstimator {
    // A standard error below this share of what it was found from is rounding alone.
    private static final double ROUNDING = 1e-12;

    private final UnitVariance form;
    private final UnitTotals totals;
    private final double degreesOfFreedom;

    /** The estimator of a design that has no replicates. */
    public LinearisationEstimator(SurveyDesign design) {
        if (!design.steps().isEmpty()) {
            throw new InputException(
                    "Adjusted weights cannot be linearised.",
                    "Generate replicates before the adjustment " + Setting.REPLICATION_STEP.hint() + ".");
        }
        this.form = new UnitVariance(design.requireStructure());
        this.totals = new UnitTotals(form.positions());
        this.degreesOfFreedom = design.degreesOfFreedom();
    }

    @Override
    public int replicates() {
        return 0;
    }

    @Override
    public double degreesOfFreedom() {
        return degreesOfFreedom;
    }

    @Override
    public Totals totals(RowWeights weights, Execution execution) {
        return Totals.linearised(weights, execution);
    }

    @Override
    public synchronized SamplingVariance variance(List<Series> imputations) {
        double sum = 0;
        for (Series series : imputations) {
            sum += load(series);
        }
        return new SamplingVariance(sum / imputations.size(), 0);
    }

    /** Puts a statistic's linearised values into the totals, or none if it does not vary, and gives its variance. */
    private double load(Series series) {
        totals.clear();
        if (Double.isNaN(series.value(0))) {
            return Double.NaN;
        }
        series.influence().addTo(totals);
        double variance = form.variance(totals);
        double size = Math.abs(series.varying()[0]);
        for (int k = 0; k < totals.count(); k++) {
            size = Math.max(size, Math.abs(totals.sum(totals.position(k))));
        }
        if (Math.sqrt(variance) <= ROUNDING * size) {
            totals.clear();
            return 0;
        }
        return variance;
    }

    @Override
    public synchronized double[] deviations(List<Series> imputations) {
        double scale = Math.sqrt(1.0 / imputations.size());
        DoubleStream.Builder all = DoubleStream.builder();
        for (Series series : imputations) {
            load(series);
            Arrays.stream(form.deviations(totals)).forEach(deviation -> all.add(scale * deviation));
        }
        return all.build().toArray();
    }

    @Override
    public synchronized double[][] covariances(List<List<Series>> statistics) {
        double[][] covariances = new double[statistics.size()][statistics.size()];
        int imputations = statistics.isEmpty() ? 0 : statistics.get(0).size();
        for (int m = 0; m < imputations; m++) {
            int own = m;
            addCovariances(statistics.stream().map(all -> all.get(own)).toList(), 1.0 / imputations, covariances);
        }
        return covariances;
    }

    /** Only one statistic at a time is written out for all units. The others stay the sparse vectors they share. */
    private void addCovariances(List<Series> statistics, double share, double[][] covariances) {
        SharedTerms terms = new SharedTerms();
        for (int a = 0; a < statistics.size(); a++) {
            double variance = load(statistics.get(a));
            covariances[a][a] += share * variance;
            double[] products = variance > 0 ? terms.products(form.product(totals)) : new double[a];
            for (int b = 0; b < a; b++) {
                covariances[a][b] += share * products[b];
                covariances[b][a] = covariances[a][b];
            }
            terms.add(variance > 0 ? statistics.get(a).influence() : Influence.NONE);
        }
    }
}
