package org.halfsample.contingency;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.halfsample.replicate.inference.Halves;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.Execution;

/**
 * Chapman's half-sample test of independence (McCarthy 1969), with a calibrated p-value.
 *
 * <p>For each cell it counts the half-samples whose proportion exceeds the product of the complement's margins, and the
 * statistic measures how unequal the counts are. The published χ² reference rejects far too often, because all of a
 * cell's differences share the sample's own departure from independence. Here that shared term is drawn again and again
 * from a multivariate t with the replicates' covariance, and the p-value is the share of draws that give as large a
 * statistic.
 */
final class Chapman {
    private final int halves;
    private final double[] shared;
    // By cell: each half-sample's difference without the shared term, and the deviations behind that term's covariance.
    private final double[][] noise;
    private final double[][] deviations;

    Chapman(TwoWay table, Halves view, Variance variance) {
        int cells = table.rows() * table.columns();
        this.halves = view.count();
        this.shared = new double[cells];
        this.noise = new double[cells][];
        this.deviations = new double[cells][];
        for (int cell = 0; cell < cells; cell++) {
            Series own = table.share(cell / table.columns(), cell % table.columns());
            Series across = table.share(cell / table.columns(), table.columns());
            Series down = table.share(table.rows(), cell % table.columns());
            Series departure = Series.of(0, variance.replicates(), r -> own.value(r) - across.value(r) * down.value(r));
            shared[cell] = departure.value(0);
            noise[cell] = IntStream.rangeClosed(1, halves)
                    .mapToDouble(half -> view.half(own, half)
                            - view.complement(across, half) * view.complement(down, half)
                            - departure.value(0))
                    .toArray();
            deviations[cell] = variance.deviations(List.of(departure));
        }
    }

    private double statistic(IntToDoubleFunction sharedTerm) {
        long sum = 0;
        long squares = 0;
        for (int cell = 0; cell < shared.length; cell++) {
            double term = sharedTerm.applyAsDouble(cell);
            long count = 0;
            for (double own : noise[cell]) {
                count += term + own > 0 ? 1 : 0;
            }
            sum += count;
            squares += count * count;
        }
        double spread = (double) (shared.length * squares - sum * sum) / shared.length;
        return spread / (halves / 4.0 * (1 + 2 / Math.PI * Math.asin(1.0 / (shared.length - 1))));
    }

    /** The test, with draws from a t of these degrees of freedom. */
    TestRow test(double df, int draws, long seed, Execution execution) {
        double observed = statistic(cell -> shared[cell]);
        if (Double.isNaN(df)
                || Arrays.stream(noise).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN)) {
            return new TestRow("chapman", Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        RandomGenerator random = new Well19937c(seed);
        ChiSquaredDistribution scales = new ChiSquaredDistribution(random, df);
        double[] normals = new double[deviations[0].length];
        int reached = 0;
        for (int draw = 0; draw < draws; draw++) {
            execution.stopIfCancelled();
            double scale = Math.sqrt(df / scales.sample());
            Arrays.setAll(normals, r -> scale * random.nextGaussian());
            reached += statistic(cell -> Vectors.dot(normals, deviations[cell])) >= observed ? 1 : 0;
        }
        return new TestRow("chapman", observed, Double.NaN, Double.NaN, (reached + 1.0) / (draws + 1));
    }
}
