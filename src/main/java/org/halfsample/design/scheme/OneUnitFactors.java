package org.halfsample.design.scheme;

import java.util.List;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.sample.UnitTotals;
import org.halfsample.design.sample.VarianceStratum;

/**
 * One replicate for each variance unit, which gets one factor while the rest of its stratum gets another. A replicate's
 * total then follows from the totals of its unit and its stratum, so the cost is linear in the units.
 */
final class OneUnitFactors implements ReplicateFactors {
    private final List<VarianceStratum> strata;
    private final int[] strataOfUnits;
    private final double[] own;
    private final double[] others;

    OneUnitFactors(SampleStructure structure, double[] own, double[] others) {
        this.strata = structure.strata();
        this.strataOfUnits = structure.strataOfUnits();
        this.own = own;
        this.others = others;
    }

    @Override
    public double factor(int unit, int replicate) {
        int chosen = replicate - 1;
        if (unit == own.length || strataOfUnits[unit] != strataOfUnits[chosen]) {
            return 1;
        }
        return unit == chosen ? own[chosen] : others[chosen];
    }

    @Override
    public Summer summer() {
        UnitTotals unitTotals = new UnitTotals(own.length);
        UnitTotals stratumTotals = new UnitTotals(strata.size());
        return new Summer() {
            @Override
            public void add(int unit, double total) {
                if (unit < own.length) {
                    unitTotals.add(unit, total);
                    stratumTotals.add(strataOfUnits[unit], total);
                }
            }

            @Override
            public void drainDepartures(double[] replicates) {
                unitTotals.drain((unit, total) -> replicates[unit + 1] += (own[unit] - others[unit]) * total);
                stratumTotals.drain((h, total) -> {
                    VarianceStratum stratum = strata.get(h);
                    for (int unit = stratum.first(); unit < stratum.first() + stratum.units(); unit++) {
                        replicates[unit + 1] += (others[unit] - 1) * total;
                    }
                });
            }
        };
    }
}
