package org.halfsample.replicate.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.sample.UnitTotals;
import org.halfsample.design.sample.UnitVariance;
import org.halfsample.design.step.SparseRows;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Carries a statistic's linearised values through the adjustments of the weights. With the parameters held fixed they
 * sum to t_u in unit u, and the statistic has the derivatives a by the parameters. The parameters follow the sample, so
 * the unit's whole part is t_u − U_uᵀb, where U_u is its sum of the estimating equations' terms and Jᵀb = a. After
 * linear calibration those are the totals of the g-weighted residuals. It is for one thread.
 */
@Internal
public final class Residuals {
    // An equation that adds less than this share of what the largest adds does so by rounding alone.
    private static final double ROUNDING = 1e-14;
    // Up to so many terms, and so many for each of a statistic's own units, writing the residuals out costs little.
    private static final int FEW_TERMS = 1 << 13;
    private static final int FEW_TERMS_PER_UNIT = 4;

    private final UnitVariance form;
    private final Chain chain;
    private final SparseRows unitSums;
    private final double[] norms;
    private boolean expansionTried;
    private @Nullable ExpandedForm expanded;

    /** Takes a design whose adjustments can all be linearised, and its variance formula. */
    public Residuals(SurveyDesign design, UnitVariance form) {
        this.form = form;
        this.chain = new Chain(design.steps());
        this.unitSums = chain.sumsByEquation();
        this.norms = new double[unitSums.rows()];
        Arrays.setAll(
                norms,
                k -> Math.sqrt(IntStream.range(unitSums.start(k), unitSums.start(k + 1))
                        .mapToDouble(e -> unitSums.value(e) * unitSums.value(e))
                        .sum()));
    }

    /** The number of positions in an influence: those of the variance units, and then one for each parameter. */
    public int positions() {
        return form.positions() + norms.length;
    }

    /** Moves the units' part of an influence into the totals, and gives its b. */
    public double[] split(UnitTotals influence, UnitTotals totals) {
        double[] b = new double[norms.length];
        int first = form.positions();
        influence.drain((position, sum) -> {
            if (position < first) {
                totals.add(position, sum);
            } else {
                b[position - first] = sum;
            }
        });
        chain.solve(b);
        return b;
    }

    /** The sampling variance of the residuals, if it can be had more quickly than they can; otherwise NaN. */
    public double quickVariance(UnitTotals totals, double[] b) {
        long terms = counting(b)
                .mapToLong(k -> unitSums.start(k + 1) - unitSums.start(k))
                .sum();
        if (terms <= FEW_TERMS + (long) FEW_TERMS_PER_UNIT * totals.count()) {
            return Double.NaN;
        }
        if (!expansionTried) {
            expansionTried = true;
            expanded = ExpandedForm.of(form, unitSums).orElse(null);
        }
        return expanded == null ? Double.NaN : expanded.variance(totals, b);
    }

    /** Turns the totals into the residuals. */
    public void subtract(double[] b, UnitTotals totals) {
        counting(b).forEach(k -> unitSums.forEach(k, (unit, sum) -> totals.add(unit, -b[k] * sum)));
    }

    /** The equations that count in the residuals. */
    private IntStream counting(double[] b) {
        double largest = 0;
        for (int k = 0; k < b.length; k++) {
            largest = Math.max(largest, Math.abs(b[k]) * norms[k]);
        }
        double least = ROUNDING * largest;
        return IntStream.range(0, b.length).filter(k -> !(Math.abs(b[k]) * norms[k] <= least));
    }

    /**
     * What the adjustments add to a statistic's covariance with another, as a vector to multiply the other's b by.
     *
     * @param product the variance formula's matrix times the statistic's residuals
     */
    public double[] covariances(double[] product, double[] b) {
        double[] covariances = new double[norms.length];
        Arrays.setAll(covariances, k -> -unitSums.dot(k, product, 0));
        chain.addControlCovariances(b, covariances);
        return covariances;
    }

    /** The independent errors that estimated control totals give a statistic. Their squares sum to a variance. */
    public double[] controlErrors(double[] b) {
        return chain.controlErrors(b);
    }
}
