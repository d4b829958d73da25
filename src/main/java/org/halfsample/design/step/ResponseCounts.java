package org.halfsample.design.step;

import java.util.List;
import org.halfsample.table.Internal;

/**
 * The rows, and their full-sample weights, that a nonresponse adjustment found. Both lists run through respondents,
 * nonrespondents, ineligible units and units of unknown eligibility.
 *
 * @param rows the numbers of rows
 * @param weights their weights before the adjustment
 */
@Internal
public record ResponseCounts(List<Long> rows, List<Double> weights) {
    /** The length of the lists. */
    public static final int KINDS = 4;

    public ResponseCounts {
        rows = List.copyOf(rows);
        weights = List.copyOf(weights);
    }
}
