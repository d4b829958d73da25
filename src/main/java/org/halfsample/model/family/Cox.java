package org.halfsample.model.family;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.halfsample.model.risk.Hazards;
import org.halfsample.model.risk.RiskMeans;
import org.halfsample.model.risk.RiskSets;
import org.halfsample.replicate.kernel.DotProducts;
import org.halfsample.replicate.kernel.Memory;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * Cox's weighted partial likelihood. With e a row's expected number of events under the {@link Hazards}, the score is
 * Σ w (event - e) x, and the information is Σ w e x xᵀ less the products of the {@link RiskMeans}. Either takes two
 * passes over the rows in their own order, so no replicate sorts anything.
 */
@Internal
public final class Cox extends RowModel {
    // The share of a regressor's second moment that must lie within the risk sets, for it to count as varying there.
    private static final double VARYING = 1e-10;

    private final RiskSets sets;
    private final double[] full;
    private final int[] ties;
    private double[] anchor = {};

    /**
     * Takes the rows' own full-sample weights. Efron's rule counts the tied events under those in every replicate, so
     * that the estimate is a smooth function of the weights.
     */
    public Cox(ModelRows rows, RiskSets sets, double[] full, boolean efron) {
        super(rows, new Shape(rows.layout(), 1, 0, true));
        this.sets = sets;
        this.full = full;
        this.ties = efron ? sets.ties(full) : Hazards.UNTIED;
        double sums = (size() + 1.0) * sets.slots();
        Memory.require(
                sums > Integer.MAX_VALUE ? Double.MAX_VALUE : (ties.length == 0 ? 2 : 4) * sums * Double.BYTES,
                () -> "The means of " + Phrases.count(size() - 1L, "term", "terms") + " at "
                        + Phrases.count(sets.slots(), "time", "times"),
                "Round the times, or make a predictor with many categories the strata of the hazard.");
    }

    /** The number of rows that have an event and a weight. */
    public int events() {
        return Arrays.stream(sets.ties(full)).sum();
    }

    @Override
    protected double[] baseline(double[] own) {
        double[] start = new double[size()];
        start[0] = events() == 0 ? Double.NaN : 0;
        return start;
    }

    @Override
    public void anchor(double[] coefficients) {
        anchor = Arrays.copyOf(coefficients, size() + 1);
        rows().blocks().forEach(block -> block.anchor(anchor));
    }

    @Override
    public List<Derivatives> evaluate(List<double[]> coefficients, List<double[]> weights, boolean withInformation) {
        return IntStream.range(0, coefficients.size())
                .mapToObj(k -> derivatives(coefficients.get(k), weights.get(k), rows().from(), withInformation))
                .map(found -> held(found, withInformation))
                .toList();
    }

    @Override
    protected Derivatives derivatives(double[] coefficients, double[] own, boolean withInformation) {
        return derivatives(coefficients, own, 0, withInformation);
    }

    private Derivatives derivatives(double[] coefficients, double[] weights, int from, boolean withInformation) {
        rows().checkpoint();
        Hazards hazards = new Hazards(sets, ties, weights, from, risks(coefficients, weights, from));
        double[] score = new double[size() + 1];
        double[] residuals = new double[RowBlock.ROWS];
        int first = 0;
        for (RowBlock block : rows().blocks()) {
            for (int i = 0; i < block.rows; i++) {
                residuals[i] = weights[from + first + i] * sets.event(first + i) - hazards.expected(first + i);
            }
            addProducts(block, residuals, score);
            first += block.rows;
        }
        return new Found(Arrays.copyOf(score, size()), withInformation ? information(hazards) : new double[0][]);
    }

    /** Each row's w exp(η). Near the full-sample fit, that takes no exponential. */
    private double[] risks(double[] coefficients, double[] weights, int from) {
        double[] padded = Arrays.copyOf(coefficients, size() + 1);
        double[] change = new double[anchor.length];
        Arrays.setAll(change, j -> padded[j] - anchor[j]);
        double distance = anchor.length == 0 ? Double.POSITIVE_INFINITY : reach(change);
        double[] risks = new double[sets.rows()];
        double[] relative = new double[Math.min(RowBlock.ROWS, risks.length)];
        double[] work = new double[relative.length];
        int first = 0;
        for (RowBlock block : rows().blocks()) {
            if (distance == 0) {
                block.exponentialsAtAnchor(relative);
            } else if (distance <= RowBlock.NEAR) {
                block.exponentialsNear(change, relative, work);
            } else {
                block.exponentials(padded, relative);
            }
            System.arraycopy(weights, from + first, work, 0, block.rows);
            RowBlock.multiply(work, relative, work);
            System.arraycopy(work, 0, risks, first, block.rows);
            first += block.rows;
        }
        return risks;
    }

    /** Adds Xᵀv four columns at a time, whose sums do not wait for each other. */
    private static void addProducts(RowBlock block, double[] values, double[] sums) {
        double[][] left = new double[DotProducts.LEFT][];
        double[][] right = {values};
        double[] products = new double[left.length];
        for (int first = 0; first < block.dense.length; first += left.length) {
            int start = first;
            Arrays.setAll(left, k -> block.dense[Math.min(start + k, block.dense.length - 1)]);
            DotProducts.of(left, right, 1, 0, block.rows, products);
            for (int k = first; k < Math.min(first + left.length, block.dense.length); k++) {
                for (int column : block.denseColumns[k]) {
                    sums[column] += products[k - first];
                }
            }
        }
        for (int s = 0; s < block.sparse.length; s++) {
            for (int i = 0; i < block.rows; i++) {
                sums[block.sparseColumns[s][i]] += values[i] * block.sparse[s][i];
            }
        }
    }

    private double[][] information(Hazards hazards) {
        double[] expected = new double[Math.min(RowBlock.ROWS, sets.rows())];
        InformationSums moments = new InformationSums(size(), expected.length);
        RiskMeans means = new RiskMeans(hazards, size() + 1);
        int first = 0;
        for (RowBlock block : rows().blocks()) {
            rows().checkpoint();
            for (int i = 0; i < block.rows; i++) {
                expected[i] = hazards.expected(first + i);
            }
            moments.add(block, expected);
            addTo(means, block, first);
            first += block.rows;
        }
        double[][] matrix = moments.lowerTriangle();
        double[] raw = IntStream.range(0, size()).mapToDouble(j -> matrix[j][j]).toArray();
        means.subtractFrom(matrix);
        for (int j = 1; j < size(); j++) {
            // What is left may be mere rounding, on which a diverging search could seem to converge.
            if (Math.abs(matrix[j][j]) <= VARYING * Math.abs(raw[j])) {
                for (int other = 0; other < size(); other++) {
                    matrix[Math.max(j, other)][Math.min(j, other)] = 0;
                }
            }
        }
        return matrix;
    }

    private static void addTo(RiskMeans means, RowBlock block, int first) {
        for (int k = 0; k < block.dense.length; k++) {
            for (int column : block.denseColumns[k]) {
                if (column > 0) {
                    means.add(first, block.dense[k], column);
                }
            }
        }
        for (int s = 0; s < block.sparse.length; s++) {
            means.add(first, block.sparse[s], block.sparseColumns[s]);
        }
    }

    /** A regressor that is constant within every risk set leaves the others as they are. */
    @Override
    public @Nullable BitSet absent(NormalEquations factorised, double[][] information) {
        BitSet absent = new BitSet();
        for (int j = 1; j < size(); j++) {
            if (factorised.isDependent(j) && information[j][j] != 0) {
                return null;
            }
            absent.set(j, factorised.isDependent(j));
        }
        return absent.cardinality() > 0 && absent.cardinality() == size() - 1 ? null : absent;
    }

    @Override
    public UnaryOperator<double[]> scores(double[] coefficients) {
        double[] relative = rows().predictor(coefficients, 0, true);
        Arrays.setAll(relative, i -> RowBlock.exp(relative[i]));
        double[] risks = new double[relative.length];
        RowBlock.multiply(full, relative, risks);
        Hazards hazards = new Hazards(sets, ties, full, 0, risks);
        return direction -> hazards.scoreResiduals(rows().predictor(direction, 0, false), relative);
    }
}
