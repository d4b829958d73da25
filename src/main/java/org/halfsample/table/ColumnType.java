package org.halfsample.table;

/** What a column holds. Any type can classify rows; all but {@link #TEXT} can be summed. */
public enum ColumnType {
    /** True or false, which count as 1 and 0. */
    BOOLEAN,
    /** Whole numbers of 32 bits. */
    INTEGER,
    /** Whole numbers of 64 bits. As labels they are read as text, so that no digit is lost. */
    LONG,
    /** Floating-point numbers. */
    DOUBLE,
    /** Text, or any other value by its text. */
    TEXT,
    /** Text from a file that declares no types. It is read as numbers where numbers are needed. */
    UNTYPED;

    /** {@return whether a double holds every value of this type exactly, so that a cursor gives it as a number} */
    public boolean fitsDouble() {
        return this == BOOLEAN || this == INTEGER || this == DOUBLE;
    }
}
