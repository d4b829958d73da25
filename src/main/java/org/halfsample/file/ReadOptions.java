package org.halfsample.file;

import java.nio.charset.Charset;
import org.halfsample.file.csv.Numerals.Mark;
import org.halfsample.table.InputException;
import org.jspecify.annotations.Nullable;

/** Settles what a file leaves in doubt. Options are immutable. */
public final class ReadOptions {
    /** Reads Unicode or the encoding that a file declares, and refuses a number that could mean two things. */
    public static final ReadOptions DEFAULT = new ReadOptions(null, null);

    private final @Nullable Charset encoding;
    private final @Nullable Mark decimalMark;

    private ReadOptions(@Nullable Charset encoding, @Nullable Mark decimalMark) {
        this.encoding = encoding;
        this.decimalMark = decimalMark;
    }

    /**
     * Names the encoding of text files that are not Unicode. It also overrides the one that a Stata, SPSS or SAS file
     * declares.
     *
     * @param charset the encoding, such as windows-1252
     * @return these options with that encoding
     */
    public ReadOptions withEncoding(Charset charset) {
        return new ReadOptions(charset, decimalMark);
    }

    /**
     * Names the decimal mark of text files. Their digits may then be grouped in thousands.
     *
     * @param mark a point or a comma
     * @return these options with that mark
     * @throws InputException if it is another character
     */
    public ReadOptions withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new InputException("'" + mark + "' cannot be the decimal mark.", "Choose a point or a comma.");
        }
        return new ReadOptions(encoding, mark == '.' ? Mark.POINT : Mark.COMMA);
    }

    @Nullable
    Charset encoding() {
        return encoding;
    }

    @Nullable
    Mark decimalMark() {
        return decimalMark;
    }
}
