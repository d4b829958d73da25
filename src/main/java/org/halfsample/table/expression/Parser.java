package org.halfsample.table.expression;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.halfsample.table.Spelling;
import org.halfsample.table.expression.Tokens.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Reads an expression by recursive descent. From the loosest to the tightest, the operators are: or, and, not,
 * comparisons and in, + and -, * and /, a sign, and ^.
 */
final class Parser {
    private static final int LONGEST = 20_000;
    private static final int DEEPEST = 50;
    private static final String SHORTER = "Split it into several definitions.";
    private static final Set<String> KEYWORDS = Set.of("and", "or", "not", "in");
    private static final Map<String, Double> CONSTANTS = Map.of("true", 1.0, "false", 0.0, "null", Double.NaN);
    private static final Map<String, String> SYNONYMS = Map.of("ln", "log", "ceiling", "ceil");

    private final String source;
    private final Tokens tokens;
    private final IdentityHashMap<Node, Integer> heights = new IdentityHashMap<>();
    private int depth;

    Parser(String source) {
        if (source.length() > LONGEST) {
            throw new InputException(
                    "The expression has more than " + Phrases.whole(LONGEST) + " characters, which is the limit.",
                    SHORTER);
        }
        this.source = source;
        this.tokens = new Tokens(source);
    }

    Definition definition() {
        String remedy = "Write NAME = EXPRESSION, with an odd name in double quotes.";
        String name = tokens.text();
        if ((tokens.kind() != Kind.WORD && tokens.kind() != Kind.QUOTED_NAME) || name.isBlank()) {
            throw tokens.expected("a name", remedy);
        }
        tokens.advance();
        if (!tokens.take("=")) {
            throw tokens.expected("= after the name", remedy);
        }
        return new Definition(name, expression());
    }

    Expression expression() {
        Node root = or();
        if (tokens.is(")")) {
            throw tokens.refusal("The expression closes a bracket that was not opened.", "Remove it.");
        }
        if (tokens.kind() != Kind.END) {
            throw tokens.expected(
                    "an operator",
                    tokens.is("is")
                            ? "Write missing(x) to test for a missing value."
                            : "Put text in single quotes and an odd column name in double quotes, and write numbers"
                                    + " with a decimal point.");
        }
        return new Expression(source, root);
    }

    private Node or() {
        return chain(this::and, Operator.OR);
    }

    private Node and() {
        return chain(this::not, Operator.AND);
    }

    private Node not() {
        int at = tokens.at();
        return tokens.take("not") ? call(at, Operator.NOT, List.of(nested(this::not))) : comparison();
    }

    private Node comparison() {
        Node left = sum();
        int at = tokens.at();
        if (tokens.take("not")) {
            return call(at, Operator.NOT, List.of(in(left)));
        }
        Operator operator = comparing();
        if (operator == null) {
            return tokens.is("in") ? in(left) : left;
        }
        tokens.advance();
        Node compared = call(at, operator, List.of(left, sum()));
        if (comparing() != null) {
            throw tokens.refusal("Comparisons cannot be chained.", "Join them by 'and', as in x >= 20 and x < 40.");
        }
        return compared;
    }

    private @Nullable Operator comparing() {
        if (tokens.is("==") || tokens.is("<>")) {
            return tokens.is("==") ? Operator.EQUAL : Operator.UNEQUAL;
        }
        Operator operator = among(Operator.values());
        return operator != null && operator.compares() ? operator : null;
    }

    private Node in(Node value) {
        int at = tokens.at();
        if (!tokens.take("in") || !tokens.take("(") || tokens.is(")")) {
            throw tokens.expected("a list", "Write x in (1, 2), or x not in (1, 2).");
        }
        List<Node> operands = new ArrayList<>(List.of(value));
        operands.addAll(list());
        return call(at, Operator.IN, operands);
    }

    private Node sum() {
        return chain(this::product, Operator.ADD, Operator.SUBTRACT);
    }

    private Node product() {
        return chain(this::signed, Operator.MULTIPLY, Operator.DIVIDE);
    }

    private Node chain(Supplier<Node> operand, Operator... operators) {
        Node left = operand.get();
        for (Operator operator = among(operators); operator != null; operator = among(operators)) {
            int at = tokens.at();
            tokens.advance();
            left = call(at, operator, List.of(left, operand.get()));
        }
        return left;
    }

    private @Nullable Operator among(Operator... operators) {
        for (Operator operator : operators) {
            if (tokens.is(operator.usage())) {
                return operator;
            }
        }
        return null;
    }

    private Node signed() {
        int at = tokens.at();
        if (tokens.take("-")) {
            Node operand = nested(this::signed);
            return operand instanceof Node.Numeral number
                    ? new Node.Numeral(at, 0 - number.value())
                    : call(at, Operator.NEGATE, List.of(operand));
        }
        if (tokens.take("+")) {
            return nested(this::signed);
        }
        Node base = value();
        int power = tokens.at();
        return tokens.take("^") ? call(power, Operator.POWER, List.of(base, nested(this::signed))) : base;
    }

    private Node value() {
        int at = tokens.at();
        if (tokens.take("(")) {
            Node inner = nested(this::or);
            close();
            return inner;
        }
        String text = tokens.text();
        if (tokens.kind() == Kind.WORD && !KEYWORDS.contains(text.toLowerCase(Locale.ROOT))) {
            tokens.advance();
            return word(at, text);
        }
        Node leaf = switch (tokens.kind()) {
            case NUMBER -> numeral(at, Double.parseDouble(text));
            case TEXT -> new Node.Text(at, text);
            case QUOTED_NAME -> new Node.Name(at, text);
            case REFERENCE -> new Node.Reference(at, text);
            default -> throw tokens.expected("a value", "Give a number, a name, or text in single quotes.");
        };
        tokens.advance();
        return leaf;
    }

    private Node numeral(int at, double value) {
        if (Double.isInfinite(value)) {
            throw tokens.refusal("A number in the expression is too large.", "Keep it below 1e308.");
        }
        return new Node.Numeral(at, value);
    }

    private Node word(int at, String word) {
        String folded = word.toLowerCase(Locale.ROOT);
        if (!tokens.take("(")) {
            Double constant = CONSTANTS.get(folded);
            return constant == null ? new Node.Name(at, word) : new Node.Numeral(at, constant);
        }
        Operator function = function(at, SYNONYMS.getOrDefault(folded, folded));
        List<Node> operands = tokens.take(")") ? List.of() : list();
        if (!function.takes(operands.size())) {
            throw Expression.refusal(
                    source,
                    at,
                    "The function " + word + " cannot take " + Phrases.count(operands.size(), "value.", "values."),
                    "Write " + function.usage() + ".");
        }
        return call(at, function, operands);
    }

    private Operator function(int at, String name) {
        List<String> names =
                Operator.functions().stream().map(Operator::spelling).toList();
        if (names.contains(name)) {
            return Operator.functions().get(names.indexOf(name));
        }
        String nearest = Spelling.nearest(name, names);
        throw Expression.refusal(
                source,
                at,
                "There is no function '" + name + "'.",
                nearest == null
                        ? "Choose one of " + String.join(", ", names) + "."
                        : "Did you mean '" + nearest + "'?");
    }

    /** The values up to and including a closing bracket. */
    private List<Node> list() {
        List<Node> values = new ArrayList<>();
        do {
            values.add(nested(this::or));
        } while (tokens.take(","));
        close();
        return values;
    }

    private void close() {
        if (!tokens.take(")")) {
            throw tokens.expected(
                    "a closing bracket", "Close every bracket, and check for a missing operator or comma.");
        }
    }

    private Node nested(Supplier<Node> inner) {
        if (++depth > DEEPEST) {
            throw tokens.refusal(
                    "The expression is nested more than " + DEEPEST + " deep, which is the limit.", SHORTER);
        }
        Node node = inner.get();
        depth--;
        return node;
    }

    private Node call(int at, Operator operator, List<Node> operands) {
        int height = 0;
        for (Node operand : operands) {
            height = Math.max(height, heights.getOrDefault(operand, 1));
        }
        if (height >= Expression.MOST_LEVELS) {
            throw Expression.refusal(
                    source,
                    at,
                    "The expression has more than " + Expression.MOST_LEVELS + " terms in a row, which is the limit.",
                    SHORTER);
        }
        Node node = new Node.Call(at, operator, List.copyOf(operands));
        heights.put(node, height + 1);
        return node;
    }
}
