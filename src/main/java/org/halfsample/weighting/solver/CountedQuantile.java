package org.halfsample.weighting.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.halfsample.replicate.numerics.RowOrder;
import org.halfsample.table.Internal;

/**
 * A quantile of positive values that each count some number of times: the smallest value at which the running count
 * reaches its share of the whole. The values are counted into bins first, so that only one bin need be sorted.
 */
@Internal
public final class CountedQuantile {
    private static final int BIN_BITS = 11;
    // A running count that falls short by this share does so by rounding alone.
    private static final double ROUNDING = 1e-12;

    private final double[] values;
    private final double[] counts;
    private final double[] bins = new double[1 << BIN_BITS];
    private final long lowest;
    private final int shift;

    /** Values that are not positive are left out. The arrays are not copied. */
    public CountedQuantile(double[] values, double[] counts) {
        this.values = values;
        this.counts = counts;
        long least = Long.MAX_VALUE;
        long most = 0;
        boolean falls = false;
        for (int j = 0; j < values.length; j++) {
            if (values[j] > 0) {
                // The bits of positive numbers rise with them.
                least = Math.min(least, Double.doubleToRawLongBits(values[j]));
                most = Math.max(most, Double.doubleToRawLongBits(values[j]));
                falls |= counts[j] < 0;
            }
        }
        this.lowest = least;
        // A running count that can fall may reach its share inside any bin, so then there is only one.
        this.shift =
                falls ? Long.SIZE - 1 : Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(most - least) - BIN_BITS);
        for (int j = 0; j < values.length; j++) {
            if (values[j] > 0) {
                bins[bin(j)] += counts[j];
            }
        }
    }

    private int bin(int j) {
        return (int) ((Double.doubleToRawLongBits(values[j]) - lowest) >>> shift);
    }

    /** The quantile; 0 if no value is positive. */
    public double at(double probability) {
        double share = probability * Arrays.stream(bins).sum();
        double target = share - ROUNDING * Math.abs(share);
        int found = 0;
        double before = 0;
        for (int bin = 1; bin < bins.length && before + bins[found] < target; bin++) {
            if (bins[bin] > 0) {
                before += bins[found];
                found = bin;
            }
        }
        return within(found, before, target);
    }

    private int[] members(int bin) {
        IntStream.Builder members = IntStream.builder();
        for (int j = 0; j < values.length; j++) {
            // The rare condition comes first, since a replicate's zeros cannot be foreseen.
            if (bin(j) == bin && values[j] > 0) {
                members.add(j);
            }
        }
        return members.build().toArray();
    }

    private double within(int bin, double before, double target) {
        int[] ascending = RowOrder.byValue(members(bin), values);
        double count = before;
        for (int at = 0; at < ascending.length; at++) {
            count += counts[ascending[at]];
            if (at == ascending.length - 1 || (count >= target && values[ascending[at + 1]] > values[ascending[at]])) {
                return values[ascending[at]];
            }
        }
        return 0;
    }
}
