package org.halfsample.table.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Label;
import org.halfsample.table.expression.Expression;
import org.halfsample.table.expression.Node;
import org.halfsample.table.expression.Operator;

/** Turns an expression into a {@link Term}, and refuses one that mixes numbers and text. */
final class Binder {
    private final Expression expression;
    private final Function<Node.Name, Term> columns;

    Binder(Expression expression, Function<Node.Name, Term> columns) {
        this.expression = expression;
        this.columns = columns;
    }

    Term value() {
        return bind(expression.root());
    }

    Term condition() {
        return numeric(value(), expression.root());
    }

    private Term bind(Node node) {
        if (node instanceof Node.Call call) {
            List<Term> operands = new ArrayList<>();
            for (Node operand : call.operands()) {
                operands.add(bind(operand));
            }
            return limited(operation(call, operands), call);
        }
        if (node instanceof Node.Numeral number) {
            return new Term.Constant(number.value());
        }
        if (node instanceof Node.Text text) {
            return text.value().isBlank() ? new Term.Constant(Double.NaN) : new Term.Words(text.value());
        }
        if (node instanceof Node.Name name) {
            return columns.apply(name);
        }
        throw expression.refusal(
                node, "Square brackets have no meaning here.", "Put an odd column name in double quotes.");
    }

    private Term limited(Term term, Node node) {
        if (term.height() > Expression.MOST_LEVELS) {
            throw expression.refusal(
                    node,
                    "With the definitions that it names, the expression has more than " + Expression.MOST_LEVELS
                            + " terms in a row, which is the limit.",
                    "Add the terms in groups, and then the groups.");
        }
        return term;
    }

    private Term operation(Node.Call call, List<Term> operands) {
        Operator operator = call.operator();
        if (operator.compares()) {
            return comparison(
                    operator, operands.get(0), operands.get(1), call.operands().get(1));
        }
        return switch (operator) {
            case IN -> membership(call, operands);
            case IF -> choice(call, operands, 1);
            case COALESCE -> choice(call, operands, 0);
            case CUT -> cut(call, operands);
            case MISSING -> Term.Operation.of(operator, operands, ColumnType.INTEGER);
            case NUMBER -> Term.Operation.of(operator, operands, ColumnType.DOUBLE);
            case TEXT -> Term.Operation.of(operator, operands, ColumnType.TEXT);
            case AND, OR, NOT -> ofNumbers(call, operands, ColumnType.INTEGER);
            default -> ofNumbers(call, operands, ColumnType.DOUBLE);
        };
    }

    private Term ofNumbers(Node.Call call, List<Term> operands, ColumnType type) {
        for (int k = 0; k < operands.size(); k++) {
            numeric(operands.get(k), call.operands().get(k));
        }
        return Term.Operation.of(call.operator(), operands, type);
    }

    private Term numeric(Term term, Node node) {
        if (term.isText()) {
            throw expression.refusal(
                    node,
                    "The expression has text where it needs a number or a condition.",
                    node instanceof Node.Text
                            ? "Remove the quotes, or use double quotes for a column's name."
                            : "Compare it with text in single quotes, or read digits in it by number(x).");
        }
        return term;
    }

    private Term comparison(Operator operator, Term left, Term right, Node place) {
        if (isNull(left) || isNull(right)) {
            throw expression.refusal(
                    place, "A comparison with a missing value is never true.", "Write missing(x) or not missing(x).");
        }
        List<Term> sides = List.of(coded(left, right, place), coded(right, left, place));
        if (sides.stream().anyMatch(Term::isText) && sides.stream().anyMatch(Binder::isOnlyNumeric)) {
            throw expression.refusal(
                    place,
                    "The expression compares a number with text.",
                    "Write text in single quotes and numbers without, or convert one side by number(x) or text(x).");
        }
        return Term.Operation.of(operator, sides, ColumnType.INTEGER);
    }

    /** Text that is compared with a column that has value labels stands for the code with that label. */
    private Term coded(Term term, Term other, Node place) {
        if (!(term instanceof Term.Words words && other instanceof Term.Stored stored)
                || stored.info().valueLabels().isEmpty()) {
            return term;
        }
        List<Label> codes = stored.info().valueLabels().keySet().stream()
                .filter(code -> words.value().equals(stored.info().valueLabels().get(code)))
                .toList();
        boolean isCode = stored.info().valueLabels().containsKey(Label.of(words.value()));
        if (codes.size() == 1 && !(isCode && stored.isText())) {
            Label code = codes.get(0);
            return stored.isText() || Double.isNaN(code.number())
                    ? new Term.Words(code.text())
                    : new Term.Constant(code.number());
        }
        if (isCode || (stored.isText() && codes.isEmpty())) {
            return term;
        }
        throw expression.refusal(
                place,
                "Column '" + stored.column().name() + "' has " + (codes.isEmpty() ? "no code" : "several codes")
                        + " with the label '" + words.value() + "'.",
                codes.isEmpty()
                        ? Names.suggestion(
                                words.value(), stored.info().valueLabels().values())
                        : "Name the codes themselves.");
    }

    private Term membership(Node.Call call, List<Term> operands) {
        Term value = operands.get(0);
        List<Term> tests = new ArrayList<>();
        for (int k = 1; k < operands.size(); k++) {
            tests.add(comparison(
                    Operator.EQUAL, value, operands.get(k), call.operands().get(k)));
        }
        List<Term> list = operands.subList(1, operands.size());
        if (!list.stream().allMatch(Term.Constant.class::isInstance)) {
            return Term.Operation.of(Operator.OR, tests, ColumnType.INTEGER);
        }
        list.sort(Comparator.comparingDouble(term -> ((Term.Constant) term).value()));
        return Term.Operation.of(Operator.IN, operands, ColumnType.INTEGER);
    }

    /** An operation whose result is one of its operands from some position on. */
    private Term choice(Node.Call call, List<Term> operands, int first) {
        if (first > 0) {
            numeric(operands.get(0), call.operands().get(0));
        }
        List<Term> results = operands.subList(first, operands.size());
        boolean text = results.stream().anyMatch(Term::isText);
        if (text && results.stream().anyMatch(Binder::isOnlyNumeric)) {
            throw expression.refusal(
                    call,
                    "The function " + call.operator().spelling()
                            + " would give numbers in some rows and text in others.",
                    "Make its results of one kind, with text(x) or number(x) if need be.");
        }
        return Term.Operation.of(call.operator(), operands, text ? ColumnType.TEXT : ColumnType.DOUBLE);
    }

    private Term cut(Node.Call call, List<Term> operands) {
        double before = Double.NEGATIVE_INFINITY;
        for (int k = 1; k < operands.size(); k++) {
            if (!(operands.get(k) instanceof Term.Constant limit && limit.value() > before)) {
                throw expression.refusal(
                        call.operands().get(k),
                        "The limits of cut must be numbers, each above the one before.",
                        "Write cut(x, 20, 40, 60).");
            }
            before = limit.value();
        }
        return ofNumbers(call, operands, ColumnType.INTEGER);
    }

    private static boolean isNull(Term term) {
        return term instanceof Term.Constant constant && Double.isNaN(constant.value());
    }

    private static boolean isOnlyNumeric(Term term) {
        return term.type().fitsDouble();
    }
}
