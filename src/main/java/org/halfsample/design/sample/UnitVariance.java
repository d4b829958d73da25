package org.halfsample.design.sample;

import java.util.Arrays;
import java.util.List;
import org.halfsample.table.Internal;

/**
 * The variance of a total as a quadratic form t'Qt in the totals of the variance units, by the formula of {@link
 * VarianceStratum}. The position after the last unit, which stands for the certainty PSUs, adds nothing. It is for one
 * thread.
 */
@Internal
public final class UnitVariance {
    private final int[] strata;
    private final double[] sizes;
    private final double[] psus;
    private final double[] scales;
    private final UnitTotals stratumTotals;
    private final double[] filled;

    /** The form of a sample. */
    public UnitVariance(SampleStructure structure) {
        List<VarianceStratum> all = structure.strata();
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
                scales, h -> (1 - all.get(h).fraction()) * psus[h] / (all.get(h).units() - 1));
        this.stratumTotals = new UnitTotals(all.size());
        this.filled = new double[all.size()];
    }

    /** The number of positions in a vector of totals. */
    public int positions() {
        return strata.length + 1;
    }

    /** The variance t'Qt, in time that follows the units that were touched. The others count with a total of 0. */
    public double variance(UnitTotals totals) {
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

    /** Numbers whose dot product with those of other totals is their covariance. */
    public double[] deviations(UnitTotals totals) {
        double[] deviations = Arrays.copyOf(departures(totals), strata.length);
        Arrays.setAll(deviations, unit -> deviations[unit] * Math.sqrt(scales[strata[unit]] * sizes[unit]));
        return deviations;
    }

    /** The product Qt, by position. Its dot product with other totals is their covariance. */
    public double[] product(UnitTotals totals) {
        double[] product = departures(totals);
        for (int unit = 0; unit < strata.length; unit++) {
            product[unit] *= scales[strata[unit]];
        }
        return product;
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
