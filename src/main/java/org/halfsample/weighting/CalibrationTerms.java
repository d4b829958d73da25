package org.halfsample.weighting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.design.step.Link;
import org.halfsample.design.step.SparseRows;
import org.halfsample.weighting.solver.Derivatives;
import org.halfsample.weighting.solver.Profiles;

/**
 * The equations of calibration: Σ w g(xᵀλ) x = T. Where the controls are shares s of the weights' own sum, that sum N
 * is a parameter before the others, and the equations are Σ w = N and Σ w g x = s N. That keeps a row's terms few.
 */
final class CalibrationTerms implements EquationSums.Terms {
    private final Controls controls;
    private final Profiles profiles;
    private final Link link;
    private final double[] weights;
    private final double[] factors;
    private final int first;

    CalibrationTerms(Controls controls, Profiles profiles, Link link, double[] weights, double[] factors) {
        this.controls = controls;
        this.profiles = profiles;
        this.link = link;
        this.weights = weights;
        this.factors = factors;
        this.first = controls.targets().isRelative() ? 1 : 0;
    }

    @Override
    public List<Integer> blocks() {
        return first == 0 ? List.of(controls.size()) : List.of(1, controls.size());
    }

    @Override
    public void of(int profile, SparseRows.Entries equations) {
        if (first > 0) {
            equations.add(0, 1);
        }
        profiles.forEach(profile, (k, x) -> equations.add(first + k, factors[profile] * x));
    }

    @Override
    public void derivatives(Derivatives sums) {
        if (first > 0) {
            sums.add(0, 0, -1);
            double[] fixed = controls.totals(0);
            double[] whole = controls.totals(1);
            for (int k = 0; k < whole.length; k++) {
                sums.add(first + k, 0, fixed[k] - whole[k]);
            }
        }
        double[] slopes = new double[weights.length];
        Arrays.setAll(slopes, p -> weights[p] * link.slope(factors[p]));
        profiles.forEachProduct(slopes, (k, l, value) -> sums.add(first + k, first + l, value));
    }

    @Override
    public SparseRows controlErrors() {
        double sum = Arrays.stream(weights).sum();
        SparseRows.Appender errors = new SparseRows.Appender();
        for (double[] error : controls.targets().errors().vectors()) {
            double[] shift = controls.shift(error, sum);
            IntStream.range(0, shift.length).forEach(k -> errors.add(first + k, shift[k]));
            errors.endRow();
        }
        return errors.build();
    }
}
