package org.halfsample.model.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.model.family.Glm;
import org.halfsample.model.family.ModelRows;
import org.halfsample.model.terms.Frame;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.replicate.numerics.Vectors;

/** A linear model of kept rows. */
final class LeastSquares extends Solution {
    private final long count;
    private final double[] responses;

    LeastSquares(Frame frame, ModelRows rows, Weighting weighting) {
        super(Glm.GAUSSIAN.on(rows), weighting);
        this.count = frame.rows();
        this.responses = rows.responses();
        fit.offset = frame.cases().shift(frame.formula().response(), frame.domain());
    }

    @Override
    void fitFullSample() {
        information = solve(0, weighting.full());
    }

    @Override
    void fitReplicates(int first, List<double[]> weights) {
        IntStream.range(0, weights.size()).forEach(k -> solve(first + k, weights.get(k)));
    }

    private NormalEquations solve(int replicate, double[] weights) {
        int size = model.size();
        double[] own = model.rows().own(weights);
        double[][] matrix = Arrays.copyOf(model.rows().crossProducts(own), size + 1);
        Arrays.setAll(own, i -> own[i] * responses[i]);
        matrix[size] = Arrays.copyOf(model.rows().products(own), size + 1);
        matrix[size][size] = Vectors.dot(own, responses);
        return LinearFitter.solve(fit, replicate, matrix, count);
    }

    /** The coefficients minimise the residuals' squares, so their own change adds nothing to that of R². */
    @Override
    void lineariseFurther() {
        double[] weights = fullWeights();
        double mean = fit.layout().hasIntercept()
                ? Vectors.dot(weights, responses) / Arrays.stream(weights).sum()
                : 0;
        double[] total =
                Arrays.stream(responses).map(y -> (y - mean) * (y - mean)).toArray();
        double[] left = Glm.GAUSSIAN.on(model.rows()).deviances(known(0));
        double squares = Vectors.dot(weights, total);
        Arrays.setAll(left, i -> ((1 - fit.explained[0]) * total[i] - left[i]) / squares);
        fit.ofExplained = influence(() -> left);
    }
}
