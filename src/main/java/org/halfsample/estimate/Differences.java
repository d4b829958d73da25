package org.halfsample.estimate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.ResultChecks;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.numerics.RowOrder;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/** Compares every pair of groups. The replicates of a difference carry the covariance of its two sides. */
final class Differences {
    private static final long MOST_PAIRS = 500_000;

    private final Variance variance;
    private final Confidence confidence;
    private final boolean holm;
    private final Table.Builder table;

    Differences(Variance variance, Estimates spec, Schema schema) {
        this.variance = variance;
        this.confidence = new Confidence(spec.scope().confidence());
        this.holm = spec.holm();
        this.table = Table.builder(schema);
    }

    Table of(List<ResultRow> rows, Function<ResultKey, List<Label>> keys) {
        Map<ResultKey, List<ResultRow>> families = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.key().acrossDomains(), LinkedHashMap::new, Collectors.toList()));
        long pairs = families.values().stream()
                .mapToLong(family -> family.size() * (family.size() - 1L) / 2)
                .sum();
        if (pairs > MOST_PAIRS) {
            throw new InputException(
                    "There would be " + Phrases.whole(pairs) + " differences, and the limit is "
                            + Phrases.whole(MOST_PAIRS) + ".",
                    "Compare fewer groups or variables at a time.");
        }
        families.forEach((key, family) -> compare(keys.apply(key), family));
        return table.build();
    }

    private void compare(List<Label> key, List<ResultRow> family) {
        double[][] covariances =
                variance.covariances(family.stream().map(ResultRow::estimate).toList());
        List<Pair> pairs = new ArrayList<>();
        for (int a = 0; a < family.size(); a++) {
            for (int b = a + 1; b < family.size(); b++) {
                Estimate first = family.get(a).estimate();
                Estimate second = family.get(b).estimate();
                Estimate found = variance.estimate(first.minus(second));
                boolean known = !Double.isNaN(first.se() + second.se());
                Estimate difference = new Estimate(
                        List.of(), found.value(), known ? found.se() : Double.NaN, found.df(), found.failed());
                double covariance = known ? covariances[a][b] : Double.NaN;
                pairs.add(new Pair(
                        name(family.get(a)),
                        name(family.get(b)),
                        difference,
                        covariance,
                        difference.pValue(),
                        note(first, second, difference)));
            }
        }
        double[] adjusted = holm(pairs.stream().mapToDouble(Pair::p).toArray());
        for (int i = 0; i < pairs.size(); i++) {
            Pair pair = pairs.get(i);
            Estimate difference = pair.difference();
            Interval interval = confidence.around(difference);
            List<@Nullable Object> figures = new ArrayList<>(List.of(
                    pair.first(),
                    pair.second(),
                    difference.value(),
                    difference.se(),
                    difference.df(),
                    interval.low(),
                    interval.high(),
                    pair.covariance(),
                    difference.t(),
                    pair.p()));
            if (holm) {
                figures.add(adjusted[i]);
            }
            figures.add(pair.note().isEmpty() ? null : pair.note());
            table.add(key, figures.toArray());
        }
    }

    private String note(Estimate first, Estimate second, Estimate difference) {
        if (!Double.isNaN(difference.value()) && Double.isNaN(first.se() + second.se())) {
            return "no standard error: one of the two estimates has none";
        }
        String own = ResultChecks.note(difference, ResultChecks.Zero.UNEXPLAINED, variance.replicates());
        return own.isEmpty() && (first.se() == 0 || second.se() == 0)
                ? "one of the two estimates has a standard error of 0"
                : own;
    }

    private static String name(ResultRow row) {
        return row.key().domain().stream().map(Label::shown).collect(Collectors.joining(", "));
    }

    /** Holm's (1979) step-down adjustment, among the p-values that are known. */
    private static double[] holm(double[] p) {
        int[] order = RowOrder.byValue(
                IntStream.range(0, p.length).filter(i -> !Double.isNaN(p[i])).toArray(), p);
        double[] adjusted = p.clone();
        double highest = 0;
        for (int rank = 0; rank < order.length; rank++) {
            highest = Math.max(highest, Math.min(1, (order.length - rank) * p[order[rank]]));
            adjusted[order[rank]] = highest;
        }
        return adjusted;
    }

    private record Pair(String first, String second, Estimate difference, double covariance, double p, String note) {}
}
