package org.halfsample.view;

import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.report.Notation;
import org.halfsample.table.Breaks;
import org.halfsample.table.Phrases;
import org.halfsample.view.svg.BinChart;
import org.halfsample.view.svg.Point;

/** Counts unweighted values in bins. */
final class Counts {
    private final Breaks breaks;
    private final double[] counts;

    Counts(Breaks breaks) {
        this.breaks = breaks;
        this.counts = new double[breaks.size()];
    }

    void add(double value) {
        int bin = breaks.binOf(value);
        if (bin >= 0) {
            counts[bin]++;
        }
    }

    /** The histogram, whose tips call what was counted by a name. */
    BinChart.Panel panel(String name, String counted) {
        List<BinChart.Bin> bins = IntStream.range(0, counts.length)
                .filter(bin -> counts[bin] > 0)
                .mapToObj(bin -> new BinChart.Bin(
                        breaks.at(bin),
                        breaks.at(bin + 1),
                        Point.of(
                                counts[bin],
                                "",
                                Phrases.number(breaks.at(bin)) + " to under " + Phrases.number(breaks.at(bin + 1))
                                        + "\n" + counted + ": " + Notation.WHOLE.format(counts[bin]))))
                .toList();
        return new BinChart.Panel(name, bins);
    }
}
