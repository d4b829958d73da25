package org.halfsample.table.view;

import java.util.List;
import java.util.function.IntConsumer;
import org.halfsample.table.Cells;
import org.halfsample.table.Label;
import org.halfsample.table.expression.Operator;
import org.jspecify.annotations.Nullable;

/** The loops of the operations that take or give text, in which null is missing. */
final class TextOperations {
    private TextOperations() {}

    /** A loop that takes text and gives numbers. */
    static IntConsumer toNumbers(Operator operator, List<Step> in, double[] out) {
        @Nullable String[] left = in.get(0).texts;
        @Nullable String[] right = in.get(in.size() - 1).texts;
        return rows -> {
            for (int i = 0; i < rows; i++) {
                out[i] = number(operator, left[i], right[i]);
            }
        };
    }

    private static double number(Operator operator, @Nullable String left, @Nullable String right) {
        if (operator == Operator.MISSING) {
            return left == null ? 1 : 0;
        }
        if (left == null || right == null) {
            return Double.NaN;
        }
        if (operator == Operator.NUMBER) {
            double number = Label.of(left.strip()).number();
            return Double.isFinite(number) ? number : Double.NaN;
        }
        return holds(operator, left.compareTo(right));
    }

    /** 1 if a comparison holds for values in this order, and otherwise 0. */
    static double holds(Operator comparison, int order) {
        boolean holds = switch (comparison) {
            case EQUAL -> order == 0;
            case UNEQUAL -> order != 0;
            case LESS -> order < 0;
            case AT_MOST -> order <= 0;
            case GREATER -> order > 0;
            default -> order >= 0;
        };
        return holds ? 1 : 0;
    }

    /** A loop that gives text. */
    static IntConsumer toTexts(Operator operator, List<Step> in, @Nullable String[] out) {
        return rows -> {
            for (int i = 0; i < rows; i++) {
                out[i] = text(operator, in, i);
            }
        };
    }

    private static @Nullable String text(Operator operator, List<Step> in, int row) {
        if (operator == Operator.COALESCE) {
            int first = 0;
            while (first < in.size() - 1 && in.get(first).isMissing(row)) {
                first++;
            }
            return in.get(first).texts[row];
        }
        Step first = in.get(0);
        if (first.isMissing(row)) {
            return null;
        }
        if (operator == Operator.IF) {
            return in.get(first.numbers[row] == 0 ? 2 : 1).texts[row];
        }
        return first.texts.length > 0 ? first.texts[row] : Cells.exact(first.numbers[row]);
    }
}
