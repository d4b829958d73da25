package org.halfsample.file.csv;

import org.halfsample.table.Label;

/**
 * Keeps a spreadsheet from running text as a formula: text that starts like one is written behind an apostrophe, and
 * read without it. Text that already has apostrophes there gets one more, so that every text reads back as it was.
 */
final class FormulaGuard {
    private static final String STARTS = "=+-@";

    private FormulaGuard() {}

    static String guard(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    static String unguard(String text) {
        return text.startsWith("'") && needsGuard(text.substring(1)) ? text.substring(1) : text;
    }

    /** Numbers are no formulas, and neither is a sign by itself. */
    private static boolean needsGuard(String text) {
        int at = 0;
        while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) <= ' ')) {
            at++;
        }
        return at + 1 < text.length()
                && STARTS.indexOf(text.charAt(at)) >= 0
                && Double.isNaN(Label.of(text.substring(at).strip()).number());
    }
}
