package org.halfsample.file.binary;

import org.halfsample.table.Internal;
import org.halfsample.table.Label;

/** The numbers of a file. An extended missing value, such as Stata's .a, is a NaN that carries its letter. */
@Internal
public final class Codes {
    private static final long NAN = Double.doubleToRawLongBits(Double.NaN);

    private Codes() {}

    public static double extendedMissing(int letter) {
        return Double.longBitsToDouble(NAN | letter);
    }

    /** How a code is written: 2, 0.5 or .a; empty for the system's missing value. */
    public static String text(double code) {
        if (Double.isNaN(code)) {
            char letter = (char) (Double.doubleToRawLongBits(code) & 0x7F);
            return letter == 0 ? "" : "." + letter;
        }
        int whole = (int) code;
        return whole == code ? Integer.toString(whole) : Label.of(code).text();
    }
}
