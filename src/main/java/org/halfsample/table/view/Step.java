package org.halfsample.table.view;

import java.util.Arrays;
import java.util.List;
import org.halfsample.table.Label;
import org.halfsample.table.expression.Operator;
import org.jspecify.annotations.Nullable;

/**
 * The values of one term in the rows of a tile, as numbers or as text.
 *
 * <p>A word where a number is needed is computed with as if it were missing. Only if a tile has words, each step then
 * finds the rows whose value depends on one. So {@code x != 'R' and x > 5} meets no fault.
 */
final class Step {
    final double[] numbers;
    final @Nullable String[] texts;

    private final Term term;
    private final List<Step> operands;
    // For each row, the column whose word its value depends on.
    private Term.@Nullable Stored[] faults = {};

    Step(Term term, List<Step> operands, double[] numbers, @Nullable String[] texts) {
        this.term = term;
        this.operands = operands;
        this.numbers = numbers;
        this.texts = texts;
    }

    boolean isMissing(int row) {
        return texts.length > 0 ? texts[row] == null : Double.isNaN(numbers[row]);
    }

    /** The column whose word the value depends on, after {@link #trace}; null if there is none. */
    Term.@Nullable Stored fault(int row) {
        return faults[row];
    }

    /** Finds the faults once the values are computed, and corrects those values that needed no number. */
    void trace(Tile tile, int rows) {
        if (faults.length == 0) {
            faults = new Term.Stored[tile.capacity()];
        }
        Arrays.fill(faults, null);
        for (int i = 0; i < rows; i++) {
            if (term instanceof Term.Operation operation) {
                faults[i] = trace(operation.operator(), tile, i);
            } else if (term instanceof Term.Stored stored && texts.length == 0) {
                faults[i] = tile.word(stored.position(), i) == null ? null : stored;
            }
        }
    }

    private Term.@Nullable Stored trace(Operator operator, Tile tile, int row) {
        Term.Stored any = firstFault(row, false);
        if (any == null || isSettledByWords(operator, tile, row)) {
            return null;
        }
        return switch (operator) {
            case AND, OR -> isMissing(row) ? any : null;
            case COALESCE -> firstFault(row, true);
            case IF -> {
                Step test = operands.get(0);
                yield (test.isMissing(row) ? test : operands.get(test.numbers[row] == 0 ? 2 : 1)).fault(row);
            }
            default -> any;
        };
    }

    private Term.@Nullable Stored firstFault(int row, boolean untilValue) {
        for (Step operand : operands) {
            if (operand.fault(row) != null || (untilValue && !operand.isMissing(row))) {
                return operand.fault(row);
            }
        }
        return null;
    }

    /** A word is not missing and is no number, and two columns of a text file may be compared as text. */
    private boolean isSettledByWords(Operator operator, Tile tile, int row) {
        if (!operands.stream().allMatch(operand -> operand.term instanceof Term.Stored)) {
            return false;
        }
        if (operator == Operator.MISSING) {
            numbers[row] = 0;
        } else if (operator.compares()) {
            Label left = operands.get(0).cell(tile, row);
            Label right = operands.get(1).cell(tile, row);
            numbers[row] = left.isMissing() || right.isMissing()
                    ? Double.NaN
                    : TextOperations.holds(operator, left.compareTo(right));
        }
        return operator == Operator.MISSING || operator == Operator.NUMBER || operator.compares();
    }

    private Label cell(Tile tile, int row) {
        Term.Stored stored = faults[row];
        return stored == null ? Label.of(numbers[row]) : Label.of(tile.word(stored.position(), row));
    }
}
