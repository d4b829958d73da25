package org.halfsample.replicate.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.halfsample.table.Internal;

/**
 * Solves symmetric equations by the factorisation LDLᵀ, in the order of the unknowns. An unknown that the earlier ones
 * already determine is marked and set to 0, which library solvers either refuse or do in an order of their own. The
 * matrix need not be positive definite, since replicate weights can be negative.
 */
@Internal
public final class NormalEquations {
    // What must be left of a diagonal entry once the earlier unknowns are taken out.
    private static final double INDEPENDENT = 1e-10;

    private final double[][] lower;
    private final double[] pivots;

    /** Factorises a matrix, of which only the lower triangle is read. */
    public NormalEquations(double[][] matrix) {
        int size = matrix.length;
        lower = new double[size][];
        pivots = new double[size];
        double[] scaled = new double[size];
        for (int a = 0; a < size; a++) {
            lower[a] = new double[a];
            double pivot = matrix[a][a];
            for (int b = 0; b < a; b++) {
                scaled[b] = pivots[b] == 0 ? 0 : matrix[a][b] - Vectors.dot(scaled, lower[b], b);
                lower[a][b] = pivots[b] == 0 ? 0 : scaled[b] / pivots[b];
                pivot -= scaled[b] * lower[a][b];
            }
            pivots[a] = Math.abs(pivot) > INDEPENDENT * Math.abs(matrix[a][a]) ? pivot : 0;
        }
    }

    /** Whether an unknown is determined by the earlier ones. */
    public boolean isDependent(int unknown) {
        return pivots[unknown] == 0;
    }

    /** What is left of an unknown's diagonal entry once the earlier ones are taken out; 0 if they determine it. */
    public double pivot(int unknown) {
        return pivots[unknown];
    }

    /** Whether no unknown is determined by the earlier ones. */
    public boolean isRegular() {
        return IntStream.range(0, pivots.length).noneMatch(this::isDependent);
    }

    /** The solution for a right-hand side. */
    public double[] solve(double[] right) {
        double[] x = right.clone();
        for (int a = 0; a < x.length; a++) {
            x[a] -= Vectors.dot(lower[a], x, a);
        }
        Arrays.setAll(x, a -> pivots[a] == 0 ? 0 : x[a] / pivots[a]);
        for (int a = x.length - 1; a > 0; a--) {
            for (int b = 0; b < a; b++) {
                x[b] -= lower[a][b] * x[a];
            }
        }
        return x;
    }

    /** The trace of this matrix's inverse times another symmetric one. */
    public double traceOfSolution(double[][] other) {
        return IntStream.range(0, other.length)
                .mapToDouble(a -> solve(other[a])[a])
                .sum();
    }

    /** The inverse, with rows and columns of 0 for dependent unknowns. */
    public double[][] inverse() {
        return IntStream.range(0, pivots.length)
                .mapToObj(a -> {
                    double[] unit = new double[pivots.length];
                    unit[a] = 1;
                    return solve(unit);
                })
                .toArray(double[][]::new);
    }
}
