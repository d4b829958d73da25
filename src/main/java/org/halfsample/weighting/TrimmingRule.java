package org.halfsample.weighting;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.halfsample.weighting.solver.CountedQuantile;
import org.halfsample.weighting.solver.Limits;
import org.jspecify.annotations.Nullable;

/** What trimming and calibration share of a lower and an upper limit, either of which may be absent. */
final class TrimmingRule {
    private TrimmingRule() {}

    /** Finds the limits for the weights of one count of each row, given how often the set counts each. */
    static Limits limits(
            @Nullable WeightLimit lower, @Nullable WeightLimit upper, double[] units, double[] times, int set) {
        boolean fixed =
                Stream.of(lower, upper).allMatch(limit -> limit == null || limit.kind() == WeightLimit.Kind.VALUE);
        DoubleUnaryOperator quantile = fixed ? p -> Double.NaN : new CountedQuantile(units, times)::at;
        Limits limits = new Limits(
                lower == null ? -Double.MAX_VALUE : lower.at(quantile),
                upper == null ? Double.MAX_VALUE : upper.at(quantile));
        if (limits.lower() > limits.upper()) {
            throw new InputException(
                    "The lower limit, " + Phrases.number(limits.lower()) + ", lies above the upper one, "
                            + Phrases.number(limits.upper()) + Fitting.in(set) + ".",
                    "Choose limits that are further apart.");
        }
        return limits;
    }

    /** "below 2 and above the 0.99 quantile". */
    static String describe(@Nullable WeightLimit lower, @Nullable WeightLimit upper) {
        return Stream.of(
                        lower == null ? "" : "below " + lower.describe(),
                        upper == null ? "" : "above " + upper.describe())
                .filter(limit -> !limit.isEmpty())
                .collect(Collectors.joining(" and "));
    }
}
