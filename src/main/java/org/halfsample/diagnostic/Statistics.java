package org.halfsample.diagnostic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.ReplicateTable;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.Column;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Schema;

/** Reads a table of replicate estimates as one series for each key. */
final class Statistics {
    private Statistics() {}

    /** Imputations are averaged, with a warning, because what varies between them is no matter of the replicates. */
    static Outcome<Map<List<Label>, Series>> read(
            ReplicateTable how, DataSource table, SurveyDesign design, Execution execution) {
        Map<List<Label>, List<Series>> found = how.read(table, design.rule().replicates(), execution);
        Map<List<Label>, Series> averaged = new LinkedHashMap<>();
        found.forEach((key, own) -> averaged.put(
                key,
                Series.of(
                        0,
                        design.replicates(),
                        r -> own.stream().mapToDouble(series -> series.value(r)).sum() / own.size())));
        boolean imputed = found.values().stream().anyMatch(own -> own.size() > 1);
        return new Outcome<>(
                averaged,
                imputed
                        ? List.of("The imputations were averaged in each replicate, so the variation between them"
                                + " is left out.")
                        : List.of());
    }

    /** The key columns, then these, none of whose names collide. */
    static Schema schema(List<Column> keys, List<Column> own) {
        return Schema.grouped(keys, own, List.of());
    }
}
