package org.halfsample.report.methods;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.halfsample.table.Label;

/** The pieces of source code that R and Stata spell alike. */
final class Code {
    private static final int WIDTH = 84;

    private Code() {}

    /** A number with all its digits. */
    static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** A stratum's code, which holds no sign that would need escaping. */
    static String code(Label label) {
        return Double.isFinite(label.number()) ? number(label.number()) : '"' + label.text() + '"';
    }

    /** The one value of a list, if all are the same. */
    static Optional<Double> common(List<Double> values) {
        return values.stream().distinct().count() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    }

    /** What all names start with, if they go on with 1, 2, 3 and so on. */
    static Optional<String> stem(List<String> names) {
        String first = names.get(0);
        String stem = first.substring(0, first.length() - 1);
        for (int i = 0; i < names.size(); i++) {
            if (!names.get(i).equals(stem + (i + 1))) {
                return Optional.empty();
            }
        }
        return Optional.of(stem);
    }

    /** Items with a separator between them, which gives way to a line break where a line is full. */
    static String wrapped(List<String> items, String separator, String lineBreak) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String item : items) {
            if (!line.isEmpty() && line.length() + item.length() > WIDTH) {
                lines.add(line);
                line = "";
            }
            line += line.isEmpty() ? item : separator + item;
        }
        lines.add(line);
        return String.join(lineBreak, lines);
    }
}
