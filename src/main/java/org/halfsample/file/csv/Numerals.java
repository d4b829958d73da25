package org.halfsample.file.csv;

import java.util.regex.Pattern;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/**
 * How one column spells its numbers. 1.5, 1,5 and 1.234,5 can mean only one thing each. 1.234 and 1,234 are read as
 * fractions only if its decimal mark is certain, and as thousands only if the user named that mark.
 *
 * @param mark the decimal mark; null if it is not known
 * @param certain whether that mark also holds for a number such as 1,234
 * @param grouped whether digits may be grouped in thousands
 * @param commas whether a comma can be a decimal mark at all
 */
@Internal
public record Numerals(@Nullable Mark mark, boolean certain, boolean grouped, boolean commas) {
    static final Numerals PLAIN = new Numerals(Mark.POINT, true, false, false);

    private static final String MINUS = "\u2212";

    /** A decimal mark. */
    public enum Mark {
        POINT('.', ','),
        COMMA(',', '.');

        public final char letter;
        private final Pattern plain;
        private final Pattern inThousands;

        Mark(char letter, char other) {
            this.letter = letter;
            String mark = "[" + letter + "]";
            this.plain = Pattern.compile("[-+]?+(\\d++" + mark + "?+\\d*+|" + mark + "\\d++)([eE][-+]?+\\d++)?");
            this.inThousands = Pattern.compile("[-+]?+[1-9]\\d{0,2}+([" + other
                    + " '\u00a0\u2019\u202f])\\d{3}(\\1\\d{3}){0,9}(" + mark + "\\d*+)?");
        }

        private boolean reads(String text) {
            return plain.matcher(text).matches();
        }

        private boolean groups(String text) {
            return inThousands.matcher(text).matches();
        }

        private String ungrouped(String text) {
            return text.replaceAll("[^-\\d" + letter + "]", "").replace(',', '.');
        }

        Mark other() {
            return this == POINT ? COMMA : POINT;
        }

        /** Whether this cell is a number with this decimal mark. */
        boolean spells(String cell) {
            return reads(cell) || groups(cell) || (cell.startsWith(MINUS) && reads(cell.substring(1)));
        }

        /** Whether this cell is a fraction with this decimal mark, and thousands with the other. */
        boolean isInDoubt(String cell) {
            return cell.indexOf(letter) >= 0 && reads(cell) && other().groups(cell);
        }

        /** Whether this cell is a number with this decimal mark, and with the other mark none. */
        boolean isShownBy(String cell) {
            return cell.indexOf(letter) >= 0 && (reads(cell) || groups(cell)) && !other().groups(cell);
        }
    }

    /** The numerals of a mark that the user named. */
    public static Numerals named(Mark mark) {
        return new Numerals(mark, true, true, true);
    }

    static Numerals shown(Mark mark) {
        return new Numerals(mark, true, false, true);
    }

    /** Those of a column that does not show its mark, in a file that may have a usual one. */
    static Numerals unsure(@Nullable Mark usual) {
        return new Numerals(usual, false, false, true);
    }

    static boolean isNumber(String cell) {
        return Mark.POINT.spells(cell) || Mark.COMMA.spells(cell);
    }

    /** The number in a cell without padding; NaN if it holds none, or leaves a doubt. */
    double read(String cell) {
        String text = cell.replace(MINUS, "-");
        for (Mark tried : Mark.values()) {
            boolean simple = (commas || tried == Mark.POINT)
                    && tried.reads(text)
                    && ((certain && tried == mark) || !tried.other().groups(text));
            if (simple) {
                return Double.parseDouble(text.replace(',', '.'));
            }
            if (((grouped && tried == mark) || text.indexOf(tried.letter) >= 0) && tried.groups(text)) {
                return Double.parseDouble(tried.ungrouped(text));
            }
        }
        return Double.NaN;
    }

    /** Whether a cell that was not read would be a number under another setting. */
    static boolean isDoubtful(String cell) {
        return Mark.COMMA.reads(cell) || Mark.COMMA.groups(cell) || Mark.POINT.groups(cell);
    }

    /** A cell as a file with decimal points and plain minus signs would have it. */
    public String plain(String cell) {
        if (cell.startsWith(MINUS) && (cell.length() == 1 || !Double.isNaN(read(cell)))) {
            return plain(cell.replace(MINUS, "-"));
        }
        if (grouped && mark != null && mark.groups(cell)) {
            return mark.ungrouped(cell);
        }
        boolean fraction = mark == Mark.COMMA && cell.indexOf(',') >= 0 && Mark.COMMA.reads(cell);
        return fraction && (certain || !Mark.COMMA.isInDoubt(cell)) ? cell.replace(',', '.') : cell;
    }
}
