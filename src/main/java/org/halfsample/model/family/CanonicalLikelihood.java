package org.halfsample.model.family;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.halfsample.replicate.kernel.DotProducts;

/**
 * The likelihood of a logistic or Poisson model, evaluated block by block and at several points at once. The column
 * after the last takes the sparse terms that are at a reference level.
 */
final class CanonicalLikelihood extends GlmLikelihood {
    private static final int AT_ONCE = DotProducts.LEFT;

    private final CanonicalFamily canonical;
    private final List<RowBlock> blocks;
    private double[] anchor = {};

    CanonicalLikelihood(Glm family, CanonicalFamily canonical, ModelRows rows) {
        super(family, rows);
        this.canonical = canonical;
        this.blocks = rows.blocks();
    }

    CanonicalFamily canonical() {
        return canonical;
    }

    /** The rows of the longest block. */
    int blockRows() {
        return blocks.get(0).rows;
    }

    @Override
    public int pointsAtOnce() {
        return AT_ONCE;
    }

    @Override
    double intercept(double[] weights) {
        double events = 0;
        double others = 0;
        int at = 0;
        for (RowBlock block : blocks) {
            for (int i = 0; i < block.rows; i++) {
                events += weights[at] * block.responses[i];
                others += weights[at++] * canonical.baseline(block.responses[i], block.offsets[i]);
            }
        }
        return Math.log(events / others) - (canonical == CanonicalFamily.POISSON ? 0 : rows().meanOffset());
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

    /** A few points share a pass, since reading the rows from memory takes longer than the arithmetic. */
    @Override
    public List<Derivatives> evaluate(List<double[]> coefficients, List<double[]> weights, boolean withInformation) {
        List<Evaluation> evaluations = IntStream.range(0, coefficients.size())
                .mapToObj(
                        k -> new Evaluation(this, coefficients.get(k), weights.get(k), rows().from(), withInformation))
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
        return evaluations.stream().map(found -> held(found, withInformation)).toList();
    }

    private void forEachBlock(ObjIntConsumer<RowBlock> work) {
        for (int b = 0; b < blocks.size(); b++) {
            if (b % 16 == 0) {
                rows().checkpoint();
            }
            work.accept(blocks.get(b), b * RowBlock.ROWS);
        }
    }
}
