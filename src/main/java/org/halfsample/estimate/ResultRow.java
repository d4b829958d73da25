package org.halfsample.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.halfsample.replicate.inference.DesignEffects;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.jspecify.annotations.Nullable;

/**
 * One row of the results, with the imputations combined.
 *
 * @param key which row it is
 * @param estimate the estimate
 * @param rows the rows behind it
 * @param base the sum of their weights
 * @param srsVariance its variance under simple random sampling
 * @param interval its own interval, if that is not Student's
 * @param note what the findings caution of; empty if nothing
 * @param binomial that of its {@link Finding}s
 */
record ResultRow(
        ResultKey key,
        Estimate estimate,
        long rows,
        double base,
        double srsVariance,
        @Nullable Interval interval,
        String note,
        double binomial) {
    /** Combines the findings of all imputations, in the order of their keys. */
    static List<ResultRow> pool(List<Map<ResultKey, Finding>> imputations, List<Request> requests, Variance variance) {
        if (imputations.size() == 1) {
            return imputations.get(0).entrySet().stream()
                    .map(entry -> of(entry.getKey(), List.of(entry.getValue()), variance))
                    .toList();
        }
        List<Map<ResultKey, Finding>> siblings = imputations.stream()
                .map(found -> found.entrySet().stream()
                        .collect(Collectors.toMap(
                                entry -> entry.getKey().acrossLevels(), Map.Entry::getValue, (a, b) -> a)))
                .toList();
        List<ResultRow> rows = new ArrayList<>();
        for (ResultKey key : imputations.stream()
                .flatMap(found -> found.keySet().stream())
                .distinct()
                .sorted(ResultKey.ORDER)
                .toList()) {
            List<Finding> findings = new ArrayList<>();
            for (int m = 0; m < imputations.size(); m++) {
                Finding finding = imputations.get(m).get(key);
                Statistic statistic = requests.get(key.request()).statistic();
                findings.add(
                        finding != null
                                ? finding
                                : absent(statistic, siblings.get(m).get(key.acrossLevels()), variance.replicates()));
            }
            rows.add(of(key, findings, variance));
        }
        return rows;
    }

    /** An imputation that lacks a domain or a category has none of it. Its mean there is undefined. */
    private static Finding absent(Statistic statistic, @Nullable Finding sibling, int replicates) {
        if (sibling != null && statistic.isCategorical()) {
            return Finding.of(sibling.series().map(x -> 0 * x, x -> 0), sibling.rows(), sibling.base(), 0);
        }
        return Finding.of(
                statistic.isTotal() ? Series.constant(0, replicates) : Series.undefined(replicates), 0, 0, Double.NaN);
    }

    private static ResultRow of(ResultKey key, List<Finding> findings, Variance variance) {
        return new ResultRow(
                key,
                variance.estimate(findings.stream().map(Finding::series).toList()),
                Math.round(mean(findings, Finding::rows)),
                mean(findings, Finding::base),
                mean(findings, Finding::srsVariance),
                findings.size() == 1 ? findings.get(0).interval() : null,
                findings.stream()
                        .map(Finding::note)
                        .filter(note -> !note.isEmpty())
                        .findFirst()
                        .orElse(""),
                mean(findings, Finding::binomial));
    }

    /** The rows behind it, if it is a proportion. */
    Proportions.Sample sample() {
        return Double.isNaN(binomial)
                ? Proportions.Sample.of(estimate, rows)
                : new Proportions.Sample(rows, rows * binomial);
    }

    private static double mean(List<Finding> findings, ToDoubleFunction<Finding> figure) {
        double sum = 0;
        for (Finding finding : findings) {
            sum += figure.applyAsDouble(finding);
        }
        return sum / findings.size();
    }

    /**
     * The same row, compared with simple random sampling without replacement from as many units as its weights sum to.
     */
    ResultRow withoutReplacement() {
        return new ResultRow(
                key,
                estimate,
                rows,
                base,
                srsVariance * DesignEffects.correction(rows, base),
                interval,
                note,
                binomial);
    }
}
