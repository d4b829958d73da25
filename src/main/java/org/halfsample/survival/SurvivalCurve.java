package org.halfsample.survival;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.model.risk.RiskSets;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.kernel.Influence;
import org.halfsample.replicate.kernel.UnitRows;
import org.halfsample.table.Label;
import org.jspecify.annotations.Nullable;

/**
 * One group's curve at some times, and its quantiles, in the full sample and each replicate.
 *
 * <p>A quantile's interval is Woodruff's: it runs between the times at which the curve crosses the limits of an
 * interval around the share. Its standard error is the width of that over twice the critical value.
 */
final class SurvivalCurve {
    private final Cohort cohort;
    private final ProductLimit curve;
    private final double[] times;
    private final List<Double> probabilities;
    private final @Nullable UnitRows units;
    // The slot of each time and then of each quantile; -1 where follow-up ends too early.
    private final int[] slots;
    private final double[][] values;

    SurvivalCurve(Cohort cohort, double[] times, List<Double> probabilities, int replicates, @Nullable UnitRows units) {
        this.cohort = cohort;
        this.curve = new ProductLimit(cohort.sets, cohort.full);
        this.times = times;
        this.probabilities = probabilities;
        this.units = units;
        this.slots = IntStream.concat(
                        Arrays.stream(times).mapToInt(this::slot),
                        probabilities.stream().mapToInt(probability -> curve.crossing(1 - probability)))
                .toArray();
        this.values = new double[slots.length][replicates + 1];
        take(0, curve);
    }

    private int slot(double time) {
        int slot = cohort.sets.slotAt(time);
        return RiskSets.isAfter(time, cohort.end()) && curve.at(slot) != 0 ? -1 : slot;
    }

    /** Takes all groups' weights in a replicate. Several threads may do so at once. */
    void visit(int replicate, double[] weights) {
        double[] own = Arrays.copyOfRange(weights, cohort.from, cohort.from + cohort.rows.length);
        take(replicate, new ProductLimit(cohort.sets, own));
    }

    private void take(int replicate, ProductLimit found) {
        for (int j = 0; j < slots.length; j++) {
            values[j][replicate] = slots[j] < 0 ? Double.NaN : found.at(slots[j]);
        }
    }

    /** The time at which all who were at risk had the event, although others entered later; NaN if there is none. */
    double prematureEnd() {
        double time = crossing(0);
        return RiskSets.isAfter(cohort.end(), time) ? time : Double.NaN;
    }

    private Series share(int j) {
        return Series.of(values[j])
                .linearisedBy(units == null || slots[j] < 0 ? Influence.NONE : curve.influence(slots[j], units))
                .within(cohort.reach);
    }

    void addTo(SurvivalFigures figures, Variance variance, Confidence confidence) {
        int[] events = cohort.sets.ties(cohort.full);
        Arrays.parallelPrefix(events, Integer::sum);
        figures.events.put(cohort.labels, (long) events[events.length - 1]);
        for (int j = 0; j < times.length; j++) {
            List<Label> key = cohort.key(times[j]);
            figures.points.add(cohort.figure(key, share(j)));
            figures.atRisk.put(key, (long) cohort.atRisk(times[j]));
            figures.eventsSoFar.put(key, (long) events[cohort.sets.slotAt(times[j])]);
        }
        for (int q = 0; q < probabilities.size(); q++) {
            Estimate share = variance.estimate(List.of(share(times.length + q)));
            addQuantile(figures, probabilities.get(q), share, confidence.critical(share.df()) * share.se());
        }
    }

    /** The quantile's series is that of the share on the scale of time, so that imputations can be combined. */
    private void addQuantile(SurvivalFigures figures, double probability, Estimate share, double margin) {
        Interval limits = margin > 0
                ? new Interval(crossing(1 - probability + margin), crossing(1 - probability - margin))
                : new Interval(Double.NaN, Double.NaN);
        double width = limits.high() - limits.low();
        double slope = Double.isNaN(width) ? 0 : width / (2 * margin);
        Series own = share.series().get(0);
        Series series = Series.of(
                        crossing(1 - probability), own.replicates(), r -> slope * (own.value(r) - own.value(0)))
                .linearisedBy(own.influence().times(slope))
                .within(cohort.reach);
        figures.quantiles.add(cohort.figure(cohort.key(probability), series));
        figures.limits.put(cohort.key(probability), limits);
    }

    private double crossing(double level) {
        int slot = curve.crossing(level);
        return slot < 0 ? Double.NaN : (slot == 0 ? cohort.start() : cohort.sets.time(slot));
    }
}
