package org.halfsample.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.halfsample.replicate.kernel.DotProducts;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.replicate.solver.Likelihood;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood of a logistic or Poisson model on one domain's rows, whose weights are a run in the arrays of all
 * rows' weights. The column after the last takes the sparse terms that are at a reference level.
 */
final class CanonicalLikelihood implements Likelihood {
    /** The most evaluations that share a pass over the rows. */
    static final int AT_ONCE = DotProducts.LEFT;

    private final CanonicalFamily family;
    private final Layout layout;
    private final List<RowBlock> blocks;
    private final int from;
    private final Runnable checkpoint;
    private final double[] largest;
    private double[] anchor = {};

    /** Takes the blocks, where their weights start, and what to call often so that the work can be cancelled. */
    CanonicalLikelihood(CanonicalFamily family, Layout layout, List<RowBlock> blocks, int from, Runnable checkpoint) {
        this.family = family;
        this.layout = layout;
        this.blocks = blocks;
        this.from = from;
        this.checkpoint = checkpoint;
        this.largest = new double[layout.size() + 1];
        blocks.forEach(block -> block.noteLargest(largest));
    }

    CanonicalFamily family() {
        return family;
    }

    /** The rows of the longest block. */
    int blockRows() {
        return blocks.get(0).rows;
    }

    @Override
    public int size() {
        return layout.size();
    }

    @Override
    public int pointsAtOnce() {
        return AT_ONCE;
    }

    @Override
    public double reach(double[] step, int coefficient) {
        return Math.abs(step[coefficient]) * largest[coefficient];
    }

    @Override
    public @Nullable BitSet absent(NormalEquations factorised, double[][] information) {
        return layout.absent(factorised, information);
    }

    /** The model with an intercept alone, which is infinite if the response never varies. */
    @Override
    public double[] start(double[] weights) {
        double events = 0;
        double others = 0;
        int at = from;
        for (RowBlock block : blocks) {
            for (int i = 0; i < block.rows; i++) {
                events += weights[at] * block.responses[i];
                others += weights[at++] * family.baseline(block.responses[i], block.offsets[i]);
            }
        }
        double[] start = new double[size()];
        start[0] = Math.log(events / others);
        return start;
    }

    /** Keeps each row's exp(η), from which those nearby follow by a short series. */
    @Override
    public void anchor(double[] coefficients) {
        anchor = Arrays.copyOf(coefficients, size() + 1);
        blocks.forEach(block -> block.anchor(anchor));
    }

    /** The way from the anchor to these coefficients; infinite without an anchor. */
    double[] fromAnchor(double[] coefficients) {
        return IntStream.rangeClosed(0, size())
                .mapToDouble(j -> anchor.length == 0 ? Double.POSITIVE_INFINITY : coefficients[j] - anchor[j])
                .toArray();
    }

    /** The lower triangle of Σ w x xᵀ. */
    double[][] crossProducts(double[] weights) {
        return InformationSums.of(size(), blocks, weights, from, checkpoint);
    }

    /** A few points share a pass, since reading the rows from memory takes longer than the arithmetic. */
    @Override
    public List<Derivatives> evaluate(List<double[]> coefficients, List<double[]> weights, boolean withInformation) {
        List<Evaluation> evaluations = IntStream.range(0, coefficients.size())
                .mapToObj(k -> new Evaluation(this, coefficients.get(k), weights.get(k), from, withInformation))
                .toList();
        double[][] residuals = new double[AT_ONCE][];
        double[] products = new double[AT_ONCE * size()];
        forEachBlock((block, firstRow) -> {
            Arrays.setAll(
                    residuals, k -> k < evaluations.size() ? evaluations.get(k).add(block, firstRow) : residuals[0]);
            DotProducts.of(residuals, block.dense, block.dense.length, 0, block.rows, products);
            for (int k = 0; k < evaluations.size(); k++) {
                for (int j = 0; j < block.dense.length; j++) {
                    evaluations.get(k).addToScore(block.denseColumns[j], products[j * AT_ONCE + k]);
                }
            }
        });
        return List.copyOf(evaluations);
    }

    private void forEachBlock(ObjIntConsumer<RowBlock> work) {
        for (int b = 0; b < blocks.size(); b++) {
            if (b % 16 == 0) {
                checkpoint.run();
            }
            work.accept(blocks.get(b), b * RowBlock.ROWS);
        }
    }
}
