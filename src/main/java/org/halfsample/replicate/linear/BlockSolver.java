package org.halfsample.replicate.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.halfsample.design.step.SparseRows;
import org.halfsample.replicate.numerics.NormalEquations;

/**
 * Solves sparse symmetric equations that may be singular, but are consistent. Unknowns that share no equation with each
 * other, such as the levels of one margin, are eliminated first. Only the rest form a dense system.
 */
final class BlockSolver {
    // What must be left of a diagonal entry after the elimination.
    private static final double INDEPENDENT = 1e-10;

    private final double[] diagonal;
    // An unknown's position in the dense system, or -1 if it is eliminated.
    private final int[] positions;
    private final int[] coupled;
    // For each eliminated unknown, its entries in the columns of the dense system.
    private final SparseRows links;
    private final NormalEquations dense;

    /** Takes the square matrix. */
    BlockSolver(SparseRows matrix) {
        int size = matrix.rows();
        this.diagonal = new double[size];
        for (int k = 0; k < size; k++) {
            int row = k;
            matrix.forEach(row, (column, value) -> diagonal[row] += column == row ? value : 0);
        }
        boolean[] kept = coupled(matrix);
        this.coupled = IntStream.range(0, size).filter(k -> kept[k]).toArray();
        this.positions = new int[size];
        Arrays.fill(positions, -1);
        IntStream.range(0, coupled.length).forEach(at -> positions[coupled[at]] = at);
        this.links = links(matrix);
        this.dense = new NormalEquations(reduced(matrix));
    }

    /** Eliminates unknowns with few neighbours first, and keeps the neighbours of each. */
    private boolean[] coupled(SparseRows matrix) {
        boolean[] kept = new boolean[matrix.rows()];
        IntStream.range(0, kept.length)
                .boxed()
                .sorted(Comparator.comparingInt(k -> matrix.start(k + 1) - matrix.start(k)))
                .forEachOrdered(k -> {
                    if (!kept[k]) {
                        matrix.forEach(k, (column, value) -> kept[diagonal[k] == 0 ? k : column] = true);
                        kept[k] &= diagonal[k] == 0;
                    }
                });
        return kept;
    }

    private SparseRows links(SparseRows matrix) {
        SparseRows.Appender all = new SparseRows.Appender();
        for (int k = 0; k < positions.length; k++) {
            for (int e = matrix.start(k); positions[k] < 0 && e < matrix.start(k + 1); e++) {
                if (positions[matrix.column(e)] >= 0) {
                    all.add(positions[matrix.column(e)], matrix.value(e));
                }
            }
            all.endRow();
        }
        return all.build();
    }

    /** The Schur complement, without the unknowns that the eliminated ones determine. */
    private double[][] reduced(SparseRows matrix) {
        double[][] reduced = new double[coupled.length][coupled.length];
        for (int k = 0; k < positions.length; k++) {
            double pivot = diagonal[k];
            links.forEach(k, multiples(k, pivot, reduced));
            for (int e = matrix.start(k); positions[k] >= 0 && e < matrix.start(k + 1); e++) {
                if (positions[matrix.column(e)] >= 0) {
                    reduced[positions[k]][positions[matrix.column(e)]] += matrix.value(e);
                }
            }
        }
        for (int a = 0; a < coupled.length; a++) {
            if (Math.abs(reduced[a][a]) <= INDEPENDENT * Math.abs(diagonal[coupled[a]])) {
                Arrays.fill(reduced[a], 0);
            }
        }
        return reduced;
    }

    private SparseRows.Entries multiples(int k, double pivot, double[][] reduced) {
        return (at, value) -> links.addTo(k, -value / pivot, reduced[at], 0);
    }

    /** Replaces a right-hand side, which stands at an offset, by a solution. */
    void solve(double[] vector, int offset) {
        double[] right = new double[coupled.length];
        Arrays.setAll(right, at -> vector[offset + coupled[at]]);
        for (int k = 0; k < positions.length; k++) {
            if (vector[offset + k] != 0) {
                links.addTo(k, -vector[offset + k] / diagonal[k], right, 0);
            }
        }
        double[] solved = dense.solve(right);
        for (int k = 0; k < positions.length; k++) {
            if (positions[k] >= 0) {
                vector[offset + k] = solved[positions[k]];
            } else {
                vector[offset + k] =
                        diagonal[k] == 0 ? 0 : (vector[offset + k] - links.dot(k, solved, 0)) / diagonal[k];
            }
        }
    }
}
