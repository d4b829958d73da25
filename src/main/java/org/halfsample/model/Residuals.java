package org.halfsample.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.replicate.numerics.Vectors;

/** What is left of the last two regressors once the others are taken out, from the cross products of all. */
final class Residuals {
    // What must be left of a variable's sum of squares once the mean and the controls are taken out.
    private static final double VARYING = 1e-11;

    private final double[] firstSlopes;
    private final double[] secondSlopes;
    private final double xx;
    private final double xy;
    private final double yy;
    private final boolean varying;

    Residuals(double[][] matrix) {
        int x = matrix.length - 2;
        int y = x + 1;
        NormalEquations equations = new NormalEquations(Arrays.copyOf(matrix, x));
        double[] first = Arrays.copyOf(matrix[x], x);
        double[] second = Arrays.copyOf(matrix[y], x);
        this.firstSlopes = equations.solve(first);
        this.secondSlopes = equations.solve(second);
        this.xx = matrix[x][x] - Vectors.dot(firstSlopes, first);
        this.xy = matrix[y][x] - Vectors.dot(firstSlopes, second);
        this.yy = matrix[y][y] - Vectors.dot(secondSlopes, second);
        this.varying = xx > VARYING * Math.abs(matrix[x][x]) && yy > VARYING * Math.abs(matrix[y][y]);
    }

    double correlation() {
        double r = varying ? xy / Math.sqrt(xx) / Math.sqrt(yy) : Double.NaN;
        return Math.abs(Math.abs(r) - 1) < 1e-14 ? Math.signum(r) : r;
    }

    /**
     * The correlation's derivative by each row's weight, which is uv − r(u² + v²)/2 for residuals of length 1.
     *
     * @param columns the values of every control, and of the two variables; a row that lacks one does not count
     * @param shifts what was subtracted from each
     * @param spreader turns slopes into those of the intercept and every shifted control
     */
    Supplier<IntToDoubleFunction> derivatives(double[][] columns, double[] shifts, UnaryOperator<double[]> spreader) {
        double[] ofFirst = spreader.apply(firstSlopes);
        double[] ofSecond = spreader.apply(secondSlopes);
        int x = columns.length - 2;
        double r = correlation();
        return () -> i -> {
            double u = columns[x][i] - shifts[x] - ofFirst[0];
            double v = columns[x + 1][i] - shifts[x + 1] - ofSecond[0];
            for (int control = 0; control < x; control++) {
                u -= ofFirst[control + 1] * (columns[control][i] - shifts[control]);
                v -= ofSecond[control + 1] * (columns[control][i] - shifts[control]);
            }
            double derivative = u * v / Math.sqrt(xx) / Math.sqrt(yy) - r * (u * u / xx + v * v / yy) / 2;
            return Double.isNaN(derivative) ? 0 : derivative;
        };
    }
}
