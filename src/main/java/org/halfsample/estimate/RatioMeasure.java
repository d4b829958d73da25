package org.halfsample.estimate;

import java.util.List;
import org.halfsample.analysis.Pass;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.kernel.Tally;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Scan;

/** The ratio of two totals. Under simple random sampling its variance is that of the residuals y - Rx, over n x̄². */
final class RatioMeasure implements Measure {
    // For each domain: the rows, then the weighted sums of 1, y², xy and x², where y is less its pivot times x.
    private static final int WIDTH = 5;
    // Residuals below this share of the squares that they are found from have too few digits left.
    private static final double ROUNDING = 1e-12;

    private final NumberColumn numerator;
    private final NumberColumn denominator;
    private final RowWeights weights;
    private final Tally tally;
    private final int first;
    private final DomainSums moments = new DomainSums(WIDTH);
    private final Pivots pivots = new Pivots();
    private final double[] y = new double[Scan.BATCH_ROWS];
    private final double[] x = new double[Scan.BATCH_ROWS];

    RatioMeasure(Request request, Pass pass, Tally tally) {
        this.numerator = pass.numbers(request.columns().get(0));
        this.denominator = pass.numbers(request.columns().get(1));
        this.weights = pass.weights();
        this.tally = tally;
        this.first = tally.addTerm();
        tally.setTerm(first, y);
        tally.setTerm(tally.addTerm(), x);
    }

    @Override
    public boolean isComplete(int row) {
        return !Double.isNaN(numerator.values()[row])
                && !Double.isNaN(denominator.values()[row]);
    }

    @Override
    public void read(int rows, int[] domains, int count) {
        double[] sums = moments.forDomains(count);
        double[] full = weights.full();
        double[] above = numerator.values();
        double[] below = denominator.values();
        pivots.settle(rows, domains, count, above, below);
        double[] guesses = pivots.values();
        for (int i = 0; i < rows; i++) {
            int domain = domains[i];
            boolean both = domain >= 0 && !Double.isNaN(above[i]) && !Double.isNaN(below[i]);
            double under = both ? below[i] : 0;
            double over = both ? above[i] - guesses[domain] * under : 0;
            double weight = full[i];
            y[i] = over;
            x[i] = under;
            if (both && weight != 0) {
                int at = domain * WIDTH;
                sums[at]++;
                sums[at + 1] += weight;
                sums[at + 2] += weight * over * over;
                sums[at + 3] += weight * under * over;
                sums[at + 4] += weight * under * under;
            }
        }
    }

    @Override
    public List<Finding> findings(int domain) {
        Series below = Series.total(tally, domain, first + 1);
        Quotient quotient = new Quotient(pivots.values()[domain], Series.total(tally, domain, first), below);
        long rows = (long) moments.get(domain, 0);
        double base = moments.get(domain, 1);
        double ratio = quotient.above().value(0) / below.value(0);
        double residuals =
                moments.get(domain, 2) - 2 * ratio * moments.get(domain, 3) + ratio * ratio * moments.get(domain, 4);
        double known = residuals < ROUNDING * moments.get(domain, 2) ? Double.NaN : residuals;
        return List.of(
                Finding.of(quotient.series(), rows, base, known * base / (below.value(0) * below.value(0) * (rows - 1)))
                        .madeOf(quotient));
    }
}
