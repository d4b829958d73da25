package org.halfsample.weighting;

import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * The rule by which small or extreme classes are merged. The classes are taken in the order of their labels. One that
 * breaks the rule joins the neighbour that shares more of its leading columns, or else the one with fewer rows, and the
 * result is judged again. So name the column last whose levels may be merged most freely. The full sample decides, and
 * every replicate uses its classes.
 *
 * @param fewestRows the fewest respondents of a weighting class, or rows of a control's level
 * @param largestFactor the largest factor of a class, which may be infinite. In calibration it is taken relative to the
 *     whole sample's factor, and a factor below its inverse is extreme too
 */
public record Merging(int fewestRows, double largestFactor) {
    /**
     * Refuses an impossible rule.
     *
     * @param fewestRows at least 1
     * @param largestFactor above 1
     * @throws InputException if either is out of range
     */
    public Merging {
        if (fewestRows < 1) {
            throw new InputException(
                    "The fewest rows of a class cannot be " + Phrases.whole(fewestRows) + ".",
                    "Give a number of at least 1, such as 30.");
        }
        if (!(largestFactor > 1)) {
            throw new InputException(
                    "The largest factor of a class cannot be " + Phrases.number(largestFactor) + ".",
                    "Give a number above 1, such as 2.");
        }
    }

    /** Why a class with so many rows and this factor must be merged; null if it need not be. */
    @Nullable
    String fault(double rows, String noun, double factor, boolean bothWays) {
        if (rows < fewestRows) {
            return "only " + Phrases.count((long) rows, noun, noun + "s");
        }
        boolean extreme = !(factor <= largestFactor) || (bothWays && factor * largestFactor < 1);
        return extreme ? "a factor of " + Phrases.number(factor) : null;
    }
}
