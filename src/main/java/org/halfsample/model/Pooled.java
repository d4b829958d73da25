package org.halfsample.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Label;

/**
 * A statistic of a model, with the imputations combined.
 *
 * @param key the domain's labels, and then the statistic's own
 * @param estimate the estimate
 * @param rows the rows behind it
 * @param srsVariance its variance under simple random sampling
 */
record Pooled(List<Label> key, Estimate estimate, long rows, double srsVariance) {
    /** The columns of {@link #deff()} and its root. */
    static final List<Column> EFFECTS = Column.all(ColumnType.DOUBLE, "deff", "deft");

    /** Combines figures of equal keys. One that some imputation lacks is undefined. */
    static List<Pooled> of(List<List<Figure>> imputations, Variance variance) {
        Map<List<Label>, List<Figure>> byKey = imputations.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Figure::key, LinkedHashMap::new, Collectors.toList()));
        List<Pooled> pooled = new ArrayList<>();
        byKey.forEach((key, figures) -> {
            List<Series> series = figures.size() == imputations.size()
                    ? figures.stream().map(Figure::series).toList()
                    : Collections.nCopies(imputations.size(), Series.undefined(variance.replicates()));
            pooled.add(new Pooled(
                    key,
                    variance.estimate(series),
                    Math.round(
                            figures.stream().mapToLong(Figure::rows).average().orElseThrow()),
                    figures.stream().mapToDouble(Figure::srsVariance).average().orElseThrow()));
        });
        return pooled;
    }

    double deff() {
        return estimate.designEffect(srsVariance);
    }
}
