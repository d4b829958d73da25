package org.halfsample.survival;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.model.fit.Figure;
import org.halfsample.model.risk.FollowUp;
import org.halfsample.model.risk.RiskSets;
import org.halfsample.replicate.inference.Reach;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.Label;

/** One group's complete rows, whose weights are a run of those of all groups. */
final class Cohort {
    final List<Label> labels;
    final Reach reach;
    /** The rows' numbers in the scan. */
    final int[] rows;
    /** Where their weights start. */
    final int from;

    final double[] full;
    final RiskSets sets;
    // Those of the rows that have a full-sample weight, in ascending order.
    private final double[] exits;
    private final double[] entries;

    Cohort(List<Label> labels, Reach reach, int[] rows, int from, double[] full, FollowUp followUp, double[] events) {
        this.labels = labels;
        this.reach = reach;
        this.rows = rows;
        this.from = from;
        this.full = full;
        this.sets = followUp.riskSets(rows, events);
        int[] weighted = IntStream.range(0, rows.length)
                .filter(i -> full[i] != 0)
                .map(i -> rows[i])
                .toArray();
        this.exits = followUp.times(weighted);
        this.entries = followUp.entries(weighted);
        Arrays.sort(exits);
        Arrays.sort(entries);
    }

    double start() {
        return entries.length == 0 ? 0 : entries[0];
    }

    double end() {
        return exits[exits.length - 1];
    }

    /** The start, the times of the events and the end, in ascending order. */
    double[] steps() {
        int[] events = sets.ties(full);
        DoubleStream times =
                IntStream.range(1, events.length).filter(k -> events[k] > 0).mapToDouble(sets::time);
        return DoubleStream.concat(DoubleStream.of(start(), end()), times)
                .map(time -> time + 0.0)
                .sorted()
                .distinct()
                .toArray();
    }

    /** The number of rows at risk at a time. */
    int atRisk(double time) {
        return (entries.length == 0 ? exits.length : before(entries, time)) - before(exits, time);
    }

    private static int before(double[] ascending, double time) {
        int low = 0;
        int high = ascending.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (RiskSets.isAfter(time, ascending[middle])) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The group's key with a number after it. */
    List<Label> key(double number) {
        return Stream.concat(labels.stream(), Stream.of(Label.of(number))).toList();
    }

    Figure figure(List<Label> key, Series series) {
        return new Figure(key, series, exits.length, Double.NaN);
    }
}
