package org.halfsample.file.binary;

import java.nio.charset.CharacterCodingException;
import org.halfsample.table.Internal;

/** One pass over a file's rows as they are stored. A value is decoded only when it is asked for. */
@Internal
public interface Records extends AutoCloseable {
    /** Moves to the next row. It is not called again once it has given false. */
    boolean next();

    /** The value of a numeric variable; NaN or an {@link Codes#extendedMissing extended missing value} for none. */
    double number(int variable);

    /** The value of a text variable, which may be empty. */
    String text(int variable) throws CharacterCodingException;

    /** Frees what the pass holds besides the reader that it was given. */
    @Override
    default void close() {}
}
