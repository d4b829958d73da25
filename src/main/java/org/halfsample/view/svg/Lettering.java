package org.halfsample.view.svg;

import java.util.ArrayList;
import java.util.List;
import org.halfsample.report.Texts;

/** Fits text into a width. The reader's font is not known, so widths are those of a generous sans-serif. */
final class Lettering {
    private Lettering() {}

    static double width(String text, double size) {
        return size * text.codePoints().mapToDouble(Lettering::width).sum();
    }

    private static double width(int letter) {
        if (" .,:;'|!ijlI()[]/ftr-".indexOf(letter) >= 0) {
            return 0.32;
        }
        if ("mwMW%@".indexOf(letter) >= 0) {
            return 0.92;
        }
        return Character.isUpperCase(letter) ? 0.72 : 0.57 * Texts.width(Character.toString(letter));
    }

    /** The text's lines, broken at spaces where it can be. If there are too many, the last ends in an ellipsis. */
    static List<String> wrap(String text, double room, double size, int most) {
        List<String> lines = new ArrayList<>();
        String rest = Texts.line(text).strip();
        while (!rest.isEmpty() && lines.size() < most) {
            int end = fitting(rest, room, size);
            int space = rest.lastIndexOf(' ', end);
            if (end < rest.length() && lines.size() == most - 1) {
                lines.add(rest.substring(0, fitting(rest, room - size, size)) + "…");
            } else {
                end = end < rest.length() && space > 0 ? space : end;
                lines.add(rest.substring(0, end));
            }
            rest = rest.substring(end).strip();
        }
        return lines;
    }

    /** Where the letters end that fit, of which there is at least one. */
    private static int fitting(String text, double room, double size) {
        int end = 0;
        double used = 0;
        while (end < text.length()) {
            int letter = text.codePointAt(end);
            used += size * width(letter);
            if (used > room && end > 0) {
                break;
            }
            end += Character.charCount(letter);
        }
        return end;
    }
}
