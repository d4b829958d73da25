package org.halfsample.replicate.inference;

import java.util.ArrayList;
import java.util.List;
import org.halfsample.design.Complements;
import org.halfsample.design.Method;
import org.halfsample.design.scheme.IndependentSamples;
import org.halfsample.design.scheme.Replicates;
import org.halfsample.design.scheme.VarianceRule;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.replicate.kernel.Totals;
import org.halfsample.table.Execution;

/**
 * The variance under independent samples: the sum of the variances that each sample's block of replicates gives. A
 * block has its own centre, and makes up for its own failed replicates.
 *
 * <p>The degrees of freedom of that sum are Satterthwaite's, (Σ V)² / Σ (V²/d). So a statistic of one sample has that
 * sample's, and a difference between two has Welch's.
 */
final class IndependentEstimator implements VarianceEstimator {
    // The blocks of other samples leave a statistic as it is, but for rounding.
    private static final double NEGLIGIBLE = 1e-10;

    private final List<VarianceEstimator> blocks = new ArrayList<>();
    private final int size;
    private final double leastDegrees;

    IndependentEstimator(Replicates.OfColumns design) {
        VarianceRule rule = design.rule();
        this.size = design.columns().size();
        this.leastDegrees = rule.degreesOfFreedom();
        for (IndependentSamples.Sample sample : design.samples().samples()) {
            int first = blocks.size() * size;
            List<Double> coefficients = rule.coefficients().subList(first, first + size);
            Method method = sample.method();
            blocks.add(ReplicationEstimator.of(
                    new VarianceRule(coefficients, rule.center(), Complements.NONE, sample.degreesOfFreedom()),
                    method != null && method.isJackknife()));
        }
    }

    @Override
    public int replicates() {
        return blocks.size() * size;
    }

    @Override
    public double degreesOfFreedom() {
        return leastDegrees;
    }

    @Override
    public double degreesOfFreedom(List<Series> imputations) {
        List<SamplingVariance> parts = parts(imputations);
        double total = parts.stream().mapToDouble(SamplingVariance::value).sum();
        double reciprocal = 0;
        for (int k = 0; k < parts.size(); k++) {
            double share = parts.get(k).value() / total;
            if (share > 1 - NEGLIGIBLE) {
                return blocks.get(k).degreesOfFreedom();
            }
            reciprocal += share * share / blocks.get(k).degreesOfFreedom();
        }
        return reciprocal > 0 ? 1 / reciprocal : leastDegrees;
    }

    @Override
    public Totals totals(RowWeights weights, Execution execution) {
        return blocks.get(0).totals(weights, execution);
    }

    @Override
    public SamplingVariance variance(List<Series> imputations) {
        List<SamplingVariance> parts = parts(imputations);
        // A sample's part is unknown if some of its replicates failed and the others do not vary.
        double total = parts.stream()
                .mapToDouble(part -> part.failed() > 0 && part.value() == 0 ? Double.NaN : part.value())
                .sum();
        int failed = parts.stream().mapToInt(SamplingVariance::failed).sum();
        return new SamplingVariance(total, failed);
    }

    private List<SamplingVariance> parts(List<Series> imputations) {
        List<SamplingVariance> parts = new ArrayList<>();
        for (int k = 0; k < blocks.size(); k++) {
            parts.add(blocks.get(k).variance(inBlock(imputations, k)));
        }
        return parts;
    }

    @Override
    public double[] deviations(List<Series> imputations) {
        double[] all = new double[imputations.size() * replicates()];
        for (int k = 0; k < blocks.size(); k++) {
            double[] own = blocks.get(k).deviations(inBlock(imputations, k));
            for (int m = 0; m < imputations.size(); m++) {
                System.arraycopy(own, m * size, all, m * replicates() + k * size, size);
            }
        }
        return all;
    }

    /** A statistic in the full sample and in one block's replicates. */
    private List<Series> inBlock(List<Series> imputations, int block) {
        List<Series> part = new ArrayList<>();
        for (Series series : imputations) {
            double[] values = new double[size + 1];
            values[0] = series.varying()[0];
            System.arraycopy(series.varying(), 1 + block * size, values, 1, size);
            part.add(Series.of(values));
        }
        return part;
    }
}
