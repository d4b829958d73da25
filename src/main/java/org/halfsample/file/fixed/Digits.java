package org.halfsample.file.fixed;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.halfsample.file.binary.Codes;

/** Reads the numbers of a fixed-width file. */
final class Digits {
    /** A double holds every whole number of so many digits. */
    static final int EXACT = 15;

    private static final double[] POWERS = DoubleStream.iterate(1, power -> 10 * power)
            .limit(Field.MOST_DECIMALS + 1)
            .toArray();
    private static final Pattern NUMBER = Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)(E[-+]?+\\d{1,3})?");

    private Digits() {}

    /**
     * The number between two offsets, which have no blanks at either end. A written decimal mark overrules the implied
     * decimals.
     *
     * @throws NumberFormatException if it is none, or is whole and would lose digits
     */
    static double parse(byte[] bytes, int from, int to, int decimals, char mark) {
        if (from == to) {
            return Double.NaN;
        }
        boolean negative = bytes[from] == '-';
        int at = negative ? from + 1 : from;
        long digits = 0;
        int point = -1;
        boolean plain = at < to && to - at <= EXACT && bytes[to - 1] != mark;
        for (; plain && at < to; at++) {
            if (bytes[at] == mark && point < 0) {
                point = at;
            } else {
                plain = bytes[at] >= '0' && bytes[at] <= '9';
                digits = 10 * digits + bytes[at] - '0';
            }
        }
        return plain
                ? (negative ? -digits : digits) / POWERS[point < 0 ? decimals : to - point - 1]
                : parse(new String(bytes, from, to - from, StandardCharsets.ISO_8859_1), decimals, mark);
    }

    static double parse(String written, int decimals, char mark) {
        String text = written.toUpperCase(Locale.ROOT);
        if (".".equals(text) || "NA".equals(text)) {
            return Double.NaN;
        }
        if (text.length() == 2 && text.charAt(0) == '.' && Character.isJavaIdentifierStart(text.charAt(1))) {
            return Codes.extendedMissing(written.charAt(1) & 0x7F);
        }
        String pointed = text.replace(mark, '.');
        if ((mark != '.' && text.contains(".")) || !NUMBER.matcher(pointed).matches()) {
            throw new NumberFormatException("no number");
        }
        BigDecimal value = new BigDecimal(pointed);
        boolean whole = !pointed.contains(".") && !pointed.contains("E");
        if (whole && decimals == 0 && value.unscaledValue().bitLength() > 53) {
            throw new NumberFormatException("more digits than a number keeps");
        }
        return (whole ? value.movePointLeft(decimals) : value).doubleValue();
    }
}
