package org.halfsample.file.xlsx;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A workbook spells a character that XML cannot hold by its code, as _x000D_ for a carriage return. */
final class Escapes {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    // A spreadsheet drops bare spaces at the ends.
    private static final Pattern UNSAFE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4})|\\A\\s|\\s\\z");

    private Escapes() {}

    static String decode(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    static String encode(String text) {
        return UNSAFE.matcher(text)
                .replaceAll(letter -> String.format(
                        Locale.ROOT, "_x%04X_", (int) letter.group().charAt(0)));
    }
}
