package org.halfsample.design.sample;

import org.halfsample.table.Internal;

/** What a design knows, beyond their weights, of rows that are their own PSUs and have only a key or a position. */
@Internal
public final class KeyedRows {
    private final boolean symmetric;
    private final int[] marks;

    /**
     * Takes the marks without copying them.
     *
     * @param symmetric whether the variance treats all units of a stratum alike, as linearisation and JKn do
     * @param marks a hash of the values by which each unit's row was adjusted, or 0; empty if there is nothing to check
     */
    public KeyedRows(boolean symmetric, int[] marks) {
        this.symmetric = symmetric;
        this.marks = marks;
    }

    boolean isSymmetric() {
        return symmetric;
    }

    boolean hasMarks() {
        return marks.length > 0;
    }

    /** A unit's mark; 0 if it is not known. */
    int mark(int unit) {
        return unit < marks.length ? marks[unit] : 0;
    }
}
