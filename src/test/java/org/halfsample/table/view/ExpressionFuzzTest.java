package org.halfsample.table.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.table.InputException;
import org.halfsample.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random expressions against SQL's rules written out row by row, and random text against the parser. */
class ExpressionFuzzTest {
    // More than a batch, and no multiple of a tile.
    private static final int ROWS = 4500;
    private static final String[] WORDS =
            ("x y t `t` \"x\" 1 0 2.5 1e308 'a' '' null true + - * / ^ = != < >= and or not"
                            + " in ( ) ( ) , , if( cut( missing( coalesce( text( number( round( min( log( [ ] ' # . é")
                    .split(" ");

    private final Random random = new Random(18);
    private final double[][] columns = {column(), column()};

    private record Formula(String text, IntFunction<Optional<Double>> value) {
        boolean is(int row, boolean truth) {
            return value.apply(row).filter(v -> (v != 0) == truth).isPresent();
        }
    }

    private double[] column() {
        return random.ints(ROWS, -3, 5)
                .mapToDouble(v -> v == 4 ? Double.NaN : v / 2.0)
                .toArray();
    }

    private static Optional<Double> finite(double value) {
        return Double.isFinite(value) ? Optional.of(value + 0.0) : Optional.empty();
    }

    private Formula formula(int depth) {
        if (depth == 0) {
            int leaf = random.nextInt(4);
            return leaf < 2
                    ? new Formula(leaf == 0 ? "x" : "y", row -> finite(columns[leaf][row]))
                    : new Formula(Integer.toString(leaf - 2), row -> finite(leaf - 2));
        }
        Formula a = formula(depth - 1);
        Formula b = formula(random.nextInt(depth));
        return switch (random.nextInt(16)) {
            case 0 -> strict(a, "+", b, (x, y) -> x + y);
            case 1 -> strict(a, "-", b, (x, y) -> x - y);
            case 2 -> strict(a, "*", b, (x, y) -> x * y);
            case 3 -> strict(a, "/", b, (x, y) -> x / y);
            case 4 -> strict(a, "=", b, (x, y) -> x == y ? 1 : 0);
            case 5 -> strict(a, "!=", b, (x, y) -> x != y ? 1 : 0);
            case 6 -> strict(a, "<", b, (x, y) -> x < y ? 1 : 0);
            case 7 -> strict(a, "<=", b, (x, y) -> x <= y ? 1 : 0);
            case 8 -> strict(a, ">", b, (x, y) -> x > y ? 1 : 0);
            case 9 -> strict(a, ">=", b, (x, y) -> x >= y ? 1 : 0);
            case 10 -> logical(a, "and", b, false);
            case 11 -> logical(a, "or", b, true);
            case 12 ->
                new Formula("(not " + a.text + ")", row -> a.value.apply(row).map(v -> v == 0 ? 1.0 : 0));
            case 13 ->
                new Formula(
                        "missing(" + a.text + ")",
                        row -> finite(a.value.apply(row).isEmpty() ? 1 : 0));
            case 14 ->
                new Formula(
                        "(" + a.text + " in (1, 0))", row -> a.value.apply(row).map(v -> v == 0 || v == 1 ? 1.0 : 0));
            default ->
                new Formula(
                        "if(" + a.text + ", " + b.text + ", y)",
                        row -> a.value.apply(row).flatMap(v -> v != 0 ? b.value.apply(row) : finite(columns[1][row])));
        };
    }

    private static Formula strict(Formula a, String sign, Formula b, DoubleBinaryOperator operator) {
        return new Formula(
                "(" + a.text + " " + sign + " " + b.text + ")",
                row -> a.value
                        .apply(row)
                        .flatMap(x -> b.value.apply(row).flatMap(y -> finite(operator.applyAsDouble(x, y)))));
    }

    private static Formula logical(Formula a, String word, Formula b, boolean decisive) {
        return new Formula("(" + a.text + " " + word + " " + b.text + ")", row -> {
            if (a.is(row, decisive) || b.is(row, decisive)) {
                return finite(decisive ? 1 : 0);
            }
            return a.is(row, !decisive) && b.is(row, !decisive) ? finite(decisive ? 0 : 1) : Optional.empty();
        });
    }

    @Test
    void batchesAgreeWithTheRulesRowByRow() {
        View data = View.of(Table.empty().with("x", columns[0]).with("y", columns[1]));
        for (int trial = 0; trial < 150; trial++) {
            Formula value = formula(1 + trial % 4);
            Formula test = logical(
                    formula(2),
                    "or",
                    new Formula("x = 1", row -> finite(columns[0][row]).map(v -> v == 1 ? 1.0 : 0)),
                    true);
            List<Double> expected = IntStream.range(0, ROWS)
                    .filter(row -> test.is(row, true))
                    .mapToObj(row -> value.value.apply(row).orElse(Double.NaN))
                    .toList();
            assertThat(Read.numbers(data.define("z = " + value.text).where(test.text), "z"))
                    .as("%s where %s", value.text, test.text)
                    .isEqualTo(expected);
        }
    }

    @Test
    void anyTextIsComputedOrRefused(@TempDir Path folder) {
        View data = View.of(Read.csv(folder, "d.csv", "x,y,t;1,0,a;-2.5,,3;,1,;"));
        List<String> computed = new ArrayList<>();
        for (int trial = 0; trial < 20_000; trial++) {
            String text = trial % 2 == 0 ? scramble(1 + random.nextInt(7)) : mutate(formula(2).text);
            try {
                View view = data.define("z = " + text);
                assertThat(Read.labels(view, "z")).as(text).hasSize(3);
                computed.add(text);
            } catch (InputException e) {
                assertThat(e.getMessage()).as(text).containsAnyOf("^", "holds the text");
            }
        }
        assertThat(computed).hasSizeGreaterThan(1000);
    }

    private String scramble(int words) {
        return random.ints(words, 0, WORDS.length).mapToObj(w -> WORDS[w]).collect(Collectors.joining(" "));
    }

    /** Puts anything in place of a column, and a function of any kind around it. */
    private String mutate(String text) {
        List<String> around = List.of("text(t)", "number(t)", "coalesce(t, 'b')", "t", "null", "'a'", scramble(1));
        return text.replaceFirst("[xy]", around.get(random.nextInt(around.size())));
    }
}
