package org.halfsample.design.stored;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.halfsample.design.sample.KeyColumns;
import org.halfsample.design.sample.NumberedPsus;
import org.halfsample.design.sample.Psu;
import org.halfsample.design.sample.PsuKey;
import org.halfsample.table.Label;

/** The PSUs in a design file: a list for each, or, where they are numbered, a few long lists for each stratum. */
final class PsusJson {
    private static final String LISTED = "psus";
    private static final String NUMBERED = "numberedPsus";

    private PsusJson() {}

    static void write(List<Psu> psus, ObjectNode json) {
        if (psus instanceof NumberedPsus numbered) {
            write(numbered, json.putArray(NUMBERED));
            return;
        }
        ArrayNode list = json.putArray(LISTED);
        for (Psu psu : psus) {
            PsuKey key = psu.key();
            list.addArray()
                    .add(key.stratum().text())
                    .add(key.psu().text())
                    .add(key.secondStage().text())
                    .add(psu.rows())
                    .add(psu.weight())
                    .add(psu.unit());
        }
    }

    private static void write(NumberedPsus psus, ArrayNode list) {
        for (NumberedPsus.Run run : psus.runs()) {
            int firstUnit = psus.unit(list.size(), 0);
            ObjectNode entry =
                    list.addObject().put("stratum", run.stratum().text()).put("firstUnit", firstUnit);
            Arrays.stream(run.numbers()).forEach(entry.putArray("numbers")::add);
            Arrays.stream(run.weights()).forEach(entry.putArray("weights")::add);
            if (Arrays.stream(run.rows()).anyMatch(rows -> rows != 1)) {
                Arrays.stream(run.rows()).forEach(entry.putArray("rows")::add);
            }
        }
    }

    /** Reads the PSUs, which must be as many in each variance unit as the array says. It is counted down. */
    static List<Psu> read(Field json, KeyColumns columns, int[] lacking) {
        Field list = json.get(json.has(NUMBERED) ? NUMBERED : LISTED);
        List<Psu> psus = json.has(NUMBERED) ? numbered(list, columns, lacking) : listed(list, lacking);
        list.require(
                !psus.isEmpty() && Arrays.stream(lacking).allMatch(left -> left == 0),
                "does not fill the variance units");
        return psus;
    }

    private static List<Psu> listed(Field list, int[] lacking) {
        List<Psu> psus =
                list.items().stream().map(entry -> psu(entry, lacking.length)).toList();
        psus.stream().filter(psu -> psu.unit() != Psu.CERTAIN).forEach(psu -> lacking[psu.unit()]--);
        list.require(ascend(psus, Psu::key), "is not in order");
        return psus;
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

    private static List<Psu> numbered(Field list, KeyColumns columns, int[] lacking) {
        list.require(columns.mayBeNumbered(), "does not fit the columns");
        List<Field> entries = list.items();
        List<NumberedPsus.Run> runs = new ArrayList<>();
        int[] firstUnits = new int[entries.size()];
        for (Field entry : entries) {
            NumberedPsus.Run run = run(entry);
            int first = entry.get("firstUnit").whole(Psu.CERTAIN, Math.max(Psu.CERTAIN, lacking.length - run.size()));
            for (int i = 0; first != Psu.CERTAIN && i < run.size(); i++) {
                lacking[first + i]--;
            }
            firstUnits[runs.size()] = first;
            runs.add(run);
        }
        list.require(ascend(runs, NumberedPsus.Run::stratum), "is not in order");
        return new NumberedPsus(columns, runs, firstUnits);
    }

    private static NumberedPsus.Run run(Field entry) {
        int[] numbers = entry.get("numbers").wholes(0, Integer.MAX_VALUE);
        entry.get("numbers")
                .require(numbers.length > 0, "is empty")
                .require(
                        IntStream.range(1, numbers.length).allMatch(i -> numbers[i - 1] < numbers[i]),
                        "is not in order");
        int[] rows = entry.has("rows")
                ? entry.get("rows").requireSize(numbers.length).wholes(1, Integer.MAX_VALUE)
                : IntStream.generate(() -> 1).limit(numbers.length).toArray();
        return new NumberedPsus.Run(
                Label.of(entry.get("stratum").text()),
                numbers,
                rows,
                entry.get("weights").numbers(numbers.length));
    }

    private static <T, K extends Comparable<K>> boolean ascend(List<T> items, Function<T, K> key) {
        return IntStream.range(1, items.size())
                .allMatch(i -> key.apply(items.get(i - 1)).compareTo(key.apply(items.get(i))) < 0);
    }
}
