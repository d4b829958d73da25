package org.halfsample.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.analysis.Extents;
import org.halfsample.analysis.Pass;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.Reach;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.kernel.Influence;
import org.halfsample.replicate.kernel.KeptCodes;
import org.halfsample.replicate.kernel.KeptNumbers;
import org.halfsample.replicate.kernel.KeptWeights;
import org.halfsample.replicate.kernel.Memory;
import org.halfsample.replicate.kernel.UnitRows;
import org.halfsample.replicate.numerics.RowOrder;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Setting;

/**
 * Quantiles. The rows are sorted once for all replicates.
 *
 * <p>Woodruff's interval maps the t interval of the share at or below the quantile back to values, and the standard
 * error is its width over 2t. The shares' replicates, scaled to that standard error, give covariances. The design
 * effect is the share's.
 */
final class QuantileMeasure implements Measure {
    private static final int BYTES_PER_ROW = 32;

    private final Estimates spec;
    private final NumberColumn column;
    private final KeptWeights weights;
    private final Variance variance;
    private final Confidence confidence;
    private final double[] probabilities;
    private final KeptNumbers values = new KeptNumbers();
    private final KeptCodes domainOfRow = new KeptCodes();
    private final int[] batch = new int[Scan.BATCH_ROWS];
    private final List<InDomain> domains = new ArrayList<>();
    private final Extents extents;
    private int domainCount;
    private double[] sorted = {};
    private int[] order = {};
    private double[] full = {};

    QuantileMeasure(Estimates spec, Request request, Pass pass, Extents extents) {
        this.spec = spec;
        this.column = pass.numbers(request.columns().get(0));
        this.weights = pass.keepWeights("Finding quantiles", BYTES_PER_ROW);
        this.variance = pass.variance();
        this.extents = extents;
        if (variance.isLinearised() && spec.quantileVariance() == QuantileVariance.REPLICATE) {
            throw new InputException(
                    "The quantiles' standard errors are to come from replicates, and the design has none.",
                    "Use Woodruff's interval, or generate replicates " + Setting.REPLICATION_STEP.hint() + ".");
        }
        this.confidence = new Confidence(spec.scope().confidence());
        this.probabilities =
                spec.probabilities().stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Override
    public boolean isComplete(int row) {
        return !Double.isNaN(column.values()[row]);
    }

    @Override
    public void read(int rows, int[] cells, int count) {
        double[] numbers = column.values();
        for (int i = 0; i < rows; i++) {
            batch[i] = Double.isNaN(numbers[i]) ? -1 : cells[i];
        }
        values.add(numbers, rows);
        domainOfRow.add(batch, rows);
        domainCount = count;
    }

    @Override
    public void finish(Execution execution) {
        Memory.require(
                3.0 * Double.BYTES * domainCount * probabilities.length * variance.replicates(),
                () -> "The quantiles of " + Phrases.whole(domainCount) + " groups in every replicate",
                "Use fewer groups or probabilities.");
        KeptCodes.Runs runs =
                domainOfRow.group(RowOrder.byValue(domainOfRow.present(), values.values(), execution), domainCount);
        execution.stopIfCancelled();
        order = runs.rows();
        sorted = values.at(runs.rows());
        full = weights.full(runs.rows());
        for (int domain = 0; domain < domainCount; domain++) {
            int from = runs.start(domain);
            int to = runs.start(domain + 1);
            long rows = IntStream.range(from, to).filter(j -> full[j] != 0).count();
            domains.add(new InDomain(domain, from, to, rows));
        }
        execution.stopIfCancelled();
        domains.forEach(domain -> domain.take(0, domain.distribution, full));
        if (variance.isLinearised()) {
            return;
        }
        if (spec.quantileRule() != QuantileRule.STEP || !takeLumped(runs, execution)) {
            weights.visit(
                    runs.rows(),
                    execution,
                    () -> (r, replicate, times) ->
                            domains.forEach(domain -> domain.take(r, domain.distribution, replicate)));
        }
    }

    /** Tries the replicates on lumps of rows, and tells whether that found every quantile. */
    private boolean takeLumped(KeptCodes.Runs runs, Execution execution) {
        Lumps lumps = new Lumps(sorted);
        for (int d = 0; d < domainCount; d++) {
            InDomain domain = domains.get(d);
            lumps.add(
                    runs.start(d),
                    runs.start(d + 1),
                    Arrays.stream(domain.quantiles)
                            .mapToInt(own -> domain.distribution.positionOf(own[0]))
                            .toArray());
        }
        if (lumps.size() > sorted.length / 2) {
            return false;
        }
        List<Distribution> lumped = IntStream.range(0, domainCount)
                .mapToObj(d -> lumps.distribution(runs.start(d), runs.start(d + 1)))
                .toList();
        boolean visited = weights.visitSums(
                runs.rows(),
                lumps.lumpOfRow(),
                lumps.size(),
                execution,
                (sums, r) -> IntStream.range(0, domainCount)
                        .forEach(d -> domains.get(d).take(r, lumped.get(d), sums)));
        return visited
                && IntStream.range(0, domainCount)
                        .noneMatch(d -> Arrays.stream(domains.get(d).quantiles)
                                .flatMapToDouble(Arrays::stream)
                                .anyMatch(quantile -> !Double.isNaN(quantile)
                                        && lumps.isMixed(lumped.get(d).positionOf(quantile))));
    }

    @Override
    public List<Finding> findings(int domain) {
        return domains.get(domain).findings();
    }

    /** One domain's quantiles, and the shares at or below its full-sample ones, by probability and replicate. */
    private final class InDomain {
        private final Distribution distribution;
        private final int domain;
        private final int from;
        private final int to;
        private final long rows;
        private final double[][] quantiles = new double[probabilities.length][variance.replicates() + 1];
        private final double[][] shares = new double[probabilities.length][variance.replicates() + 1];

        private boolean fullRises;

        InDomain(int domain, int from, int to, long rows) {
            this.distribution = new Distribution(sorted, from, to, spec.quantileRule());
            this.domain = domain;
            this.from = from;
            this.to = to;
            this.rows = rows;
        }

        void take(int r, Distribution of, double[] replicate) {
            boolean rising = of.accumulate(replicate);
            if (r == 0) {
                fullRises = rising;
            }
            double[] found = of.quantiles(replicate, rising, probabilities);
            for (int k = 0; k < found.length; k++) {
                quantiles[k][r] = found[k];
                shares[k][r] = of.share(replicate, quantiles[k][0]);
            }
        }

        List<Finding> findings() {
            UnitRows byUnit = variance.isLinearised() ? weights.byUnit(Arrays.copyOfRange(order, from, to)) : null;
            return IntStream.range(0, probabilities.length)
                    .mapToObj(k -> finding(k, byUnit == null ? Influence.NONE : influenceOfShare(k, byUnit)))
                    .toList();
        }

        private Influence influenceOfShare(int k, UnitRows byUnit) {
            double size = distribution.total(full);
            return byUnit.total(j -> ((sorted[from + j] <= quantiles[k][0] ? 1 : 0) - shares[k][0]) / size);
        }

        private Finding finding(int k, Influence ofShare) {
            Series series = Series.of(quantiles[k])
                    .withVarianceOf(Arrays.stream(quantiles[k])
                            .map(value -> value - quantiles[k][0])
                            .toArray());
            Estimate share = variance.estimate(
                    List.of(Series.of(shares[k]).linearisedBy(ofShare).within(counted())));
            double deff = share.se() * share.se() * (rows - 1) / (share.value() * (1 - share.value()));
            Interval interval = null;
            // Where failed replicates leave the share without a standard error, they do so for the quantile too.
            if (share.failed() > 0 && Double.isNaN(share.se())) {
                series = series.withVarianceOf(shares[k]);
            } else if (spec.quantileVariance() == QuantileVariance.WOODRUFF) {
                interval = woodruff(share, quantiles[k][0]);
                double se = (interval.high() - interval.low()) / (2 * confidence.critical(share.df()));
                double slope = se / share.se();
                double[] linear = new double[shares[k].length];
                Arrays.setAll(linear, r -> slope * (shares[k][0] - shares[k][r]));
                series = series.withVarianceOf(linear).linearisedBy(ofShare.times(-slope));
            }
            double se = variance.estimate(List.of(series)).se();
            return new Finding(
                    Label.of(probabilities[k]), series, rows, distribution.total(full), se * se / deff, interval);
        }

        /** The rows' units, for the degrees of freedom. Those in one PSU are found out by the caller. */
        private Reach counted() {
            Reach reach = extents.of(domain).reach();
            return reach == Reach.ONE_PSU ? Reach.SEVERAL_PSUS : reach;
        }

        private Interval woodruff(Estimate share, double quantile) {
            if (!(share.se() > 0) || Double.isNaN(quantile)) {
                return new Interval(Double.NaN, Double.NaN);
            }
            Interval limits = confidence.around(share);
            double[] found = distribution.quantiles(full, fullRises, new double[] {limits.low(), limits.high()});
            return new Interval(found[0], found[1]);
        }
    }
}
