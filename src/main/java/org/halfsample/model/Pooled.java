package org.halfsample.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.halfsample.analysis.Report;
import org.halfsample.model.fit.Figure;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;

/**
 * A statistic of a model, with the imputations combined.
 *
 * @param key the domain's labels, and then the statistic's own
 * @param estimate the estimate
 * @param rows the rows behind it
 * @param srsVariance its variance under simple random sampling
 * @param partial whether some imputations lack it
 */
@Internal
public record Pooled(List<Label> key, Estimate estimate, long rows, double srsVariance, boolean partial) {
    /** The columns of {@link #deff()} and its root. */
    static final List<Column> EFFECTS = Column.all(ColumnType.DOUBLE, "deff", "deft");

    /** Combines figures of equal keys. One that some imputation lacks is undefined. */
    public static List<Pooled> of(List<List<Figure>> imputations, Variance variance) {
        Map<List<Label>, List<Figure>> byKey =
                imputations.stream().flatMap(List::stream).collect(Collectors.groupingBy(Figure::key));
        List<Pooled> pooled = new ArrayList<>();
        order(imputations).forEach(key -> {
            List<Figure> figures = Objects.requireNonNull(byKey.get(key));
            List<Series> series = figures.size() == imputations.size()
                    ? figures.stream().map(Figure::series).toList()
                    : Collections.nCopies(imputations.size(), Series.undefined(variance.replicates()));
            pooled.add(new Pooled(
                    key,
                    variance.estimate(series),
                    Math.round(
                            figures.stream().mapToLong(Figure::rows).average().orElseThrow()),
                    figures.stream().mapToDouble(Figure::srsVariance).average().orElseThrow(),
                    figures.size() < imputations.size()));
        });
        return pooled;
    }

    static Map<List<Label>, Estimate> byKey(List<Pooled> rows) {
        return rows.stream().collect(Collectors.toMap(Pooled::key, Pooled::estimate));
    }

    /** All keys. One that the earlier imputations lack follows the key that it follows in its own. */
    private static List<List<Label>> order(List<List<Figure>> imputations) {
        List<Label> end = List.of();
        Map<List<Label>, List<Label>> next = new HashMap<>(Map.of(end, end));
        for (List<Figure> figures : imputations) {
            List<Label> before = end;
            for (Figure figure : figures) {
                if (!next.containsKey(figure.key())) {
                    next.put(figure.key(), next.put(before, figure.key()));
                }
                before = figure.key();
            }
        }
        return Stream.iterate(next.get(end), key -> !end.equals(key), next::get).toList();
    }

    /** Warns of the figures that some imputations lack, given what names a key. */
    public static void warnOfPartial(List<Pooled> rows, Function<List<Label>, String> name, Report report) {
        List<String> partial = rows.stream()
                .filter(Pooled::partial)
                .map(Pooled::key)
                .map(name)
                .distinct()
                .toList();
        if (!partial.isEmpty()) {
            report.warn("Not every imputation has rows for " + Phrases.list(partial)
                    + ", which leaves no combined estimate there. Merge sparse categories to get one.");
        }
    }

    double deff() {
        return estimate.designEffect(srsVariance);
    }
}
