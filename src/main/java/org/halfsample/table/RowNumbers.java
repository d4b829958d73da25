package org.halfsample.table;

/** The whole numbers that name the rows of a scan's current batch. Unlike labels, they need no hash table. */
@Internal
public interface RowNumbers {
    /** The current batch, not to be changed or kept; -1 where a row's name has no such number. */
    int[] numbers();

    /** Whether a row of the current batch has a number, and a name that spells it in the usual way, unlike 007. */
    default boolean isPlain(int row) {
        return numbers()[row] >= 0;
    }

    /** The name of a row of the current batch. */
    Label name(int row);
}
