package org.halfsample.replicate.inference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.halfsample.table.Internal;

/**
 * A statistic in the full sample, at position 0, and in each replicate; NaN where it is undefined. The values are held
 * as departures from an offset, so that a large offset costs the variance no digits.
 */
@Internal
public final class Series {
    private final double offset;
    private final double[] values;
    private final double[] varying;
    private final Reach reach;

    private Series(double offset, double[] values, double[] varying, Reach reach) {
        this.reach = reach;
        this.offset = offset;
        this.values = values;
        this.varying = varying;
    }

    /** Takes the values without copying them. */
    public static Series of(double[] values) {
        return of(0, values);
    }

    /** The offset plus each of the values, which are not copied. */
    public static Series of(double offset, double[] values) {
        return new Series(offset, values, values, Reach.SEVERAL_PSUS);
    }

    /** The values of a function of the position, for this many replicates. */
    public static Series of(double offset, int replicates, IntToDoubleFunction value) {
        double[] values = new double[replicates + 1];
        Arrays.setAll(values, value);
        return of(offset, values);
    }

    /** A statistic that is undefined throughout. */
    public static Series undefined(int replicates) {
        return of(0, replicates, r -> Double.NaN);
    }

    /** This statistic with its variance taken from other values, such as a linear approximation to it. */
    public Series withVarianceOf(double[] approximation) {
        return new Series(offset, values, approximation, reach);
    }

    /** This statistic of rows that lie in the design as stated. */
    public Series within(Reach value) {
        return new Series(offset, values, varying, value);
    }

    /** The reach of a statistic in its imputations: the worst of theirs. */
    static Reach reach(List<Series> imputations) {
        return imputations.stream()
                .map(series -> series.reach)
                .max(Comparator.naturalOrder())
                .orElse(Reach.SEVERAL_PSUS);
    }

    /** The full-sample value less another's, with the digits that their offsets would cost. */
    double above(Series other) {
        return (offset - other.offset) + (values[0] - other.values[0]);
    }

    /** The value at a position; NaN if it is undefined. */
    public double value(int replicate) {
        double value = offset + values[replicate];
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** This statistic less another. */
    public Series minus(Series other) {
        Series difference = of(offset - other.offset, values.length - 1, r -> values[r] - other.values[r]);
        return difference.withVarianceOf(of(0, values.length - 1, r -> varying[r] - other.varying[r]).values);
    }

    double[] varying() {
        return varying;
    }
}
