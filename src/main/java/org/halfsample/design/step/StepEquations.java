package org.halfsample.design.step;

import java.util.List;
import org.halfsample.table.Internal;

/**
 * What linearisation needs of an adjustment, whose parameters λ solve the estimating equations Σ g_i(λ) = T over all
 * rows. Rows may be filtered away before an analysis, so the sums over them are kept here. There are as many equations
 * as parameters, and both are numbered from 0 within the step.
 *
 * @param blocks the sizes of the runs of parameters that are found together. A block's equations depend on no later
 *     parameter, and their derivatives by the block's own parameters are symmetric
 * @param unitSums a row for each variance unit and a last one for the certainty PSUs, with the rows' sum of g_i
 * @param jacobian a row for each equation, with its derivatives by the parameters of the earlier steps and then by this
 *     step's own
 * @param controlErrors rows whose outer products sum to the covariance of T; none if T is known exactly
 */
@Internal
public record StepEquations(List<Integer> blocks, SparseRows unitSums, SparseRows jacobian, SparseRows controlErrors) {
    public StepEquations {
        blocks = List.copyOf(blocks);
    }

    /** The number of parameters. */
    public int size() {
        return jacobian.rows();
    }
}
