package org.halfsample.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.halfsample.analysis.Report;
import org.halfsample.replicate.AnalysisResults;
import org.halfsample.replicate.ResultBuilder;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.ResultChecks;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;
import org.halfsample.table.Table;

/** The tables that {@link Estimates} gives. All but the first are made when they are asked for. */
public final class EstimateResults {
    private static final ResultChecks.Causes CAUSES = new ResultChecks.Causes(
            "The group has too few rows with a value and a weight, or the denominator is 0.",
            "Such an estimate is undefined in every replicate, or is a quantile so near an end that Woodruff's interval"
                    + " leaves the data.",
            "Such an estimate is a quantile so near an end that Woodruff's interval leaves the data.");

    private final Estimates spec;
    private final EstimateSchemas schemas;
    private final Variance variance;
    private final List<Request> requests;
    private final List<String> by;
    private final List<List<String>> groupings;
    private final List<ResultRow> rows;
    private final AnalysisResults results;

    EstimateResults(Estimates spec, EstimateSchemas schemas, List<Map<ResultKey, Finding>> findings, Report report) {
        this.spec = spec;
        this.schemas = schemas;
        this.variance = report.variance();
        this.requests = spec.requests();
        this.by = spec.by();
        this.groupings = spec.groupings();
        this.rows = ResultRow.pool(findings, requests, variance);
        ResultBuilder table = report.table(schemas.ofEstimates(), by.size(), CAUSES);
        Proportions proportions = new Proportions(variance, report.confidence());
        rows.forEach(row -> add(table, row, report.confidence(), proportions));
        this.results = table.build();
        if (spec.quantileVariance() == QuantileVariance.REPLICATE
                && report.design().isJackknife()
                && requests.stream().anyMatch(request -> request.statistic() == Statistic.QUANTILE)) {
            report.warn("The jackknife's variance of a quantile is inconsistent: it does not improve with the sample's"
                    + " size. Use Woodruff's interval, half-samples or the bootstrap.");
        }
    }

    private Stream<Label> groups(ResultKey key) {
        List<String> used = groupings.get(key.grouping());
        return by.stream()
                .map(column -> used.contains(column) ? key.domain().get(used.indexOf(column)) : Label.MISSING);
    }

    private List<Label> ownKeys(ResultKey key) {
        Request request = requests.get(key.request());
        List<Label> keys = new ArrayList<>();
        if (spec.subtotals()) {
            List<String> used = groupings.get(key.grouping());
            keys.add(Label.of(
                    by.stream().filter(column -> !used.contains(column)).collect(Collectors.joining(", "))));
        }
        keys.addAll(List.of(Label.of(request.variable()), Label.of(Phrases.keyword(request.statistic())), key.level()));
        return keys;
    }

    private Statistic statistic(ResultRow row) {
        return requests.get(row.key().request()).statistic();
    }

    private void add(ResultBuilder table, ResultRow row, Confidence confidence, Proportions proportions) {
        boolean proportion = statistic(row) == Statistic.PROPORTION
                && !Double.isNaN(row.estimate().value());
        Proportions.Verdict verdict =
                proportion ? proportions.judge(spec.proportionInterval(), row.estimate(), row.rows()) : null;
        Estimate estimate = verdict == null ? row.estimate() : verdict.estimate();
        Interval interval = verdict == null ? row.interval() : verdict.interval();
        interval = interval == null ? confidence.around(estimate) : interval;
        double cv = estimate.value() == 0 ? Double.NaN : estimate.se() / Math.abs(estimate.value());
        double deff = row.deff();
        table.add(
                new ResultBuilder.Traits(zero(row), lacksWoodruff(row) ? 0 : estimate.failed()),
                Stream.concat(groups(row.key()), ownKeys(row.key()).stream()).toList(),
                estimate,
                interval,
                row.rows(),
                cv,
                row.base(),
                deff,
                Math.sqrt(deff),
                deff > 0 ? row.rows() / deff : Double.NaN,
                Math.sqrt(row.srsVariance()),
                cv * cv,
                verdict == null ? null : verdict.reliability().words());
        if (verdict != null) {
            verdict.cautions().forEach(table::note);
        }
    }

    private boolean lacksWoodruff(ResultRow row) {
        return statistic(row) == Statistic.QUANTILE
                && spec.quantileVariance() == QuantileVariance.WOODRUFF
                && row.estimate().failed() == variance.replicates();
    }

    private ResultChecks.Zero zero(ResultRow row) {
        double value = row.estimate().value();
        boolean allOrNone = statistic(row).isCategorical()
                && (value == 0 || (value == 1 && statistic(row) == Statistic.PROPORTION));
        return allOrNone ? ResultChecks.Zero.ALL_OR_NONE : ResultChecks.Zero.UNEXPLAINED;
    }

    /** {@return a row for each group, variable, statistic and level} */
    public Table estimates() {
        return results.estimates();
    }

    /** {@return every estimate in every replicate, where replicate 0 is the full sample} */
    public DataSource replicates() {
        return results.replicates();
    }

    /**
     * {@return the first group's estimate less the second's, for every pair of groups, with a t test}
     *
     * @throws InputException if there are no grouping columns, or more than 500,000 pairs
     */
    public Table differences() {
        if (by.isEmpty()) {
            throw new InputException(
                    "There are no groups to compare.", "Choose grouping columns " + Setting.GROUPS.hint() + ".");
        }
        return new Differences(variance, spec, schemas.differences()).of(rows, this::ownKeys);
    }

    /**
     * {@return the covariance matrix of the estimates, a row for each of its cells}
     *
     * @throws InputException if there are more than 1,000 estimates
     */
    public Table covariances() {
        return results.covariances();
    }
}
