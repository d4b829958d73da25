package org.halfsample.model.terms;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;

/**
 * A numeric predictor that enters a model as several columns, of which the first is the predictor itself.
 *
 * <p>A polynomial has its powers. A natural cubic spline with the knots t₁ to t_K has K − 2 further columns, [(x −
 * t_j)₊³ − (x − t_{K−1})₊³ (t_K − t_j)/(t_K − t_{K−1}) + (x − t_K)₊³ (t_{K−1} − t_j)/(t_K − t_{K−1})]/(t_K − t₁)²,
 * which are 0 below the first knot and straight beyond the last.
 *
 * @param columns the number of its columns
 * @param spline whether it is a spline
 * @param knots a spline's knots, ascending; empty while they are still to be taken from quantiles
 */
@Internal
public record Curve(int columns, boolean spline, List<Double> knots) {
    /** The predictor alone. */
    public static final Curve LINE = new Curve(1, false, List.of());

    private static final int HIGHEST_DEGREE = 5;
    private static final int MOST_KNOTS = 12;

    public static Curve polynomial(String predictor, int degree) {
        if (degree < 2 || degree > HIGHEST_DEGREE) {
            throw new InputException(
                    "The polynomial of '" + predictor + "' cannot have the degree " + degree + ".",
                    "Choose from 2 to " + HIGHEST_DEGREE + ", or use a spline.");
        }
        return new Curve(degree, false, List.of());
    }

    /** A spline with so many knots at quantiles. */
    public static Curve spline(String predictor, int knots) {
        if (knots < 3 || knots > MOST_KNOTS) {
            throw new InputException(
                    "The spline of '" + predictor + "' cannot have " + Phrases.count(knots, "knot.", "knots."),
                    "Use from 3 to " + MOST_KNOTS + "; 4 are usually enough.");
        }
        return new Curve(knots - 1, true, List.of());
    }

    /** A spline with these knots, in any order. */
    public static Curve spline(String predictor, List<Double> knots) {
        List<Double> sorted = knots.stream()
                .filter(Double::isFinite)
                .map(knot -> knot + 0.0)
                .distinct()
                .sorted()
                .toList();
        if (sorted.size() < knots.size()) {
            throw new InputException(
                    "The spline of '" + predictor + "' has a knot twice, or one that is no finite number.",
                    "Give each knot once.");
        }
        return new Curve(spline(predictor, sorted.size()).columns, true, sorted);
    }

    /** Whether its knots are still to be found. */
    public boolean isOpen() {
        return spline && knots.isEmpty();
    }

    /** The shares of the weight below the knots: evenly spaced, and the more of them, the further out. */
    public List<Double> probabilities() {
        double outer = columns == 2 ? 0.1 : (columns < 6 ? 0.05 : 0.025);
        return IntStream.rangeClosed(0, columns)
                .mapToObj(k -> outer + (1 - 2 * outer) * k / columns)
                .toList();
    }

    /** A column's value. */
    public double value(int column, double x) {
        if (column == 0) {
            return x;
        }
        return spline ? truncated(column, x, 3) : power(x, column + 1);
    }

    /** A column's derivative. */
    public double slope(int column, double x) {
        if (column == 0) {
            return 1;
        }
        return spline ? 3 * truncated(column, x, 2) : (column + 1) * power(x, column);
    }

    private double truncated(int column, double x, int exponent) {
        double own = knots.get(column - 1);
        double before = knots.get(columns - 1);
        double last = knots.get(columns);
        double sum = power(Math.max(0, x - own), exponent)
                - power(Math.max(0, x - before), exponent) * (last - own) / (last - before)
                + power(Math.max(0, x - last), exponent) * (before - own) / (last - before);
        return sum / power(last - knots.get(0), 2);
    }

    private static double power(double x, int exponent) {
        double product = x;
        for (int k = 1; k < exponent; k++) {
            product *= x;
        }
        return product;
    }

    /** What follows the predictor's name in a column's. */
    String suffix(int column) {
        if (column == 0) {
            return "";
        }
        return spline ? " (spline " + column + ")" : "^" + (column + 1);
    }

    /** "a spline with knots at 25, 40 and 55". */
    public String words() {
        return spline
                ? "a spline with knots at "
                        + knots.stream().map(knot -> Label.of(knot).text()).collect(Collectors.joining(", "))
                : "a polynomial of degree " + columns;
    }
}
