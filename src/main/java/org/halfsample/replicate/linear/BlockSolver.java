package org.halfsample.replicate.linear;

import java.util.Arrays;
import java.util.List;
import org.halfsample.design.step.SparseRows;
import org.halfsample.replicate.numerics.NormalEquations;

/** Solves sparse symmetric equations that may be singular but are consistent, along their {@link Coupling}. */
final class BlockSolver {
    // What must be left of a diagonal entry after the elimination.
    private static final double INDEPENDENT = 1e-10;

    private final Coupling coupling;
    private final double[] diagonal;
    // Each unknown's entries in the columns of its dense system.
    private final SparseRows links;
    private final List<NormalEquations> systems;

    /** Takes the square matrix. */
    BlockSolver(SparseRows matrix) {
        this.coupling = new Coupling(matrix);
        this.diagonal = new double[matrix.rows()];
        SparseRows.Appender all = new SparseRows.Appender();
        for (int k = 0; k < diagonal.length; k++) {
            for (int e = matrix.start(k); e < matrix.start(k + 1); e++) {
                int column = matrix.column(e);
                diagonal[k] += column == k ? matrix.value(e) : 0;
                if (coupling.position(column) >= 0 && coupling.system(column) == coupling.system(k)) {
                    all.add(coupling.position(column), matrix.value(e));
                }
            }
            all.endRow();
        }
        this.links = all.build();
        this.systems = Arrays.stream(reduced()).map(NormalEquations::new).toList();
    }

    private boolean isEliminated(int k) {
        return coupling.position(k) < 0 && coupling.system(k) >= 0 && diagonal[k] != 0;
    }

    /** Each system's Schur complement, without the unknowns that the eliminated ones determine. */
    private double[][][] reduced() {
        double[][][] reduced = coupling.members().stream()
                .map(own -> new double[own.length][own.length])
                .toArray(double[][][]::new);
        for (int k = 0; k < diagonal.length; k++) {
            if (coupling.position(k) >= 0) {
                links.addTo(k, 1, reduced[coupling.system(k)][coupling.position(k)], 0);
            }
            for (int e = links.start(k); isEliminated(k) && e < links.start(k + 1); e++) {
                links.addTo(k, -links.value(e) / diagonal[k], reduced[coupling.system(k)][links.column(e)], 0);
            }
        }
        for (int k = 0; k < diagonal.length; k++) {
            int at = coupling.position(k);
            if (at >= 0 && Math.abs(reduced[coupling.system(k)][at][at]) <= INDEPENDENT * Math.abs(diagonal[k])) {
                Arrays.fill(reduced[coupling.system(k)][at], 0);
            }
        }
        return reduced;
    }

    /** Replaces a right-hand side, which stands at an offset, by a solution. */
    void solve(double[] vector, int offset) {
        // A system that the right-hand side does not touch stays empty.
        double[][] dense = new double[systems.size()][0];
        for (int k = 0; k < diagonal.length; k++) {
            if (vector[offset + k] != 0 && coupling.system(k) >= 0) {
                addToSystem(k, vector[offset + k], dense);
            }
        }
        Arrays.setAll(
                dense, s -> dense[s].length == 0 ? dense[s] : systems.get(s).solve(dense[s]));
        for (int k = 0; k < diagonal.length; k++) {
            int s = coupling.system(k);
            if (s >= 0 && dense[s].length == 0) {
                continue;
            }
            if (coupling.position(k) >= 0) {
                vector[offset + k] = dense[s][coupling.position(k)];
            } else {
                double rest = vector[offset + k] - (s < 0 ? 0 : links.dot(k, dense[s], 0));
                vector[offset + k] = diagonal[k] == 0 ? 0 : rest / diagonal[k];
            }
        }
    }

    private void addToSystem(int k, double right, double[][] dense) {
        int s = coupling.system(k);
        if (dense[s].length == 0) {
            dense[s] = new double[coupling.members().get(s).length];
        }
        if (coupling.position(k) >= 0) {
            dense[s][coupling.position(k)] += right;
        } else if (isEliminated(k)) {
            links.addTo(k, -right / diagonal[k], dense[s], 0);
        }
    }
}
