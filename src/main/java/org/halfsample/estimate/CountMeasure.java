package org.halfsample.estimate;

import java.util.List;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.kernel.Tally;

/** The size of the population. */
final class CountMeasure implements Measure {
    private final RowWeights weights;
    private final Tally tally;
    private final int term;
    private final DomainSums counts = new DomainSums(1);

    CountMeasure(RowWeights weights, Tally tally) {
        this.weights = weights;
        this.tally = tally;
        this.term = tally.addTerm();
    }

    @Override
    public boolean isComplete(int row) {
        return true;
    }

    @Override
    public void read(int rows, int[] domains, int count) {
        double[] sums = counts.forDomains(count);
        double[] full = weights.full();
        for (int i = 0; i < rows; i++) {
            if (domains[i] >= 0 && full[i] != 0) {
                sums[domains[i]]++;
            }
        }
    }

    @Override
    public List<Finding> findings(int domain) {
        Series size = Series.total(tally, domain, term);
        return List.of(Finding.of(size, (long) counts.get(domain, 0), size.value(0), Double.NaN));
    }
}
