package org.halfsample.predict;

import java.util.List;
import org.halfsample.model.terms.Term;
import org.halfsample.table.Label;

/**
 * The fit of one group.
 *
 * @param labels its values of the grouping columns
 * @param levels the levels that each categorical predictor had there
 * @param outcomes a categorical response's levels there: from the lowest, or with the reference first
 * @param omitted the terms that were left out as empty or collinear
 * @param df the fewest degrees of freedom that a coefficient has
 * @param coefficients those that were fitted
 */
record GroupFit(
        List<Label> labels,
        List<List<Label>> levels,
        List<Label> outcomes,
        List<String> omitted,
        double df,
        List<Coefficient> coefficients) {
    /**
     * A coefficient, and what it multiplies.
     *
     * @param name its name in the table of coefficients
     * @param equation the sum that it belongs to. The linear predictor is 0, and an ordinal model's cut points follow.
     *     A multinomial model has one for each outcome after the reference
     * @param term the positions of its variables among the model's numeric columns and factors
     * @param levels the position of its level among those of each of these factors
     * @param estimate its value; NaN if some imputation lacks it
     * @param root its row of the lower triangular L, where L L' is the covariance matrix; empty without a variance
     */
    record Coefficient(
            String name, int equation, Term term, List<Integer> levels, double estimate, List<Double> root) {}
}
