package org.halfsample.weighting;

import java.util.List;
import org.halfsample.design.step.Link;
import org.halfsample.design.step.SparseRows;

/**
 * The equations of calibration: Σ w g(xᵀλ) x = T. Where the controls are shares s of the weights' own sum, that sum N
 * is a parameter before the others, and the equations are Σ w = N and Σ w g x = s N. That keeps a row's terms few.
 */
final class CalibrationTerms implements EquationSums.Terms {
    private final Targets targets;
    private final Profiles profiles;
    private final Link link;
    private final double[] weights;
    private final double[] factors;
    private final int first;

    CalibrationTerms(Targets targets, Profiles profiles, Link link, double[] weights, double[] factors) {
        this.targets = targets;
        this.profiles = profiles;
        this.link = link;
        this.weights = weights;
        this.factors = factors;
        this.first = targets.isRelative() ? 1 : 0;
    }

    @Override
    public List<Integer> blocks() {
        return first == 0 ? List.of(targets.size()) : List.of(1, targets.size());
    }

    @Override
    public void of(int profile, SparseRows.Entries equations) {
        if (first > 0) {
            equations.add(0, 1);
        }
        profiles.forEach(profile, (k, x) -> equations.add(first + k, factors[profile] * x));
    }

    @Override
    public void derivatives(EquationSums.Derivatives sums) {
        if (first > 0) {
            sums.add(0, 0, -1);
            double[] fixed = targets.totals(0);
            double[] whole = targets.totals(1);
            for (int k = 0; k < whole.length; k++) {
                sums.add(first + k, 0, fixed[k] - whole[k]);
            }
        }
        for (int p = 0; p < weights.length; p++) {
            int profile = p;
            double slope = weights[p] * link.slope(factors[p]);
            profiles.forEach(
                    profile,
                    (k, x) -> profiles.forEach(profile, (l, y) -> sums.add(first + k, first + l, slope * x * y)));
        }
    }
}
