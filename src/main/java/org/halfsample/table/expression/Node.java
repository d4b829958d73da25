package org.halfsample.table.expression;

import java.util.List;
import org.halfsample.table.Internal;

/** A part of an {@link Expression}. No tree is higher than {@link Expression#MOST_LEVELS}, so a walk may recurse. */
@Internal
public sealed interface Node {
    /** Where it stands in the expression's text, from 0. For an operation that is the place of its operator. */
    int at();

    /** A number; NaN for {@code null}. */
    record Numeral(int at, double value) implements Node {}

    /** Text in single quotes. */
    record Text(int at, String value) implements Node {}

    /** A name, which may have stood in double quotes or backticks. */
    record Name(int at, String name) implements Node {}

    /** What stood in square brackets, as it was written. */
    record Reference(int at, String text) implements Node {}

    /** An operator or a function, with as many operands as it takes. */
    record Call(int at, Operator operator, List<Node> operands) implements Node {}
}
