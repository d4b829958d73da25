package org.halfsample.design.stored;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.halfsample.design.step.Fingerprint;

/** What an adjustment remembers of its rows, in a design file. */
final class FingerprintJson {
    private FingerprintJson() {}

    static void write(Fingerprint fingerprint, ObjectNode json) {
        json.put("highest", fingerprint.highest());
        Arrays.stream(fingerprint.hashes()).forEach(json.putArray("hashes")::add);
        Arrays.stream(fingerprint.counts()).forEach(json.putArray("counts")::add);
        Arrays.stream(fingerprint.checksums()).forEach(json.putArray("checksums")::add);
        Arrays.stream(fingerprint.unitMarks()).forEach(json.putArray("unitMarks")::add);
    }

    /** Takes the number of columns that the adjustment totals, and of the design's variance units. */
    static Fingerprint read(Field json, int totalled, int units) {
        int highest = json.get("highest").whole(0, Integer.MAX_VALUE);
        int[] hashes = json.get("hashes").items().stream()
                .mapToInt(hash -> hash.whole(0, highest))
                .toArray();
        json.get("hashes")
                .require(
                        hashes.length <= Fingerprint.MOST_HASHES
                                && IntStream.range(1, hashes.length).allMatch(k -> hashes[k - 1] < hashes[k]),
                        "is too long or not in order");
        int[] unitMarks = json.get("unitMarks").items().stream()
                .mapToInt(mark -> mark.whole(Integer.MIN_VALUE, Integer.MAX_VALUE))
                .toArray();
        json.get("unitMarks").require(unitMarks.length == 0 || unitMarks.length == units, "does not fit the sample");
        return new Fingerprint(
                highest,
                hashes,
                json.get("counts").items(hashes.length).stream()
                        .mapToLong(Field::count)
                        .toArray(),
                json.get("checksums").numbers(1 + totalled),
                unitMarks);
    }
}
