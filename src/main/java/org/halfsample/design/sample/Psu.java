package org.halfsample.design.sample;

import org.halfsample.table.Internal;

/**
 * A PSU, or a second-stage unit of a split one, and what became of it.
 *
 * @param key its name
 * @param rows its number of rows
 * @param weight the sum of their weights
 * @param unit the position of its variance unit, or {@link #CERTAIN}
 */
@Internal
public record Psu(PsuKey key, long rows, double weight, int unit) {
    /** The unit of a PSU that adds no variance. */
    public static final int CERTAIN = -1;
}
