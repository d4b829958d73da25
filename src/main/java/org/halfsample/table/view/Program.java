package org.halfsample.table.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntConsumer;
import org.halfsample.table.expression.Operator;
import org.jspecify.annotations.Nullable;

/** The loops that compute some terms on a tile, in an order in which each finds its operands ready. */
final class Program {
    private static final double[] NO_NUMBERS = {};
    private static final String[] NO_TEXTS = {};

    private final Tile tile;
    private final IdentityHashMap<Term, Step> asNumbers = new IdentityHashMap<>();
    private final IdentityHashMap<Term, Step> asTexts = new IdentityHashMap<>();
    private final List<Step> steps = new ArrayList<>();
    private final List<IntConsumer> loops = new ArrayList<>();

    Program(Tile tile) {
        this.tile = tile;
    }

    /** The step that gives a term's values. It asks the tile for the columns. */
    Step step(Term term, boolean text) {
        IdentityHashMap<Term, Step> known = text ? asTexts : asNumbers;
        Step step = known.get(term);
        if (step == null) {
            List<Step> operands = new ArrayList<>();
            if (term instanceof Term.Operation operation) {
                for (int k = 0; k < inputs(operation); k++) {
                    operands.add(step(operation.operands().get(k), takesText(operation, k)));
                }
            }
            step = text ? texts(term, operands) : numbers(term, operands);
            known.put(term, step);
        }
        return step;
    }

    /** The constants of a list need no arrays. */
    private static int inputs(Term.Operation term) {
        return term.operator() == Operator.IN || term.operator() == Operator.CUT
                ? 1
                : term.operands().size();
    }

    private static boolean takesText(Term.Operation term, int operand) {
        return switch (term.operator()) {
            case IF -> operand > 0 && term.isText();
            case COALESCE -> term.isText();
            case TEXT -> !term.operands().get(0).type().fitsDouble();
            case AND, OR -> false;
            default -> term.operands().stream().limit(2).anyMatch(Term::isText);
        };
    }

    private Step numbers(Term term, List<Step> operands) {
        if (term instanceof Term.Stored stored) {
            return add(new Step(term, operands, tile.numbers(stored.position()), NO_TEXTS), rows -> {});
        }
        double[] out = new double[tile.capacity()];
        Step step = new Step(term, operands, out, NO_TEXTS);
        if (!(term instanceof Term.Operation operation)) {
            Arrays.fill(out, ((Term.Constant) term).value());
            return add(step, rows -> {});
        }
        double[][] in = operands.stream().map(operand -> operand.numbers).toArray(double[][]::new);
        return add(
                step,
                takesText(operation, 0)
                        ? TextOperations.toNumbers(operation.operator(), operands, out)
                        : Arithmetic.loop(operation, in, out));
    }

    private Step texts(Term term, List<Step> operands) {
        @Nullable String[] out = new @Nullable String[tile.capacity()];
        Step step = new Step(term, operands, NO_NUMBERS, out);
        if (term instanceof Term.Stored stored) {
            tile.holdTexts(stored.position());
            return add(step, rows -> {
                for (int i = 0; i < rows; i++) {
                    out[i] = tile.code(stored.position(), i);
                }
            });
        }
        if (term instanceof Term.Operation operation) {
            return add(step, TextOperations.toTexts(operation.operator(), operands, out));
        }
        Arrays.fill(out, term instanceof Term.Words words ? words.value() : null);
        return add(step, rows -> {});
    }

    private Step add(Step step, IntConsumer loop) {
        steps.add(step);
        loops.add(loop);
        return step;
    }

    /** Computes every step for the tile's first rows. */
    void run(int rows) {
        for (int s = 0; s < steps.size(); s++) {
            loops.get(s).accept(rows);
            if (tile.hasWords()) {
                steps.get(s).trace(tile, rows);
            }
        }
    }
}
