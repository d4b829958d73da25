package org.halfsample.design.sample;

import org.halfsample.table.Internal;

/**
 * The full-sample weight, and how much of it a design was made from.
 *
 * @param weight the weight's column; {@link #UNWEIGHTED} if every row has the weight 1
 * @param rows the number of rows
 * @param total the sum of their weights
 * @param rules what becomes of missing and negative weights
 */
@Internal
public record SampleSize(String weight, long rows, double total, WeightRules rules) {
    /** What stands for the column of a sample without weights. */
    public static final String UNWEIGHTED = "";

    /** The size in a design that was made without reading the data. */
    public static SampleSize unseen(String weight, WeightRules rules) {
        return new SampleSize(weight, Long.MAX_VALUE, Double.NaN, rules);
    }

    public boolean isWeighted() {
        return !UNWEIGHTED.equals(weight);
    }

    public boolean isUnseen() {
        return rows == Long.MAX_VALUE;
    }
}
