package org.halfsample.file.binary;

import java.nio.charset.CharacterCodingException;
import org.halfsample.table.Internal;

/** One pass over a file's rows as they are stored. A value is decoded only when it is asked for. */
@Internal
public interface Records extends AutoCloseable {
    /** Names, before the first row, the only variables that will be asked for. */
    default void select(int[] variables) {}

    /** Moves to the next row. It is not called again once it has given false. */
    boolean next();

    /** The value of a numeric variable; NaN or an {@link Codes#extendedMissing extended missing value} for none. */
    double number(int variable);

    /** The value of a text or untyped variable, or all digits of a long one. It is empty where there is none. */
    String text(int variable) throws CharacterCodingException;

    /** The share of the rows that were read; NaN if the position in the file tells it. */
    default double progress() {
        return Double.NaN;
    }

    /** Frees what the pass holds besides the reader that it was given. */
    @Override
    default void close() {}
}
