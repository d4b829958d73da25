package org.halfsample.design;

import org.halfsample.design.sample.PsuKey;
import org.halfsample.table.Label;

/**
 * A PSU or second-stage unit as it was read.
 *
 * @param key its name
 * @param rows its number of rows
 * @param weight the sum of their weights
 * @param sortValue its smallest value in the sort column; missing if there is none
 */
record SampledUnit(PsuKey key, long rows, double weight, Label sortValue) {
    /** This PSU together with more of its rows. */
    SampledUnit plus(SampledUnit other) {
        Label smaller = sortValue.compareTo(other.sortValue) <= 0 ? sortValue : other.sortValue;
        return new SampledUnit(key, rows + other.rows, weight + other.weight, smaller);
    }

    SampledUnit asWholePsu() {
        return new SampledUnit(key.whole(), rows, weight, sortValue);
    }
}
