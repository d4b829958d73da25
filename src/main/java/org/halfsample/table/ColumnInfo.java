package org.halfsample.table;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a source says of a column beyond its name and type.
 *
 * @param label the variable label; empty if there is none
 * @param valueLabels the label of each category that has one, in the order of the codes, whether or not results show
 *     them. A key equals the label that a scan gives. Missing values are there only where they are categories
 * @param floats whether its numbers were rounded to floats, as in Stata by default
 */
@Internal
public record ColumnInfo(String label, SortedMap<Label, String> valueLabels, boolean floats) {
    /** A column of which nothing more is known. */
    public static final ColumnInfo NONE = new ColumnInfo("", new TreeMap<>(), false);

    /** Copies the value labels. */
    public ColumnInfo {
        valueLabels = Collections.unmodifiableSortedMap(new TreeMap<>(valueLabels));
    }
}
