package org.halfsample.design.scheme;

import org.halfsample.design.sample.UnitTotals;

/** Factors that depart from 1 in only a few replicates for each unit: a loading's column is its replicate. */
final class DirectFactors implements ReplicateFactors {
    private final Loadings loadings;
    private final int replicates;

    DirectFactors(Loadings loadings, int replicates) {
        this.loadings = loadings;
        this.replicates = replicates;
    }

    @Override
    public double factor(int unit, int replicate) {
        for (int entry = loadings.first(unit); entry != 0; entry = loadings.next(entry)) {
            if (loadings.column(entry) == replicate) {
                return 1 + loadings.value(entry);
            }
        }
        return 1;
    }

    @Override
    public Summer summer() {
        UnitTotals departures = new UnitTotals(replicates + 1);
        return new Summer() {
            @Override
            public void add(int unit, double total) {
                for (int entry = loadings.first(unit); entry != 0; entry = loadings.next(entry)) {
                    departures.add(loadings.column(entry), loadings.value(entry) * total);
                }
            }

            @Override
            public void drainDepartures(double[] totals) {
                departures.drain((replicate, departure) -> totals[replicate] += departure);
            }
        };
    }
}
