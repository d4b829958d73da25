package org.halfsample.model.family;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.replicate.solver.Likelihood;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A family's likelihood on one domain's rows. A subclass states its derivatives, for Newton's method, and each row's
 * score, for the sandwich. Holding an intercept at 0 and finding absent categories are done here.
 */
@Internal
public abstract class RowModel implements Likelihood {
    private final ModelRows rows;
    private final Shape shape;

    protected RowModel(ModelRows rows, Shape shape) {
        this.rows = rows;
        this.shape = shape;
    }

    public final ModelRows rows() {
        return rows;
    }

    public final Shape shape() {
        return shape;
    }

    /** The model without predictors, or something near it, under the rows' own weights. */
    protected abstract double[] baseline(double[] own);

    /** The score and, if asked for, the lower triangle of the information. The weights may be changed. */
    protected abstract Derivatives derivatives(double[] coefficients, double[] own, boolean withInformation);

    /** Gives, for a direction, its product with each row's score: the derivative of the score by that row's weight. */
    public abstract UnaryOperator<double[]> scores(double[] coefficients);

    /** The factor of the inverse information in the classical covariance. */
    public double dispersion(double[] coefficients, double[] own) {
        return 1;
    }

    /** The position of a level of the response that has no weight; -1 if there is none. */
    public int emptyOutcome(double[] weights) {
        return -1;
    }

    /** Whether coefficients can grow without end because some responses are predicted perfectly. */
    public boolean canSeparate() {
        return true;
    }

    @Override
    public final int size() {
        return shape.size();
    }

    /** Without an intercept, the other regressors start as near to the baseline as they can come. */
    @Override
    public final double[] start(double[] weights) {
        double[] own = rows.own(weights);
        double[] start = baseline(rows.own(weights));
        if (!shape.layout().hasIntercept()) {
            double[] constant =
                    shape.layout().equations(rows.crossProducts(own)).solve(rows.products(own));
            shape.each(equation -> {
                        double intercept = equation[0];
                        Arrays.setAll(equation, j -> intercept * constant[j]);
                    })
                    .accept(start);
        }
        return start;
    }

    @Override
    public List<Derivatives> evaluate(List<double[]> coefficients, List<double[]> weights, boolean withInformation) {
        return IntStream.range(0, coefficients.size())
                .mapToObj(k -> derivatives(coefficients.get(k), rows.own(weights.get(k)), withInformation))
                .map(found -> held(found, withInformation))
                .toList();
    }

    /** Takes out the derivatives of the intercepts that are held at 0, so that no step moves them. */
    final Derivatives held(Derivatives found, boolean withInformation) {
        if (shape.hasIntercept()) {
            return found;
        }
        double[] score = found.score();
        double[][] information = withInformation ? found.information() : new double[0][];
        for (int equation = 0; equation < shape.equations(); equation++) {
            int j = shape.position(equation, 0);
            score[j] = 0;
            for (int a = j; a < information.length; a++) {
                Arrays.fill(information[a], a == j ? 0 : j, j + 1, 0);
            }
        }
        return new Found(score, information);
    }

    @Override
    public double reach(double[] step, int coefficient) {
        return Math.abs(step[coefficient])
                * rows.largest(coefficient % shape.layout().size());
    }

    @Override
    public @Nullable BitSet absent(NormalEquations factorised, double[][] information) {
        BitSet absent = new BitSet();
        for (int j = 0; j < size(); j++) {
            int regressor = j % shape.layout().size();
            boolean cut = j >= shape.firstCut();
            if (factorised.isDependent(j) && (cut || regressor > 0 || shape.hasIntercept())) {
                // The first equation's information starts with a weighted sum of the regressors' products.
                if (cut || !shape.layout().isEmpty(regressor, information)) {
                    return null;
                }
                absent.set(j);
            }
        }
        return absent;
    }

    /** Derivatives that have been worked out. */
    protected static final class Found implements Derivatives {
        private final double[] score;
        private final double[][] information;

        public Found(double[] score, double[][] information) {
            this.score = score;
            this.information = information;
        }

        @Override
        public double[] score() {
            return score;
        }

        @Override
        public double[][] information() {
            return information;
        }
    }
}
