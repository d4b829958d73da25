package org.halfsample.estimate;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.halfsample.analysis.Report;
import org.halfsample.replicate.AnalysisResults;
import org.halfsample.replicate.ResultBuilder;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.DesignEffects;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.ResultChecks;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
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

    private static final ResultChecks.Causes STANDARDISED = ResultChecks.Causes.of(
            "A standardised estimate needs rows in every class of the standard, and its note names"
                    + " those that have none. Merge classes.");

    private static final ResultChecks.Causes OF_INCOMES = ResultChecks.Causes.of(
            "The group has too few rows with a value and a weight, or a denominator is not positive, such as the total"
                    + " income, the bottom's share of it or the poverty line.");

    private final Estimates spec;
    private final EstimateSchemas schemas;
    private final Variance variance;
    private final RowKeys keys;
    private final List<ResultRow> rows;
    private final List<ResultRow> rests;
    private final AnalysisResults results;

    EstimateResults(Estimates spec, EstimateSchemas schemas, List<Findings> findings, Report report) {
        this.spec = spec;
        this.schemas = schemas;
        this.variance = report.variance();
        this.keys = new RowKeys(spec);
        List<Request> requests = spec.requests();
        this.rows = chosenLevels(
                ResultRow.pool(findings.stream().map(Findings::groups).toList(), requests, variance));
        this.rests = ResultRow.pool(findings.stream().map(Findings::rests).toList(), requests, variance);
        ResultBuilder table = report.table(schemas.ofEstimates(), spec.by().size(), causes());
        Proportions proportions = new Proportions(variance, report.confidence());
        rows.forEach(row -> add(
                table, spec.isWithoutReplacement() ? row.withoutReplacement() : row, report.confidence(), proportions));
        if (spec.isWithoutReplacement() && rows.stream().anyMatch(row -> row.rows() > 0 && row.base() <= row.rows())) {
            report.warn(DesignEffects.SMALL_WEIGHTS);
        }
        this.results = table.build();
        if (report.design().isJackknife()) {
            warnOfQuantiles(report);
        }
    }

    private ResultChecks.Causes causes() {
        if (spec.standard() != null) {
            return STANDARDISED;
        }
        return spec.asksFor(Statistic::isOfIncomes) && !spec.asksFor(Statistic.QUANTILE::equals) ? OF_INCOMES : CAUSES;
    }

    private void warnOfQuantiles(Report report) {
        if (!spec.inequality().povertyShares().isEmpty()
                && spec.asksFor(statistic -> statistic.isPoverty() || statistic == Statistic.POVERTY_THRESHOLD)) {
            report.warn("A relative poverty line rests on the median, whose variance the jackknife does not estimate"
                    + " consistently. Use linearisation, half-samples or the bootstrap.");
        }
        if (spec.quantileVariance() == QuantileVariance.REPLICATE && spec.asksFor(Statistic.QUANTILE::equals)) {
            report.warn("The jackknife's variance of a quantile is inconsistent: it does not improve with the sample's"
                    + " size. Use Woodruff's interval, half-samples or the bootstrap.");
        }
    }

    private List<ResultRow> chosenLevels(List<ResultRow> all) {
        if (spec.levels().isEmpty()) {
            return all;
        }
        Predicate<ResultRow> chosen = row -> !statistic(row).isCategorical()
                || spec.levels().stream()
                        .anyMatch(level -> RowKeys.isNamed(row.key().level(), level));
        all.stream()
                .collect(Collectors.groupingBy(row -> row.key().request(), TreeMap::new, Collectors.toList()))
                .forEach((request, own) -> {
                    if (own.stream().noneMatch(chosen)) {
                        throw new InputException(
                                "Column '" + spec.requests().get(request).variable()
                                        + "' has none of the chosen categories; it has "
                                        + Phrases.list(own.stream()
                                                .map(row -> row.key().level())
                                                .distinct()
                                                .toList()) + ".",
                                "Choose one of those too " + Setting.LEVELS.hint() + ".");
                    }
                });
        return all.stream().filter(chosen).toList();
    }

    private Statistic statistic(ResultRow row) {
        return keys.statistic(row.key());
    }

    private void add(ResultBuilder table, ResultRow row, Confidence confidence, Proportions proportions) {
        boolean proportion =
                statistic(row).isProportion() && !Double.isNaN(row.estimate().value());
        Proportions.Verdict verdict =
                proportion ? proportions.judge(spec.proportionInterval(), row.estimate(), row.sample()) : null;
        Estimate estimate = verdict == null ? row.estimate() : verdict.estimate();
        Interval interval = verdict == null ? row.interval() : verdict.interval();
        interval = interval == null ? confidence.around(estimate) : interval;
        double cv = estimate.value() == 0 ? Double.NaN : estimate.se() / Math.abs(estimate.value());
        double deff = estimate.designEffect(row.srsVariance());
        double factor = keys.factor(row.key());
        table.add(
                new ResultBuilder.Traits(zero(row), lacksWoodruff(row) ? 0 : estimate.failed()),
                keys.all(row.key()),
                estimate.times(factor),
                interval.map(limit -> factor * limit),
                row.rows(),
                cv,
                row.base(),
                deff,
                Math.sqrt(deff),
                deff > 0 ? row.rows() / deff : Double.NaN,
                factor * Math.sqrt(row.srsVariance()),
                cv * cv,
                verdict == null ? null : verdict.reliability().words());
        table.note(row.note());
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
        boolean allOrNone =
                (value == 0 && (statistic(row).isCategorical() || statistic(row).isPoverty()))
                        || (value == 1 && statistic(row).isProportion());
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
     * {@return the first group's estimate less the second's, for every pair of groups or as {@link
     * Estimates#withComparison} says, with a t test}
     *
     * @throws InputException if there are no grouping columns, or more than 500,000 pairs
     */
    public Table differences() {
        if (spec.by().isEmpty()) {
            throw new InputException(
                    "There are no groups to compare.", "Choose grouping columns " + Setting.GROUPS.hint() + ".");
        }
        return new Differences(variance, spec, keys, schemas.differences()).of(rows, rests);
    }

    /**
     * {@return the linear and the quadratic trend over the groups of the column of {@link Estimates#withTrend}, within
     * each group of the other columns, with t tests}
     *
     * @throws InputException if no such column was chosen, or it has only one group
     */
    public Table trends() {
        String column = spec.trend();
        if (column == null) {
            throw new InputException(
                    "No column is chosen for the trends.",
                    "Choose one of the grouping columns " + Setting.TREND.hint() + ".");
        }
        return new Trends(variance, keys, new Confidence(spec.scope().confidence()), column, schemas.trends()).of(rows);
    }

    /**
     * {@return the Lorenz ordinates as curves from (0, 0) to (1, 1), along the numeric column {@code population_share}}
     *
     * @throws InputException if {@link Statistic#LORENZ} was not asked for
     */
    public Table lorenzCurve() {
        if (!spec.asksFor(Statistic.LORENZ::equals)) {
            throw new InputException(
                    "No Lorenz curve is asked for.", "Choose its variable " + Setting.LORENZ_CURVE.hint() + ".");
        }
        Confidence confidence = new Confidence(spec.scope().confidence());
        return new LorenzCurve(keys, confidence, variance.replicates(), schemas.lorenzCurve()).of(rows);
    }

    /** {@return the estimates with their replicates and covariances, in the form that every analysis gives them} */
    public AnalysisResults results() {
        return results;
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
