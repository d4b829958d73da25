package org.halfsample.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.EstimateSet;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/** The tables that {@link Estimates} gives. All but the first are made when they are asked for. */
public final class EstimateResults {
    private final Estimates spec;
    private final EstimateSchemas schemas;
    private final Variance variance;
    private final List<Request> requests;
    private final List<String> by;
    private final List<List<String>> groupings;
    private final List<ResultRow> rows;
    private final EstimateSet set;
    private final Table estimates;

    EstimateResults(
            Estimates spec, EstimateSchemas schemas, Variance variance, List<Map<ResultKey, Finding>> findings) {
        this.spec = spec;
        this.schemas = schemas;
        this.variance = variance;
        this.requests = spec.requests();
        this.by = spec.by();
        this.groupings = spec.groupings();
        this.rows = ResultRow.pool(findings, requests, variance);
        Table.Builder keys = Table.builder(schemas.keys());
        Table.Builder table = Table.builder(schemas.estimates());
        Confidence confidence = new Confidence(spec.confidence);
        Proportions proportions = new Proportions(confidence);
        for (ResultRow row : rows) {
            List<Label> key = Stream.concat(groups(row.key()), ownKeys(row.key()).stream())
                    .toList();
            keys.add(key.toArray());
            table.add(key, figures(row, confidence, proportions));
        }
        this.set = new EstimateSet(
                keys.build(),
                by.size(),
                rows.stream().map(ResultRow::estimate).toList(),
                variance,
                spec.imputations.isPresent());
        this.estimates = table.build();
    }

    private Stream<Label> groups(ResultKey key) {
        List<String> used = groupings.get(key.grouping());
        return by.stream()
                .map(column -> used.contains(column) ? key.domain().get(used.indexOf(column)) : Label.MISSING);
    }

    private List<Label> ownKeys(ResultKey key) {
        Request request = requests.get(key.request());
        List<Label> keys = new ArrayList<>();
        if (spec.subtotals) {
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

    private @Nullable Object[] figures(ResultRow row, Confidence confidence, Proportions proportions) {
        Estimate estimate = row.estimate();
        boolean proportion = statistic(row) == Statistic.PROPORTION && !Double.isNaN(estimate.value());
        Interval interval =
                proportion ? proportions.interval(spec.proportionInterval, estimate, row.rows()) : row.interval();
        interval = interval == null ? confidence.around(estimate) : interval;
        double cv = estimate.value() == 0 ? Double.NaN : estimate.se() / Math.abs(estimate.value());
        double deff = row.deff();
        return new @Nullable Object[] {
            estimate.value(),
            estimate.se(),
            estimate.df(),
            interval.low(),
            interval.high(),
            row.rows(),
            cv,
            row.base(),
            deff,
            Math.sqrt(deff),
            deff > 0 ? row.rows() / deff : Double.NaN,
            Math.sqrt(row.srsVariance()),
            cv * cv,
            proportion ? proportions.reliability(estimate, row.rows()) : null,
            lacksWoodruff(row) ? 0 : estimate.failed()
        };
    }

    private boolean lacksWoodruff(ResultRow row) {
        return statistic(row) == Statistic.QUANTILE
                && spec.quantileVariance == QuantileVariance.WOODRUFF
                && row.estimate().failed() == variance.replicates();
    }

    List<String> warnings() {
        return Stream.of(
                        set.warning(
                                row -> Double.isNaN(rows.get(row).estimate().value()),
                                "is missing",
                                "are missing",
                                "The group has too few rows with a value and a weight, or the denominator is 0."),
                        set.failureWarning(),
                        set.warning(
                                row -> rows.get(row).estimate().failed() == variance.replicates(),
                                "has no standard error",
                                "have no standard error",
                                "Such an estimate is undefined in every replicate, or is a quantile so near an end that"
                                        + " Woodruff's interval leaves the data."),
                        set.zeroWarning(row -> !isAllOrNothing(rows.get(row))))
                .flatMap(Optional::stream)
                .toList();
    }

    private boolean isAllOrNothing(ResultRow row) {
        return statistic(row).isCategorical() && row.srsVariance() == 0;
    }

    /** A row for each group, variable, statistic and level. */
    public Table estimates() {
        return estimates;
    }

    /** Every estimate in every replicate, where replicate 0 is the full sample. */
    public DataSource replicates() {
        return set.replicates();
    }

    /** The first group's estimate less the second's, for every pair of groups, with a t test. */
    public Table differences() {
        if (by.isEmpty()) {
            throw new InputException(
                    "There are no groups to compare.", "Choose grouping columns " + Setting.GROUPS.hint() + ".");
        }
        return new Differences(variance, spec, schemas.differences()).of(rows, this::ownKeys);
    }

    /** The covariance matrix of the estimates, a row for each of its cells. */
    public Table covariances() {
        return set.covariances();
    }
}
