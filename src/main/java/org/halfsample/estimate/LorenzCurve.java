package org.halfsample.estimate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.ResultChecks;
import org.halfsample.table.Label;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/** Lays the Lorenz ordinates out for drawing: along a numeric column, and with the curves' two ends. */
final class LorenzCurve {
    private final RowKeys keys;
    private final Confidence confidence;
    private final int replicates;
    private final Table.Builder table;

    LorenzCurve(RowKeys keys, Confidence confidence, int replicates, Schema schema) {
        this.keys = keys;
        this.confidence = confidence;
        this.replicates = replicates;
        this.table = Table.builder(schema);
    }

    Table of(List<ResultRow> rows) {
        rows.stream()
                .filter(row -> keys.statistic(row.key()) == Statistic.LORENZ)
                .collect(
                        Collectors.groupingBy(row -> row.key().acrossLevels(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::addCurve);
        return table.build();
    }

    private void addCurve(List<ResultRow> curve) {
        addEnd(curve.get(0), 0);
        for (ResultRow row : curve) {
            String note = ResultChecks.note(row.estimate(), ResultChecks.Zero.UNEXPLAINED, replicates);
            add(row, row.key().level().number(), confidence.figures(row.estimate()), note);
        }
        addEnd(curve.get(0), 1);
    }

    private void addEnd(ResultRow row, double share) {
        Estimate any = row.estimate();
        double end = Double.isNaN(any.value()) ? Double.NaN : share;
        add(row, share, List.of(end, 0 * end, any.df(), end, end), "");
    }

    private void add(ResultRow row, double share, List<?> inference, String note) {
        List<Label> labels = keys.all(row.key());
        List<@Nullable Object> figures = new ArrayList<>(List.of(share));
        figures.addAll(inference);
        figures.add(row.rows());
        figures.add(note.isEmpty() ? null : note);
        // The statistic and the level come last.
        table.add(labels.subList(0, labels.size() - 2), figures.toArray());
    }
}
