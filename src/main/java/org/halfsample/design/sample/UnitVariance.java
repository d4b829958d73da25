package org.halfsample.design.sample;

import java.util.Arrays;
import java.util.List;
import org.halfsample.table.Internal;

/**
 * The variance of a total as a quadratic form t'Qt in the totals of the variance units, by the formula of {@link
 * VarianceStratum}. A second-stage unit's total also counts towards that of its PSU, and a centred PSU adds (1 - f)
 * times its squared departure from the mean of all PSUs. The position after the last unit stands for the certainty
 * PSUs, which count only towards that mean. It is for one thread.
 */
@Internal
public final class UnitVariance {
    private final SampleStructure structure;
    private final int[] strata;
    private final double[] sizes;
    private final double[] psus;
    private final double[] scales;
    // The units of the centred PSUs, and what their squares are multiplied by.
    private final int[] centred;
    private final double[] centredScales;
    private final UnitTotals bothStages;
    private final UnitTotals stratumTotals;
    private final double[] filled;

    /** The form of a sample. */
    public UnitVariance(SampleStructure structure) {
        List<VarianceStratum> all = structure.strata();
        this.structure = structure;
        this.strata = structure.strataOfUnits();
        this.sizes = new double[strata.length];
        Arrays.setAll(
                sizes,
                unit -> all.get(strata[unit])
                        .sizes()
                        .get(unit - all.get(strata[unit]).first()));
        this.psus = all.stream().mapToDouble(VarianceStratum::psus).toArray();
        this.scales = new double[all.size()];
        Arrays.setAll(
                scales,
                h -> all.get(h).isLone()
                        ? 0
                        : all.get(h).correction() * psus[h] / (all.get(h).units() - 1));
        this.centred =
                structure.centred().stream().mapToInt(VarianceStratum::first).toArray();
        this.centredScales = structure.centred().stream()
                .mapToDouble(VarianceStratum::correction)
                .toArray();
        this.bothStages = new UnitTotals(structure.hasSecondStage() ? positions() : 0);
        this.stratumTotals = new UnitTotals(all.size());
        this.filled = new double[all.size()];
    }

    /** The number of positions in a vector of totals. */
    public int positions() {
        return strata.length + 1;
    }

    /** The variance t'Qt, in time that follows the units that were touched. The others count with a total of 0. */
    public double variance(UnitTotals ofRows) {
        UnitTotals totals = withPsus(ofRows);
        double variance = withinStrata(totals);
        double mean = meanOfPsus(ofRows);
        for (int lone = 0; lone < centred.length; lone++) {
            double departure = totals.sum(centred[lone]) - mean;
            variance += centredScales[lone] * departure * departure;
        }
        return variance;
    }

    private double withinStrata(UnitTotals totals) {
        for (int k = 0; k < totals.count(); k++) {
            int unit = totals.position(k);
            if (unit < strata.length) {
                stratumTotals.add(strata[unit], totals.sum(unit));
                filled[strata[unit]] += sizes[unit];
            }
        }
        double variance = 0;
        for (int k = 0; k < totals.count(); k++) {
            int unit = totals.position(k);
            if (unit < strata.length) {
                int h = strata[unit];
                double departure = totals.sum(unit) / sizes[unit] - stratumTotals.sum(h) / psus[h];
                variance += scales[h] * sizes[unit] * departure * departure;
            }
        }
        for (int k = 0; k < stratumTotals.count(); k++) {
            int h = stratumTotals.position(k);
            double mean = stratumTotals.sum(h) / psus[h];
            variance += scales[h] * (psus[h] - filled[h]) * mean * mean;
            filled[h] = 0;
        }
        stratumTotals.clear();
        return variance;
    }

    /** The totals with those of second-stage units added to their PSUs', valid until the next call. */
    private UnitTotals withPsus(UnitTotals ofRows) {
        if (!structure.hasSecondStage()) {
            return ofRows;
        }
        bothStages.clear();
        for (int k = 0; k < ofRows.count(); k++) {
            int unit = ofRows.position(k);
            bothStages.add(unit, ofRows.sum(unit));
            if (structure.psuOf(unit) != unit) {
                bothStages.add(structure.psuOf(unit), ofRows.sum(unit));
            }
        }
        return bothStages;
    }

    /** The mean total of all PSUs, where a centred one needs it. */
    private double meanOfPsus(UnitTotals ofRows) {
        double sum = 0;
        for (int k = 0; centred.length > 0 && k < ofRows.count(); k++) {
            sum += ofRows.sum(ofRows.position(k));
        }
        return sum / structure.sampledPsus();
    }

    /** Numbers whose dot product with those of other totals is their covariance. */
    public double[] deviations(UnitTotals ofRows) {
        UnitTotals totals = withPsus(ofRows);
        double[] deviations = Arrays.copyOf(departures(totals), strata.length);
        Arrays.setAll(deviations, unit -> deviations[unit] * Math.sqrt(scales[strata[unit]] * sizes[unit]));
        double mean = meanOfPsus(ofRows);
        for (int lone = 0; lone < centred.length; lone++) {
            deviations[centred[lone]] = Math.sqrt(centredScales[lone]) * (totals.sum(centred[lone]) - mean);
        }
        return deviations;
    }

    /** The product Qt, by position. Its dot product with other totals is their covariance. */
    public double[] product(UnitTotals ofRows) {
        UnitTotals totals = withPsus(ofRows);
        double[] own = departures(totals);
        for (int unit = 0; unit < strata.length; unit++) {
            own[unit] *= scales[strata[unit]];
        }
        if (centred.length == 0 && !structure.hasSecondStage()) {
            return own;
        }
        double mean = meanOfPsus(ofRows);
        double throughMean = 0;
        for (int lone = 0; lone < centred.length; lone++) {
            own[centred[lone]] = centredScales[lone] * (totals.sum(centred[lone]) - mean);
            throughMean += own[centred[lone]] / structure.sampledPsus();
        }
        double[] product = new double[positions()];
        for (int unit = 0; unit < product.length; unit++) {
            int psu = structure.psuOf(unit);
            product[unit] = own[unit] + (psu == unit ? 0 : own[psu]) - throughMean;
        }
        return product;
    }

    /**
     * The number of squares in the form, when it is written as Σ {@link #coefficient} times a sum of totals squared.
     */
    public int squares() {
        return strata.length + psus.length + centred.length;
    }

    /** What multiplies a square: one of a unit's total, then of a stratum's, then of a centred PSU's departure. */
    public double coefficient(int square) {
        if (square < strata.length) {
            return scales[strata[square]] / sizes[square];
        }
        int h = square - strata.length;
        return h < psus.length ? -scales[h] / psus[h] : centredScales[h - psus.length];
    }

    /** Passes on once each sum that is to be squared, unless none of its totals was touched. */
    public void forEachSquare(UnitTotals ofRows, UnitTotals.Receiver receiver) {
        UnitTotals totals = withPsus(ofRows);
        for (int k = 0; k < totals.count(); k++) {
            int unit = totals.position(k);
            if (unit < strata.length) {
                receiver.accept(unit, totals.sum(unit));
                stratumTotals.add(strata[unit], totals.sum(unit));
            }
        }
        stratumTotals.drain((h, sum) -> receiver.accept(strata.length + h, sum));
        double mean = meanOfPsus(ofRows);
        for (int lone = 0; lone < centred.length; lone++) {
            receiver.accept(strata.length + psus.length + lone, totals.sum(centred[lone]) - mean);
        }
    }

    /** Each unit's total per PSU, less that of its stratum. */
    private double[] departures(UnitTotals totals) {
        double[] sums = new double[psus.length];
        for (int unit = 0; unit < strata.length; unit++) {
            sums[strata[unit]] += totals.sum(unit);
        }
        double[] departures = new double[positions()];
        for (int unit = 0; unit < strata.length; unit++) {
            departures[unit] = totals.sum(unit) / sizes[unit] - sums[strata[unit]] / psus[strata[unit]];
        }
        return departures;
    }
}
