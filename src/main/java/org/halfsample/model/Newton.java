package org.halfsample.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.replicate.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Solves the score equations of a logistic or Poisson model under one set of weights. The information matrix is made
 * afresh only when the last one no longer gives fast progress, which near the full-sample fit is hardly ever.
 *
 * <p>Convergence is judged by how far a step can move a linear predictor. Under separation that stays near 1 for ever,
 * although the likelihood stops changing.
 *
 * <p>It asks for one evaluation after another, so that several replicates can share each pass over the rows.
 */
final class Newton {
    private static final int MOST_STEPS = 60;
    private static final int MOST_HALVINGS = 40;
    private static final double SHORT = 0.5;
    private static final double FAST = 0.1;
    private static final double PRECISION = 1e-10;
    private static final double ROUNDING = 1e-14;
    private static final double STALLED = 1e-7;

    private final ModelMatrix matrix;
    private final Layout layout;
    private final double[] weights;
    private final int from;
    private final boolean relative;
    private Stage stage;
    private double[] coefficients;
    private double[] score = {};
    private double[] step = {};
    private NormalEquations equations;
    private BitSet absent = new BitSet();
    private double approached;
    private double target;
    private double lastLength;
    private int steps;
    private int halvings;

    /**
     * Starts from some coefficients. If they solve a similar problem, whose information is given, the first step uses
     * that, and the aim is a share of that step. Otherwise the aim is rounding.
     */
    Newton(
            ModelMatrix matrix,
            Layout layout,
            double[] weights,
            int from,
            double[] start,
            @Nullable NormalEquations similar) {
        this.matrix = matrix;
        this.layout = layout;
        this.weights = weights;
        this.from = from;
        this.coefficients = start;
        this.relative = similar != null;
        this.equations = similar != null ? similar : new NormalEquations(new double[0][]);
        this.stage = relative ? Stage.APPROACHING : Stage.STARTING;
    }

    /** Solves up to {@link ModelMatrix#AT_ONCE} sets of equations of one matrix. None affects another. */
    static void solve(ModelMatrix matrix, List<Newton> all) {
        List<Newton> open = all;
        while (!open.isEmpty()) {
            List<Evaluation> evaluations = open.stream().map(Newton::wanted).toList();
            matrix.evaluate(evaluations);
            for (int k = 0; k < open.size(); k++) {
                open.get(k).take(evaluations.get(k));
            }
            open = open.stream()
                    .filter(newton -> newton.stage != Stage.CONVERGED && newton.stage != Stage.FAILED)
                    .toList();
        }
    }

    private Evaluation wanted() {
        boolean trying = stage == Stage.TRYING;
        return new Evaluation(
                matrix, trying ? moved(halvings) : coefficients, weights, from, !trying && stage != Stage.APPROACHING);
    }

    private void take(Evaluation evaluation) {
        stage = switch (stage) {
            case APPROACHING -> approach(evaluation.score());
            case STARTING -> start(evaluation);
            case TRYING -> advance(evaluation.score());
            default -> refresh(evaluation.information());
        };
        if (stage == Stage.CONVERGED) {
            coefficients = moved(0);
        }
    }

    /** A short first step needs no information of its own, and that which is made after it then serves to the end. */
    private Stage approach(double[] found) {
        step = equations.solve(found);
        if (matrix.reach(step) < SHORT) {
            approached = matrix.reach(step);
            coefficients = moved(0);
        }
        return Stage.STARTING;
    }

    private Stage start(Evaluation evaluation) {
        double[][] information = evaluation.information();
        equations = new NormalEquations(information);
        BitSet found = layout.absent(equations, information);
        if (found == null) {
            return Stage.FAILED;
        }
        absent = found;
        score = evaluation.score();
        step = equations.solve(score);
        target = Math.max(ROUNDING, relative ? PRECISION * Math.min(1, approached + matrix.reach(step)) : 0);
        return nextStep();
    }

    private Stage nextStep() {
        lastLength = matrix.reach(step);
        halvings = 0;
        if (lastLength <= target) {
            return Stage.CONVERGED;
        }
        return lastLength > target && steps++ < MOST_STEPS ? Stage.TRYING : Stage.FAILED;
    }

    private double[] moved(int halved) {
        return IntStream.range(0, step.length)
                .mapToDouble(j -> coefficients[j] + Math.scalb(step[j], -halved))
                .toArray();
    }

    /** Takes the step if it lowered the score, and otherwise tries half of it. */
    private Stage advance(double[] found) {
        double[] next = equations.solve(found);
        if (!(Math.abs(Vectors.dot(found, next)) < Math.abs(Vectors.dot(score, step)))) {
            if (lastLength < STALLED) {
                Arrays.fill(step, 0);
                return Stage.CONVERGED;
            }
            return ++halvings < MOST_HALVINGS ? Stage.TRYING : Stage.FAILED;
        }
        coefficients = moved(halvings);
        score = found;
        step = next;
        double rate = matrix.reach(step) / lastLength;
        if (rate > FAST) {
            return Stage.REFRESHING;
        }
        // The first rate is that of Newton's own step; the next, with the same information, is about twice as large.
        return matrix.reach(step) * rate * (steps > 1 ? 1 : 4) <= target ? Stage.CONVERGED : nextStep();
    }

    private Stage refresh(double[][] information) {
        NormalEquations fresh = new NormalEquations(information);
        if (!absent.equals(layout.absent(fresh, information))) {
            return Stage.FAILED;
        }
        equations = fresh;
        step = equations.solve(score);
        return lastLength < STALLED && matrix.reach(step) > lastLength / 2 ? Stage.CONVERGED : nextStep();
    }

    boolean hasConverged() {
        return stage == Stage.CONVERGED;
    }

    double[] coefficients() {
        return coefficients;
    }

    BitSet absent() {
        return absent;
    }

    /** The information matrix at the solution. */
    NormalEquations information() {
        Evaluation evaluation = new Evaluation(matrix, coefficients, weights, from, true);
        matrix.evaluate(List.of(evaluation));
        return new NormalEquations(evaluation.information());
    }

    /** After a failure, the regressors other than the intercept that were still moving. */
    List<Regressor> diverging() {
        double most = IntStream.range(1, step.length)
                .mapToDouble(j -> matrix.reach(step, j))
                .max()
                .orElse(0);
        List<Regressor> moving = IntStream.range(1, step.length)
                .filter(j -> matrix.reach(step, j) > most / 20)
                .mapToObj(layout.regressors()::get)
                .toList();
        return moving.isEmpty() ? layout.regressors() : moving;
    }

    private enum Stage {
        APPROACHING,
        STARTING,
        TRYING,
        REFRESHING,
        CONVERGED,
        FAILED
    }
}
