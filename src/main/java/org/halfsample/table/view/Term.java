package org.halfsample.table.view;

import java.util.List;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnInfo;
import org.halfsample.table.ColumnType;
import org.halfsample.table.expression.Operator;

/** An expression whose names were found and whose types agree. All that name a defined column share its term. */
sealed interface Term {
    /** What it gives. An untyped term can be read as numbers and as text. */
    ColumnType type();

    /** The length of the longest way down to a column or a constant. */
    default int height() {
        return 1;
    }

    default boolean isText() {
        return type() == ColumnType.TEXT;
    }

    /** A column of the rows under the view. */
    record Stored(int position, Column column, ColumnInfo info) implements Term {
        @Override
        public ColumnType type() {
            return column.type();
        }
    }

    /** A number, or NaN for the missing value of either type. */
    record Constant(double value) implements Term {
        @Override
        public ColumnType type() {
            return Double.isNaN(value) ? ColumnType.UNTYPED : ColumnType.DOUBLE;
        }
    }

    /** A text. */
    record Words(String value) implements Term {
        @Override
        public ColumnType type() {
            return ColumnType.TEXT;
        }
    }

    /** An operation. AND and OR take any number of operands, and the lists of IN and CUT are ascending constants. */
    record Operation(Operator operator, List<Term> operands, ColumnType type, int height) implements Term {
        static Operation of(Operator operator, List<Term> operands, ColumnType type) {
            int height = operands.stream().mapToInt(Term::height).max().orElse(0);
            return new Operation(operator, List.copyOf(operands), type, height + 1);
        }

        /** The constants after the first operand. */
        double[] list() {
            return operands.stream()
                    .skip(1)
                    .mapToDouble(term -> ((Constant) term).value())
                    .toArray();
        }
    }
}
