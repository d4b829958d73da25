package org.halfsample.table.expression;

import java.util.ArrayList;
import java.util.List;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;

/**
 * An expression that was understood. What its names and references stand for is up to whoever walks it.
 *
 * @param source the text that it was read from
 * @param root its outermost operation
 */
@Internal
public record Expression(String source, Node root) {
    /** The height of the highest tree, which a sum of so many terms reaches. */
    public static final int MOST_LEVELS = 500;

    private static final int SHOWN = 60;

    /** Reads an expression, or refuses it at the place that is not understood. */
    public static Expression parse(String text) {
        return new Parser(text).expression();
    }

    /** Its numbers, texts, names and references, from left to right. */
    public List<Node> leaves() {
        List<Node> leaves = new ArrayList<>();
        collect(root, leaves);
        return leaves;
    }

    private static void collect(Node node, List<Node> leaves) {
        if (node instanceof Node.Call call) {
            for (Node operand : call.operands()) {
                collect(operand, leaves);
            }
        } else {
            leaves.add(node);
        }
    }

    /** A refusal that shows the expression below two whole sentences, with a mark under one of its parts. */
    public InputException refusal(Node part, String problem, String remedy) {
        return refusal(source, part.at(), problem, remedy);
    }

    static InputException refusal(String source, int at, String problem, String remedy) {
        int from = Math.max(0, at - SHOWN);
        int to = Math.min(source.length(), at + SHOWN);
        String before = (from > 0 ? "..." : "") + source.substring(from, at);
        String line = before + source.substring(at, to) + (to < source.length() ? "..." : "");
        return new InputException(
                problem, remedy + "\n  " + line.replaceAll("\\s", " ") + "\n  " + " ".repeat(before.length()) + "^");
    }
}
