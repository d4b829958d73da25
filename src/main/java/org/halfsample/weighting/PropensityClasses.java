package org.halfsample.weighting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.halfsample.design.step.PropensityShape;
import org.halfsample.table.InputException;
import org.halfsample.table.Setting;
import org.halfsample.weighting.Nonresponse.Status;
import org.halfsample.weighting.solver.CountedQuantile;

/** Classes of the fitted propensity that each hold about the same weight of eligible units, in one set of weights. */
final class PropensityClasses {
    private final double[] logits;
    private final double[] bounds;
    private final List<ResponseTotals> totals;

    /** Takes the weights after any adjustment for unknown eligibility. */
    PropensityClasses(int count, Status[] statuses, double[] logits, double[] weights) {
        this.logits = logits;
        this.bounds = new double[count - 1];
        double[] propensities = new double[logits.length];
        for (int j = 0; j < logits.length; j++) {
            boolean counts = isEligible(statuses[j]) && weights[j] != 0;
            propensities[j] = counts ? 1 / PropensityShape.inverse(logits[j]) : 0;
        }
        CountedQuantile quantiles = new CountedQuantile(propensities, weights);
        Arrays.setAll(bounds, c -> above(quantiles.at((c + 1.0) / count), propensities));
        this.totals = Stream.generate(() -> new ResponseTotals(1)).limit(count).toList();
        double[] weight = new double[1];
        for (int j = 0; j < logits.length; j++) {
            if (isEligible(statuses[j])) {
                weight[0] = weights[j];
                totals.get(of(j)).add(statuses[j], 1, weight);
            }
        }
    }

    static boolean isEligible(Status status) {
        return status == Status.RESPONDENT || status == Status.NONRESPONDENT;
    }

    /** The logit halfway to the next larger propensity, so that rounding moves no row into another class. */
    private double above(double quantile, double[] propensities) {
        double below = -Double.MAX_VALUE;
        double next = Double.POSITIVE_INFINITY;
        for (int j = 0; j < logits.length; j++) {
            if (propensities[j] > quantile) {
                next = Math.min(next, logits[j]);
            } else if (propensities[j] > 0) {
                below = Math.max(below, logits[j]);
            }
        }
        return Math.min(Double.MAX_VALUE, below / 2 + next / 2);
    }

    /** The class of a row. */
    int of(int row) {
        return PropensityShape.classOf(logits[row], bounds, 0, bounds.length + 1);
    }

    /** The bounds between the classes, and then their factors. */
    double[] numbers(int set) {
        double[] numbers = Arrays.copyOf(bounds, bounds.length + totals.size());
        for (int c = 0; c < totals.size(); c++) {
            double factor = factor(c);
            if (!(factor > 0) || Double.isInfinite(factor)) {
                throw new InputException(
                        "Class " + (c + 1) + " of the propensity has no respondent with a positive weight"
                                + Fitting.in(set) + ".",
                        "Use fewer classes " + Setting.PROPENSITY_CLASSES.hint() + ".");
            }
            numbers[bounds.length + c] = factor;
        }
        return numbers;
    }

    double factor(int c) {
        return totals.get(c).responseFactor(0);
    }

    List<ResponseTotals> totals() {
        return totals;
    }
}
