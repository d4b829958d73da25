package org.halfsample.design;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.halfsample.design.sample.KeyColumns;
import org.halfsample.design.sample.Psu;
import org.halfsample.design.sample.PsuKey;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.table.Label;
import org.halfsample.table.NearLabels;
import org.jspecify.annotations.Nullable;

/** Warns of strata and PSUs that only letter case or spaces tell apart. Units of different strata are not compared. */
final class NearUnits {
    private NearUnits() {}

    static List<String> warnings(SampleStructure structure) {
        KeyColumns columns = structure.columns();
        List<PsuKey> keys = structure.psus().stream().map(Psu::key).toList();
        List<String> warnings = new ArrayList<>();
        warnings.addAll(warnings(columns.strata(), "strata", keys, PsuKey::stratum, key -> ""));
        warnings.addAll(warnings(columns.psu(), "PSUs", keys, PsuKey::psu, PsuKey::stratum));
        warnings.addAll(warnings(columns.secondStage(), "units", keys, PsuKey::secondStage, PsuKey::whole));
        return warnings;
    }

    private static List<String> warnings(
            @Nullable String column,
            String things,
            List<PsuKey> keys,
            Function<PsuKey, Label> label,
            Function<PsuKey, Object> within) {
        if (column == null) {
            return List.of();
        }
        List<Label> near = keys.stream()
                .collect(Collectors.groupingBy(within, Collectors.mapping(label, Collectors.toSet())))
                .values()
                .stream()
                .flatMap(labels -> NearLabels.find(labels).stream())
                .flatMap(List::stream)
                .toList();
        return NearLabels.warning(column, near, things).stream().toList();
    }
}
