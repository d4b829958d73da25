package org.halfsample.histogram;

import java.util.List;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;

/** Finds the whiskers and extremes of one group, whose quartiles are known, from its rows in any order. */
final class Box {
    static final List<Column> COLUMNS = Column.all(
            ColumnType.DOUBLE,
            "minimum",
            "lower_whisker",
            "q1",
            "q3",
            "upper_whisker",
            "maximum",
            "share_below",
            "share_above");

    private static final double REACH = 1.5;

    private final double first;
    private final double third;
    private double least;
    private double most;
    private double lower;
    private double upper;
    private double below;
    private double above;
    private double total;

    Box(double first, double third) {
        this.first = first;
        this.third = third;
        this.least = first;
        this.lower = first;
        this.most = third;
        this.upper = third;
    }

    void add(double value, double weight) {
        double reach = REACH * (third - first);
        least = Math.min(least, value);
        most = Math.max(most, value);
        total += weight;
        if (value < first - reach) {
            below += weight;
        } else if (value > third + reach) {
            above += weight;
        } else {
            lower = Math.min(lower, value);
            upper = Math.max(upper, value);
        }
    }

    /** In the order of the columns. */
    List<Double> figures() {
        return List.of(least, lower, first, third, upper, most, below / total, above / total);
    }
}
