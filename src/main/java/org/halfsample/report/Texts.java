package org.halfsample.report;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.halfsample.table.Internal;

/** Measures and cleans users' text. */
@Internal
public final class Texts {
    // Besides control characters, those that would reverse the figures behind a label, and halves of a pair.
    private static final String UNPRINTABLE =
            "\\p{Cc}\\p{Cs}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF";
    private static final Pattern IN_LINE = Pattern.compile("[" + UNPRINTABLE + "]");
    private static final Pattern IN_LINES = Pattern.compile("[" + UNPRINTABLE + "&&[^\n\t]]");
    private static final Set<UnicodeScript> WIDE =
            EnumSet.of(UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA, UnicodeScript.HANGUL);
    private static final int FIRST_COMBINING = 0x300;
    private static final int FIRST_EMOJI = 0x1F300;

    private Texts() {}

    /** The text on one line, with a space for what cannot be printed. */
    public static String line(String text) {
        return IN_LINE.matcher(text).replaceAll(" ");
    }

    /** The same for a listing, which keeps its line breaks and tabs. */
    static String lines(String text) {
        return IN_LINES.matcher(text.replace("\r\n", "\n")).replaceAll(" ");
    }

    /** The width in the places of a terminal. */
    public static int width(String text) {
        return text.codePoints().map(Texts::width).sum();
    }

    private static int width(int letter) {
        if (letter < FIRST_COMBINING) {
            return 1;
        }
        if (Character.getType(letter) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return letter >= FIRST_EMOJI || WIDE.contains(UnicodeScript.of(letter)) ? 2 : 1;
    }

    /** The text's words in lines of some width. A longer word has a line of its own. */
    static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        String open = "";
        for (String word : line(text).split(" ", -1)) {
            if (!open.isEmpty() && width(open) + 1 + width(word) > width) {
                lines.add(open);
                open = word;
            } else {
                open = open.isEmpty() ? word : open + " " + word;
            }
        }
        lines.add(open);
        return lines;
    }

    /** The text as the content of an HTML element or attribute. */
    public static String html(String text) {
        return lines(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
