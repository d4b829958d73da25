package org.halfsample.replicate.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.halfsample.replicate.kernel.Influence;
import org.halfsample.replicate.kernel.Tally;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A statistic in the full sample, at position 0, and in each replicate; NaN where it is undefined. The values are held
 * as departures from an offset, so that a large offset costs the variance no digits.
 *
 * <p>Under linearisation there are no replicates, and the statistic carries its {@link Influence}. Totals bring theirs,
 * and the arithmetic here passes it on, so that a statistic written with it serves both estimators.
 */
@Internal
public final class Series {
    private final double offset;
    private final double[] values;
    private final double[] varying;
    private final Reach reach;
    private final @Nullable Influence influence;

    private Series(double offset, double[] values, double[] varying, Reach reach, @Nullable Influence influence) {
        this.reach = reach;
        this.offset = offset;
        this.values = values;
        this.varying = varying;
        this.influence = influence;
    }

    /** Takes the values without copying them. */
    public static Series of(double[] values) {
        return of(0, values);
    }

    /** The offset plus each of the values, which are not copied. */
    public static Series of(double offset, double[] values) {
        return new Series(offset, values, values, Reach.SEVERAL_PSUS, values.length > 1 ? Influence.NONE : null);
    }

    /** The values of a function of the position, for this many replicates. */
    public static Series of(double offset, int replicates, IntToDoubleFunction value) {
        double[] values = new double[replicates + 1];
        Arrays.setAll(values, value);
        return of(offset, values);
    }

    /** A statistic that is undefined throughout. */
    public static Series undefined(int replicates) {
        return constant(Double.NaN, replicates);
    }

    /** A statistic that does not depend on the sample. */
    public static Series constant(double value, int replicates) {
        return of(0, replicates, r -> value).linearisedBy(Influence.NONE);
    }

    /** A term's total in a cell, after the scan. */
    public static Series total(Tally tally, int cell, int term) {
        return of(tally.totals(cell, term)).linearisedBy(tally.influence(cell, term));
    }

    /** This statistic with its linearised values. */
    public Series linearisedBy(Influence value) {
        return new Series(offset, values, varying, reach, value);
    }

    /** Its linearised values, which a statistic without replicates must have been given. */
    public Influence influence() {
        if (influence == null && !Double.isNaN(value(0))) {
            throw new IllegalStateException("A statistic has neither replicates nor linearised values.");
        }
        return influence == null ? Influence.NONE : influence;
    }

    /** This statistic with its replicates' variance taken from other values, such as a linear approximation to it. */
    public Series withVarianceOf(double[] approximation) {
        return new Series(offset, values, approximation, reach, influence);
    }

    /** This statistic with a variance that is so many times as large. */
    public Series inflated(double factor) {
        double root = Math.sqrt(factor);
        return new Series(
                offset,
                values,
                Arrays.stream(varying).map(value -> value * root).toArray(),
                reach,
                influence().times(root));
    }

    /** This statistic of rows that lie in the design as stated. */
    public Series within(Reach value) {
        return new Series(offset, values, varying, value, influence);
    }

    /** How its rows lie in the design. */
    public Reach reach() {
        return reach;
    }

    /** The reach of a statistic in its imputations: the worst of theirs. */
    static Reach reach(List<Series> imputations) {
        Reach worst = imputations.isEmpty() ? Reach.SEVERAL_PSUS : imputations.get(0).reach;
        for (Series series : imputations) {
            worst = worst.worst(series.reach);
        }
        return worst;
    }

    /** The full-sample value less another's, with the digits that their offsets would cost. */
    double above(Series other) {
        return (offset - other.offset) + (values[0] - other.values[0]);
    }

    /** The number of replicates. */
    public int replicates() {
        return values.length - 1;
    }

    /** The value at a position; NaN if it is undefined. */
    public double value(int replicate) {
        double value = offset + values[replicate];
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The sum of one or more statistics, each times its factor. One whose factor is 0 does not count. */
    public static Series sum(List<Series> parts, double... factors) {
        int sets = parts.get(0).values.length;
        double offset = 0;
        double[] values = new double[sets];
        double[] varying = anyApproximated(parts) ? new double[sets] : values;
        for (int k = 0; k < parts.size(); k++) {
            if (factors[k] != 0) {
                offset += factors[k] * parts.get(k).offset;
                addMultiple(values, factors[k], parts.get(k).values);
                if (varying != values) {
                    addMultiple(varying, factors[k], parts.get(k).varying);
                }
            }
        }
        return new Series(offset, values, varying, reachOf(parts, factors), influenceOf(parts, factors));
    }

    /** The plain sum of one or more statistics. */
    public static Series sum(List<Series> parts) {
        double[] ones = new double[parts.size()];
        Arrays.fill(ones, 1);
        return sum(parts, ones);
    }

    /**
     * A smooth function of one or more statistics, given its derivatives at their full-sample values. It is taken in
     * each replicate. If an argument's variance is that of an approximation, so is the function's.
     */
    public static Series function(List<Series> arguments, ToDoubleFunction<double[]> function, double... derivatives) {
        double[] at = new double[arguments.size()];
        double[] values = new double[arguments.get(0).values.length];
        for (int r = 0; r < values.length; r++) {
            for (int k = 0; k < at.length; k++) {
                at[k] = arguments.get(k).value(r);
            }
            values[r] = function.applyAsDouble(at);
        }
        boolean approximated = anyApproximated(arguments);
        return new Series(
                0,
                values,
                approximated ? sum(arguments, derivatives).varying : values,
                reachSeveral(arguments)
                        ? Reach.SEVERAL_PSUS
                        : Reach.union(arguments.stream().map(Series::reach).toList()),
                influenceOf(arguments, derivatives));
    }

    private static boolean anyApproximated(List<Series> parts) {
        for (Series part : parts) {
            if (part.varying != part.values) {
                return true;
            }
        }
        return false;
    }

    private static void addMultiple(double[] sums, double factor, double[] values) {
        for (int r = 0; r < sums.length; r++) {
            sums[r] += factor * values[r];
        }
    }

    private static boolean reachSeveral(List<Series> parts) {
        for (Series part : parts) {
            if (part.reach != Reach.SEVERAL_PSUS) {
                return false;
            }
        }
        return true;
    }

    private static Reach reachOf(List<Series> parts, double[] factors) {
        // A large table takes hundreds of thousands of sums, nearly all of this kind.
        if (reachSeveral(parts)) {
            return Reach.SEVERAL_PSUS;
        }
        return Reach.union(IntStream.range(0, parts.size())
                .filter(k -> factors[k] != 0)
                .mapToObj(k -> parts.get(k).reach)
                .toList());
    }

    private static Influence influenceOf(List<Series> parts, double[] factors) {
        return parts.get(0).replicates() > 0
                ? Influence.NONE
                : Influence.sum(parts.stream().map(Series::influence).toList(), factors);
    }

    /** This statistic plus another. */
    public Series plus(Series other) {
        return sum(List.of(this, other), 1, 1);
    }

    /** This statistic plus a constant, which costs its variance no digits. */
    public Series plus(double constant) {
        return new Series(offset + constant, values, varying, reach, influence);
    }

    /** This statistic less another. */
    public Series minus(Series other) {
        return sum(List.of(this, other), 1, -1);
    }

    /** This statistic times a constant. */
    public Series times(double factor) {
        return sum(List.of(this), factor);
    }

    /** This statistic times another. */
    public Series times(Series other) {
        return function(List.of(this, other), at -> at[0] * at[1], other.value(0), value(0));
    }

    /** This statistic over another. */
    public Series over(Series other) {
        double inverse = 1 / other.value(0);
        return function(List.of(this, other), at -> at[0] / at[1], inverse, -(value(0) / other.value(0)) * inverse);
    }

    /** A smooth function of this statistic, given the function and its derivative. */
    public Series map(DoubleUnaryOperator function, DoubleUnaryOperator derivative) {
        return function(List.of(this), at -> function.applyAsDouble(at[0]), derivative.applyAsDouble(value(0)));
    }

    double[] varying() {
        return varying;
    }
}
