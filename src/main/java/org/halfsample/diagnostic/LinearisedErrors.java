package org.halfsample.diagnostic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Scan;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;

/** The linearised standard errors in a table of estimates, under the estimates' keys. */
final class LinearisedErrors {
    static final LinearisedErrors NONE = new LinearisedErrors(Map.of());

    private final Map<List<Label>, Figures> byKey;

    private LinearisedErrors(Map<List<Label>, Figures> byKey) {
        this.byKey = byKey;
    }

    /** An estimate, its linearised standard error, and the replicated one over that; NaN if they are unknown. */
    record Figures(double estimate, double se, double ratio) {
        static final Figures UNKNOWN = new Figures(Double.NaN, Double.NaN, Double.NaN);
    }

    static void check(Schema estimates, List<String> keys) {
        if (!estimates.names().containsAll(List.of("estimate", "se_linearised", "se_ratio"))) {
            throw new InputException(
                    "The table of estimates has no linearised standard errors.",
                    "Ask the analysis for them " + Setting.LINEARISED_ERRORS.hint() + ".");
        }
        keys.forEach(estimates::indexOf);
    }

    static LinearisedErrors read(DataSource estimates, List<String> keys, Execution execution) {
        check(estimates.schema(), keys);
        Scan scan = new Scan(estimates);
        List<LabelColumn> labels = keys.stream().map(scan::labelsInAnySpelling).toList();
        NumberColumn values = scan.numbers("estimate");
        NumberColumn errors = scan.numbers("se_linearised");
        NumberColumn ratios = scan.numbers("se_ratio");
        Map<List<Label>, Figures> byKey = new HashMap<>();
        scan.run(
                execution,
                "The table of estimates",
                rows -> IntStream.range(0, rows)
                        .forEach(row -> byKey.put(
                                labels.stream().map(column -> column.at(row)).toList(),
                                new Figures(values.values()[row], errors.values()[row], ratios.values()[row]))));
        return new LinearisedErrors(byKey);
    }

    /**
     * Those of an estimate. They are unknown if the table has another value for it, as after a change to the
     * replicates.
     */
    Figures of(List<Label> key, double estimate) {
        Figures found = byKey.getOrDefault(key, Figures.UNKNOWN);
        return Math.abs(found.estimate() - estimate) <= 1e-9 * Math.abs(estimate) ? found : Figures.UNKNOWN;
    }
}
