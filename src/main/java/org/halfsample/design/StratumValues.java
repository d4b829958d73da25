package org.halfsample.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.halfsample.table.Grouping;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.jspecify.annotations.Nullable;

/** Reads the columns that describe whole strata: population size, certainty, and how to collapse. */
final class StratumValues {
    private final Sampling spec;
    private final Map<String, Grouping> pairs = new LinkedHashMap<>();
    private final Map<String, Map<Label, List<Label>>> values = new HashMap<>();
    private boolean fractions = true;

    StratumValues(Sampling spec, Scan scan) {
        this.spec = spec;
        if (spec.fpc() != null) {
            scan.numbers(spec.fpc());
        }
        Stream.of(spec.fpc(), spec.certainty(), spec.collapseBy(), spec.collapseWithin())
                .filter(Objects::nonNull)
                .forEach(column -> {
                    List<LabelColumn> columns = spec.keyColumns().strataIn(scan);
                    columns.add(scan.labels(column));
                    pairs.put(column, new Grouping(columns));
                });
    }

    void read(int rows) {
        pairs.values().forEach(grouping -> grouping.read(rows));
    }

    /** Sorts out what was read, after the last batch. */
    void collect() {
        pairs.forEach((column, grouping) -> {
            Map<Label, List<Label>> byStratum = new HashMap<>();
            for (int group : grouping.sorted()) {
                List<Label> labels = grouping.labels(group);
                Label value = labels.get(labels.size() - 1);
                byStratum
                        .computeIfAbsent(spec.keyColumns().stratum(labels), key -> new ArrayList<>())
                        .add(value);
                fractions &= !(column.equals(spec.fpc()) && value.number() > 1);
            }
            values.put(column, byStratum);
        });
    }

    SampledStratum stratum(Label label, int size, List<SampledUnit> psus, List<SampledUnit> parts) {
        double fraction = spec.fpc() == null ? 0 : fraction(spec.fpc(), label, size);
        boolean flagged = spec.certainty() != null && isCertain(spec.certainty(), label);
        return new SampledStratum(
                label,
                size,
                psus,
                parts,
                fraction,
                flagged || fraction == 1,
                of(spec.collapseBy(), label),
                of(spec.collapseWithin(), label));
    }

    private List<Label> of(@Nullable String column, Label stratum) {
        return values.getOrDefault(column, Map.of()).getOrDefault(stratum, List.of());
    }

    /** The one value that a stratum has in a column. */
    static Label only(List<Label> values, String column, Label stratum) {
        if (values.size() > 1 || values.get(0).isMissing()) {
            String what = values.size() > 1 ? "several values (" + Phrases.list(values) + ")" : "no value";
            throw new InputException(
                    "Column '" + column + "' has " + what + " in stratum " + stratum + ".",
                    "Give all rows of a stratum the same value.");
        }
        return values.get(0);
    }

    private double fraction(String column, Label stratum, int sampled) {
        double value = only(of(column, stratum), column, stratum).number();
        if (value < (fractions ? 0 : sampled)) {
            throw new InputException(
                    "The finite population correction (column '" + column + "') is " + Phrases.number(value)
                            + " in stratum " + stratum + ", where the sample has "
                            + Phrases.count(sampled, "PSU", "PSUs") + ".",
                    "Give the number of PSUs in the population in every stratum, or the sampling fraction"
                            + " in every one.");
        }
        return fractions ? value : sampled / value;
    }

    private boolean isCertain(String column, Label stratum) {
        List<Label> flags = of(column, stratum);
        if (flags.equals(List.of(Label.MISSING))) {
            return false;
        }
        Label flag = only(flags, column, stratum);
        if (flag.number() != 0 && flag.number() != 1) {
            throw new InputException(
                    "The certainty column '" + column + "' is " + flag + " in stratum " + stratum + ".",
                    "Use 1 or true for certainty strata, and 0, false or nothing for the others.");
        }
        return flag.number() == 1;
    }
}
