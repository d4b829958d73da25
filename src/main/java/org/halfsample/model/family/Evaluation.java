package org.halfsample.model.family;

import java.util.Arrays;
import java.util.Objects;
import org.halfsample.replicate.solver.Likelihood;
import org.jspecify.annotations.Nullable;

/** The score of a logistic or Poisson model, Σ w (y - μ) x, and perhaps its information, Σ w Var(y) x xᵀ. */
final class Evaluation implements Likelihood.Derivatives {
    private final CanonicalFamily family;
    private final double[] allWeights;
    private final int from;
    private final double[] coefficients;
    private final double[] change;
    private final double distance;
    private final double[] score;
    private final @Nullable InformationSums information;
    private final double[] weights;
    private final double[] exponentials;
    private final double[] work;

    /** Prepares for some coefficients, under the weights that start at a position of an array. */
    Evaluation(CanonicalLikelihood model, double[] at, double[] allWeights, int from, boolean informed) {
        this.family = model.canonical();
        this.allWeights = allWeights;
        this.from = from;
        this.coefficients = Arrays.copyOf(at, at.length + 1);
        this.change = model.fromAnchor(coefficients);
        this.distance = model.reach(change);
        this.score = new double[at.length + 1];
        this.information = informed ? new InformationSums(at.length, model.blockRows()) : null;
        this.weights = new double[model.blockRows()];
        this.exponentials = new double[weights.length];
        this.work = new double[weights.length];
    }

    /** Adds all of a block but its dense columns' part of the score, and gives each row's w (y - μ) for that. */
    double[] add(RowBlock block, int firstRow) {
        System.arraycopy(allWeights, from + firstRow, weights, 0, block.rows);
        RowBlock.multiply(block.trials, weights, weights);
        if (distance == 0) {
            block.exponentialsAtAnchor(exponentials);
        } else if (distance <= RowBlock.NEAR) {
            block.exponentialsNear(change, exponentials, work);
        } else {
            block.exponentials(coefficients, exponentials);
        }
        if (information != null) {
            family.curvature(weights, exponentials, work);
            information.add(block, work);
        }
        family.residuals(block.responses, weights, exponentials, work);
        for (int s = 0; s < block.sparse.length; s++) {
            addSparse(block.sparseColumns[s], block.sparse[s]);
        }
        return work;
    }

    private void addSparse(int[] columns, double[] x) {
        for (int i = 0; i < x.length; i++) {
            score[columns[i]] += work[i] * x[i];
        }
    }

    void addToScore(int[] columns, double part) {
        for (int column : columns) {
            score[column] += part;
        }
    }

    @Override
    public double[] score() {
        return Arrays.copyOf(score, score.length - 1);
    }

    @Override
    public double[][] information() {
        return Objects.requireNonNull(information).lowerTriangle();
    }
}
