package org.halfsample.compare;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.expression.Expression;
import org.halfsample.table.expression.Node;
import org.halfsample.table.expression.Operator;

/** Works out a contrast's expression in the full sample and each replicate, or with its derivatives. */
final class Formula {
    private static final Map<Operator, Function<Series, Series>> FUNCTIONS = Map.of(
            Operator.NEGATE, x -> x.times(-1),
            Operator.SQRT, x -> x.map(Math::sqrt, at -> 0.5 / Math.sqrt(at)),
            Operator.EXP, x -> x.map(Math::exp, Math::exp),
            Operator.LOG, x -> x.map(Math::log, at -> 1 / at),
            Operator.LOG10, x -> x.map(Math::log10, at -> 1 / (at * Math.log(10))),
            Operator.LOG2, x -> x.map(Math::log, at -> 1 / at).times(1 / Math.log(2)));
    private static final Map<Operator, BinaryOperator<Series>> OPERATIONS = Map.of(
            Operator.ADD, Series::plus,
            Operator.SUBTRACT, Series::minus,
            Operator.MULTIPLY, Series::times,
            Operator.DIVIDE, Series::over,
            Operator.POWER, Formula::power);

    private Formula() {}

    /** Refuses what is no smooth function of estimates. */
    static void check(Expression expression) {
        check(expression, expression.root());
        if (expression.leaves().stream().noneMatch(Node.Reference.class::isInstance)) {
            throw expression.refusal(
                    expression.root(),
                    "The contrast names no estimate.",
                    "Put an estimate's keys in square brackets, as in [sex=2] - [sex=1].");
        }
    }

    private static void check(Expression expression, Node node) {
        if (node instanceof Node.Call call) {
            if (!FUNCTIONS.containsKey(call.operator()) && !OPERATIONS.containsKey(call.operator())) {
                throw expression.refusal(
                        call,
                        "A contrast must be a smooth function of estimates, which '"
                                + call.operator().spelling() + "' is not.",
                        "Use + - * / ^, sqrt, exp, log, log2 and log10.");
            }
            call.operands().forEach(operand -> check(expression, operand));
        } else if (node instanceof Node.Name || node instanceof Node.Text) {
            throw expression.refusal(
                    node,
                    "A contrast is made of numbers and estimates, and this is neither.",
                    "Put an estimate's keys in square brackets, as in [sex=2] - [sex=1].");
        }
    }

    /** The value of a checked expression, given the statistic that each reference means. */
    static Series evaluate(Node node, Function<String, Series> references, int replicates) {
        if (node instanceof Node.Reference reference) {
            return references.apply(reference.text());
        }
        if (node instanceof Node.Call call) {
            List<Series> operands = call.operands().stream()
                    .map(operand -> evaluate(operand, references, replicates))
                    .toList();
            return operands.size() == 1
                    ? Objects.requireNonNull(FUNCTIONS.get(call.operator())).apply(operands.get(0))
                    : Objects.requireNonNull(OPERATIONS.get(call.operator())).apply(operands.get(0), operands.get(1));
        }
        return Series.constant(((Node.Numeral) node).value(), replicates);
    }

    /** A base that is not positive has a power only for some exponents, which therefore cannot vary. */
    private static Series power(Series base, Series exponent) {
        double x = base.value(0);
        double y = exponent.value(0);
        return Series.function(
                List.of(base, exponent),
                at -> Math.pow(at[0], at[1]),
                y * Math.pow(x, y - 1),
                x > 0 ? Math.pow(x, y) * Math.log(x) : 0);
    }
}
