package org.halfsample.design.scheme;

import java.util.List;
import org.halfsample.table.Internal;

/**
 * The columns that hold a producer's replicates.
 *
 * @param names one for each replicate
 * @param content what their values are
 * @param counts for each replicate, the column of how often it drew the row, which multiplies the value; or none
 */
@Internal
public record SuppliedColumns(List<String> names, Content content, List<String> counts) {
    /** Copies the lists. */
    public SuppliedColumns {
        names = List.copyOf(names);
        counts = List.copyOf(counts);
    }

    /** What a replicate's column holds. */
    public enum Content {
        WEIGHTS,
        /** Factors of the full-sample weight. */
        MULTIPLIERS,
        /** 1 in a half-sample, whose weights are doubled, and 0 outside it. */
        FLAGS
    }

    /** Whether the values apply to the full-sample weight. */
    public boolean multipliers() {
        return content != Content.WEIGHTS;
    }

    /** The columns from this position on. */
    public SuppliedColumns from(int first) {
        return new SuppliedColumns(
                names.subList(first, names.size()),
                content,
                counts.isEmpty() ? counts : counts.subList(first, counts.size()));
    }

    String describe() {
        String what = switch (content) {
            case WEIGHTS -> "weights";
            case MULTIPLIERS -> "multipliers";
            case FLAGS -> "flags, which double the weight,";
        };
        return what + " in columns " + range(names)
                + (counts.isEmpty() ? "" : ", times the counts in " + range(counts));
    }

    private static String range(List<String> columns) {
        return "'" + columns.get(0) + "' to '" + columns.get(columns.size() - 1) + "'";
    }
}
