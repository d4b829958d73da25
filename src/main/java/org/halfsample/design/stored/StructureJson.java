package org.halfsample.design.stored;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.halfsample.design.sample.KeyColumns;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.sample.VarianceStratum;

/** The strata and PSUs in a design file. */
final class StructureJson {
    private StructureJson() {}

    static void write(SampleStructure structure, ObjectNode json) {
        KeyColumns columns = structure.columns();
        putNames(json, "strata", columns.strata());
        putNames(json, "psu", columns.psu());
        json.put("id", columns.id()).put("secondStage", columns.secondStage());
        structure.notes().forEach(json.putArray("notes")::add);
        ArrayNode strata = json.putArray("varianceStrata");
        structure.strata().forEach(stratum -> write(stratum, strata.addObject()));
        PsusJson.write(structure.psus(), json);
    }

    private static void putNames(ObjectNode json, String entry, List<String> names) {
        if (names.size() > 1) {
            names.forEach(json.putArray(entry)::add);
        } else {
            json.put(entry, names.isEmpty() ? null : names.get(0));
        }
    }

    private static void write(VarianceStratum stratum, ObjectNode entry) {
        entry.put("label", stratum.label())
                .put("treatment", stratum.treatment())
                .put("fraction", stratum.fraction());
        if (stratum.scale() != 1 || stratum.isLone()) {
            entry.put("scale", stratum.scale());
        }
        if (stratum.isSecondStage()) {
            entry.put("parent", stratum.parent());
        }
        stratum.sizes().forEach(entry.putArray("unitSizes")::add);
    }

    static SampleStructure read(Field json) {
        KeyColumns columns = new KeyColumns(
                json.names("strata"), json.names("psu"), json.textOrNull("id"), json.textOrNull("secondStage"));
        List<VarianceStratum> strata = new ArrayList<>();
        int units = 0;
        for (Field entry : json.get("varianceStrata").items()) {
            VarianceStratum stratum = stratum(entry, units);
            strata.add(stratum);
            units += stratum.units();
        }
        // The PSUs that each unit still lacks. A second stage stands for one of its parent's.
        int[] lacking = new int[units];
        for (VarianceStratum stratum : strata) {
            for (int g = 0; g < stratum.units(); g++) {
                lacking[stratum.first() + g] = stratum.sizes().get(g);
            }
            if (stratum.isSecondStage()) {
                lacking[stratum.parent()]--;
            }
        }
        return new SampleStructure(
                columns,
                PsusJson.read(json, columns, lacking),
                strata,
                json.get("notes").texts());
    }

    private static VarianceStratum stratum(Field entry, int first) {
        int[] sizes = entry.get("unitSizes").wholes(1, SampleStructure.MAX_PSUS);
        boolean mayBeLone = entry.has("scale") && !entry.has("parent");
        entry.require(sizes.length >= (mayBeLone ? 1 : 2), "has fewer than two units");
        double scale = entry.has("scale") ? entry.get("scale").number() : 1;
        entry.require(scale > 0 || (scale == 0 && sizes.length == 1), "has no positive scale");
        return new VarianceStratum(
                entry.get("label").text(),
                entry.get("treatment").text(),
                first,
                Arrays.stream(sizes).boxed().toList(),
                entry.get("fraction").fraction(),
                scale,
                entry.has("parent") ? entry.get("parent").whole(0, first - 1) : VarianceStratum.NO_PARENT);
    }
}
