package org.halfsample.design.sample;

import java.util.ArrayList;
import java.util.List;
import org.halfsample.table.Internal;

/**
 * What becomes of weights that would otherwise be refused.
 *
 * @param missingAsZero whether a missing weight, of the full sample or of a replicate, counts as 0
 * @param negative whether a full-sample weight may be negative, as a replicate weight always may
 */
@Internal
public record WeightRules(boolean missingAsZero, boolean negative) {
    /** Refuses both. */
    public static final WeightRules STRICT = new WeightRules(false, false);

    /** A sentence for each rule that holds. */
    public List<String> describe() {
        List<String> sentences = new ArrayList<>();
        if (missingAsZero) {
            sentences.add("Missing weights count as 0.");
        }
        if (negative) {
            sentences.add("Negative weights count as they are.");
        }
        return sentences;
    }
}
