package org.halfsample.table;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The value that puts a row in a stratum, PSU, class or category.
 *
 * <p>Labels that spell the same decimal number are equal, so that {@code 1} in one table matches {@code 1.0} or
 * {@code "01"} in another. Numbers sort first, by value; then text, with runs of digits by value (A2 before A10);
 * the missing label is last.
 */
@Internal
public final class Label implements Comparable<Label> {
    /** The label of a missing value. */
    public static final Label MISSING = new Label("", null);

    /** Orders lists of equal length by their first differing label. */
    public static final Comparator<List<Label>> LIST_ORDER = (a, b) -> {
        int order = 0;
        for (int i = 0; order == 0 && i < a.size(); i++) {
            order = a.get(i).compareTo(b.get(i));
        }
        return order;
    };

    private static final Pattern DECIMAL = Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d{1,3})?");
    private static final int LONGEST_NUMBER = 400;

    private final String text;
    private final @Nullable BigDecimal number;
    private final String shown;

    private Label(String text, @Nullable BigDecimal number) {
        this(text, number, text);
    }

    private Label(String text, @Nullable BigDecimal number, String shown) {
        this.text = text;
        this.number = number;
        this.shown = shown;
    }

    /** The label of a text; null and blank text are missing. */
    public static Label of(@Nullable String text) {
        if (text == null || text.isBlank()) {
            return MISSING;
        }
        boolean decimal = text.charAt(0) <= '9'
                && text.length() <= LONGEST_NUMBER
                && DECIMAL.matcher(text).matches();
        return new Label(text, decimal ? new BigDecimal(text).stripTrailingZeros() : null);
    }

    /** The label of a number; NaN is missing. */
    public static Label of(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? MISSING : new Label(Double.toString(value), null);
        }
        BigDecimal exact = value == (int) value ? BigDecimal.valueOf((int) value) : BigDecimal.valueOf(value);
        BigDecimal number = exact.stripTrailingZeros();
        return new Label(number.toPlainString(), number);
    }

    /** The label of a boolean that is read as a number; NaN is missing. */
    static Label ofTruth(double value) {
        return Double.isNaN(value) ? MISSING : of(Boolean.toString(value != 0));
    }

    /** Whether this is the missing label. */
    public boolean isMissing() {
        return text.isEmpty();
    }

    /** The label as it was spelt; empty if missing. */
    public String text() {
        return text;
    }

    /** An equal label that results show by another text, such as a code's value label. */
    public Label shownAs(String name) {
        return new Label(text, number, name);
    }

    /** The label as results show it. Designs, settings and messages go by {@link #text()}. */
    public String shown() {
        return isMissing() ? toString() : shown;
    }

    /** The number that it spells, with true and false as 1 and 0; otherwise NaN. */
    public double number() {
        if (number != null) {
            return number.doubleValue();
        }
        if ("true".equalsIgnoreCase(text)) {
            return 1;
        }
        return "false".equalsIgnoreCase(text) ? 0 : Double.NaN;
    }

    @Override
    public int compareTo(Label other) {
        if (number != null && other.number != null) {
            return number.compareTo(other.number);
        }
        int kinds = Integer.compare(kind(), other.kind());
        return kinds != 0 ? kinds : compareText(text, other.text);
    }

    private int kind() {
        if (number != null) {
            return 0;
        }
        return isMissing() ? 2 : 1;
    }

    private static int compareText(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int digitsA = digitsFrom(a, i);
            int digitsB = digitsFrom(b, j);
            boolean numbers = digitsA > 0 && digitsB > 0;
            int order = numbers ? Integer.compare(digitsA, digitsB) : 0;
            for (int left = numbers ? digitsA : 1; order == 0 && left > 0; left--) {
                order = Character.compare(a.charAt(i++), b.charAt(j++));
            }
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(a.length(), b.length());
    }

    private static int digitsFrom(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - start;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Label label
                && ((number == null && label.number == null) ? text.equals(label.text) : compareTo(label) == 0);
    }

    @Override
    public int hashCode() {
        return number == null ? text.hashCode() : number.hashCode();
    }

    @Override
    public String toString() {
        return isMissing() ? "(missing)" : text;
    }
}
