package org.halfsample.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.halfsample.replicate.kernel.DotProducts;

/**
 * One domain's rows of a logistic or Poisson model. Weights are taken from an array at some position on. The column
 * after the last takes the sparse terms that are at a reference level.
 */
final class ModelMatrix {
    /** The most evaluations that share a pass over the rows. */
    static final int AT_ONCE = DotProducts.LEFT;

    private final boolean logistic;
    private final int size;
    private final List<RowBlock> blocks;
    private final Runnable checkpoint;
    private final double[] largest;
    private double[] anchor = {};

    /** Takes the blocks, and what to call often so that the work can be cancelled. */
    ModelMatrix(Family family, int size, List<RowBlock> blocks, Runnable checkpoint) {
        this.logistic = family == Family.LOGISTIC;
        this.size = size;
        this.blocks = blocks;
        this.checkpoint = checkpoint;
        this.largest = new double[size + 1];
        blocks.forEach(block -> block.noteLargest(largest));
    }

    boolean isLogistic() {
        return logistic;
    }

    /** The rows of the longest block. */
    int blockRows() {
        return blocks.get(0).rows;
    }

    int rows() {
        return blocks.stream().mapToInt(block -> block.rows).sum();
    }

    /** The most that one coefficient's change can move any row's linear predictor. */
    double reach(double[] step, int column) {
        return Math.abs(step[column]) * largest[column];
    }

    /** The most that a change of the coefficients can move any row's linear predictor. */
    double reach(double[] step) {
        return IntStream.range(0, size).mapToDouble(j -> reach(step, j)).sum();
    }

    /**
     * The coefficients of the model with an intercept alone. The intercept is infinite if the response never varies.
     */
    double[] start(double[] weights, int from) {
        double events = 0;
        double others = 0;
        int at = from;
        for (RowBlock block : blocks) {
            for (int i = 0; i < block.rows; i++) {
                events += weights[at] * block.responses[i];
                others += weights[at++] * (logistic ? 1 - block.responses[i] : Math.exp(block.offsets[i]));
            }
        }
        double[] start = new double[size];
        start[0] = Math.log(events / others);
        return start;
    }

    /** Makes later work near these coefficients cheap. No other thread may be using the matrix. */
    void anchor(double[] coefficients) {
        anchor = Arrays.copyOf(coefficients, size + 1);
        blocks.forEach(block -> block.anchor(anchor));
    }

    /** The way from the anchor to these coefficients; infinite without an anchor. */
    double[] fromAnchor(double[] coefficients) {
        return IntStream.rangeClosed(0, size)
                .mapToDouble(j -> anchor.length == 0 ? Double.POSITIVE_INFINITY : coefficients[j] - anchor[j])
                .toArray();
    }

    /** The lower triangle of Σ w x xᵀ. */
    double[][] crossProducts(double[] weights, int from) {
        InformationSums sums = new InformationSums(size, blockRows());
        forEachBlock((block, firstRow) ->
                sums.add(block, Arrays.copyOfRange(weights, from + firstRow, from + firstRow + block.rows)));
        return sums.lowerTriangle();
    }

    /** Completes a few evaluations in one pass, since reading the rows from memory takes longer than the arithmetic. */
    void evaluate(List<Evaluation> evaluations) {
        double[][] residuals = new double[AT_ONCE][];
        double[] products = new double[AT_ONCE * size];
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
