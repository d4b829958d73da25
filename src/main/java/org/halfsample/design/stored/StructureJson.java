package org.halfsample.design.stored;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.design.sample.KeyColumns;
import org.halfsample.design.sample.Psu;
import org.halfsample.design.sample.PsuKey;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.sample.VarianceStratum;
import org.halfsample.table.Label;

/** The strata and PSUs in a design file. */
final class StructureJson {
    private StructureJson() {}

    static void write(SampleStructure structure, ObjectNode json) {
        KeyColumns columns = structure.columns();
        json.put("strata", columns.strata())
                .put("psu", columns.psu())
                .put("id", columns.id())
                .put("secondStage", columns.secondStage());
        structure.notes().forEach(json.putArray("notes")::add);
        ArrayNode strata = json.putArray("varianceStrata");
        for (VarianceStratum stratum : structure.strata()) {
            ObjectNode entry = strata.addObject()
                    .put("label", stratum.label())
                    .put("treatment", stratum.treatment())
                    .put("fraction", stratum.fraction());
            stratum.sizes().forEach(entry.putArray("unitSizes")::add);
        }
        ArrayNode psus = json.putArray("psus");
        for (Psu psu : structure.psus()) {
            PsuKey key = psu.key();
            psus.addArray()
                    .add(key.stratum().text())
                    .add(key.psu().text())
                    .add(key.secondStage().text())
                    .add(psu.rows())
                    .add(psu.weight())
                    .add(psu.unit());
        }
    }

    static SampleStructure read(Field json) {
        KeyColumns columns = new KeyColumns(
                json.textOrNull("strata"),
                json.textOrNull("psu"),
                json.textOrNull("id"),
                json.textOrNull("secondStage"));
        List<VarianceStratum> strata = new ArrayList<>();
        List<Integer> sizes = new ArrayList<>();
        for (Field entry : json.get("varianceStrata").items()) {
            List<Integer> own = entry.get("unitSizes").items().stream()
                    .map(size -> size.whole(1, SampleStructure.MAX_PSUS))
                    .toList();
            entry.require(own.size() >= 2, "has fewer than two units");
            strata.add(new VarianceStratum(
                    entry.get("label").text(),
                    entry.get("treatment").text(),
                    sizes.size(),
                    own,
                    entry.get("fraction").fraction()));
            sizes.addAll(own);
        }
        List<Psu> psus = json.get("psus").items().stream()
                .map(entry -> psu(entry, sizes.size()))
                .toList();
        psus.stream()
                .filter(psu -> psu.unit() != Psu.CERTAIN)
                .forEach(psu -> sizes.set(psu.unit(), sizes.get(psu.unit()) - 1));
        json.get("psus")
                .require(sizes.stream().allMatch(left -> left == 0), "does not fill the variance units")
                .require(
                        IntStream.range(1, psus.size())
                                .allMatch(i -> psus.get(i - 1)
                                                .key()
                                                .compareTo(psus.get(i).key())
                                        < 0),
                        "is not in order");
        return new SampleStructure(columns, psus, strata, json.get("notes").texts());
    }

    private static Psu psu(Field entry, int units) {
        List<Field> parts = entry.items(6);
        PsuKey key = new PsuKey(
                Label.of(parts.get(0).text()),
                Label.of(parts.get(1).text()),
                Label.of(parts.get(2).text()));
        return new Psu(
                key, parts.get(3).count(), parts.get(4).number(), parts.get(5).whole(Psu.CERTAIN, units - 1));
    }
}
