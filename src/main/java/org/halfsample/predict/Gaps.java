package org.halfsample.predict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;

/** Counts the rows that lack a figure or need a caution, by the reason. */
final class Gaps {
    private static final int MOST_EXAMPLES = 5;

    private final Scan scan;
    private final Map<String, Gap> gaps = new LinkedHashMap<>();

    Gaps(Scan scan) {
        this.scan = scan;
    }

    /** Notes that row i of the batch has no prediction. */
    void noPrediction(int i, String reason, Object... examples) {
        add(i, "no prediction, because " + reason, examples);
    }

    /** Notes that it has this: "no residual, because ...". A row counts once for a reason. */
    void add(int i, String what, Object... examples) {
        Gap gap = gaps.computeIfAbsent(what, key -> new Gap(scan.where(i)));
        gap.rows += gap.last == scan.position(i) ? 0 : 1;
        gap.last = scan.position(i);
        for (Object example : examples) {
            if (gap.examples.size() <= MOST_EXAMPLES) {
                gap.examples.add(example.toString());
            }
        }
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        gaps.forEach((what, gap) -> warnings.add(Phrases.count(gap.rows, "row has ", "rows have ") + what
                + gap.examples() + (gap.rows == 1 ? ". It is " : ". The first is ") + gap.first + "."));
        return warnings;
    }

    private static final class Gap {
        private final String first;
        private final Set<String> examples = new LinkedHashSet<>();
        private long rows;
        private long last = -1;

        Gap(String first) {
            this.first = first;
        }

        String examples() {
            return examples.isEmpty()
                    ? ""
                    : ": "
                            + String.join(
                                    "; ", examples.stream().limit(MOST_EXAMPLES).toList())
                            + (examples.size() > MOST_EXAMPLES ? "; and more" : "");
        }
    }
}
