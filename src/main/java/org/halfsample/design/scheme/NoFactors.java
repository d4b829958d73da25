package org.halfsample.design.scheme;

/** The factors of a design without replicates, whose totals therefore have no departures. */
final class NoFactors implements ReplicateFactors, ReplicateFactors.Summer {
    @Override
    public double factor(int unit, int replicate) {
        return 1;
    }

    @Override
    public Summer summer() {
        return this;
    }

    @Override
    public void add(int unit, double total) {}

    @Override
    public void drainDepartures(double[] replicates) {}
}
