package org.halfsample.histogram;

import org.halfsample.table.Breaks;
import org.jspecify.annotations.Nullable;

/** How the bins are chosen: by their limits if those are given, or else by a width above 0, or else by their number. */
record Binning(int count, double width, @Nullable Breaks given) {
    static Binning about(int count) {
        return new Binning(count, 0, null);
    }

    static Binning ofWidth(double width) {
        return new Binning(0, width, null);
    }

    static Binning at(Breaks given) {
        return new Binning(0, 0, given);
    }

    Breaks over(double least, double most, boolean whole) {
        return width > 0 ? Breaks.ofWidth(least, most, width) : Breaks.covering(least, most, count, whole);
    }
}
