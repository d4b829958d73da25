package org.halfsample.model.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.halfsample.model.family.ModelRows;
import org.halfsample.model.family.Shape;
import org.halfsample.model.terms.Frame;
import org.halfsample.model.terms.Layout;
import org.halfsample.model.terms.Regressor;
import org.halfsample.model.terms.Term;

/**
 * One predictor of a fitted model, to be set to the same value in every row. The rows are left as they are: since every
 * term brings those within it, the coefficient of a regressor that holds the predictor can be moved, times the
 * predictor's part of it, to the regressor without it.
 */
final class Focus {
    private final Frame frame;
    private final Shape shape;
    private final Layout layout;
    private final int factor;
    private final List<Integer> columns;
    private final int[] holders;
    private final int[] lower;

    Focus(Frame frame, Shape shape, String variable) {
        this.frame = frame;
        this.shape = shape;
        this.layout = shape.layout();
        this.factor = frame.formula().factors().indexOf(variable);
        this.columns = frame.formula().columns(variable);
        this.holders =
                IntStream.range(0, layout.size()).filter(j -> part(j) >= 0).toArray();
        this.lower = Arrays.stream(holders)
                .map(j -> layout.position(without(layout.regressors().get(j))))
                .toArray();
    }

    /** The predictor's position among the factors; -1 for a number. */
    int factor() {
        return factor;
    }

    /** Its positions among the numeric variables. */
    List<Integer> columns() {
        return columns;
    }

    /** The code of its level in a regressor, or the position of its column; -1 if it is not there. */
    private int part(Regressor regressor) {
        return factor >= 0
                ? regressor.level(factor)
                : regressor.term().numerics().stream()
                        .filter(columns::contains)
                        .findFirst()
                        .orElse(-1);
    }

    private int part(int position) {
        return part(layout.regressors().get(position));
    }

    private Regressor without(Regressor regressor) {
        return factor >= 0
                ? regressor.withoutFactor(factor)
                : new Regressor(regressor.term().without(part(regressor)), regressor.levels());
    }

    /** Whether every regressor that a prediction needs was fitted. */
    boolean isEstimable() {
        return Arrays.stream(lower).allMatch(j -> j >= 0)
                && frame.all().regressors().stream()
                                .filter(own -> part(own) >= 0)
                                .count()
                        == holders.length;
    }

    /** Whether a replicate lacks a coefficient that some row's prediction needs, given which parts count. */
    boolean isLacking(double[] coefficients, IntPredicate counted) {
        return IntStream.range(0, holders.length)
                .anyMatch(k -> counted.test(part(holders[k]))
                        && Double.isNaN(coefficients[holders[k]])
                        && !Double.isNaN(coefficients[lower[k]]));
    }

    /** Changes coefficients into those that predict as if every row had this level. */
    Consumer<double[]> atLevel(int code) {
        return moved(part -> part == code ? 1 : 0, true);
    }

    /** The same for a value of a numeric predictor. */
    Consumer<double[]> atValue(double value) {
        double[] shifts = frame.shifts();
        return moved(part -> frame.formula().numerics().get(part).value(value) - shifts[part], true);
    }

    /** Changes coefficients into those of the linear predictors' derivative by one of the predictor's columns. */
    Consumer<double[]> derivative(int column) {
        return moved(part -> part == column ? 1 : 0, false)
                .andThen(coefficients -> Arrays.fill(coefficients, shape.firstCut(), shape.size(), 0));
    }

    private Consumer<double[]> moved(IntToDoubleFunction factorOfPart, boolean withRest) {
        double[] factors =
                Arrays.stream(holders).map(this::part).mapToDouble(factorOfPart).toArray();
        Consumer<double[]> move = coefficients -> {
            double[] before = coefficients.clone();
            if (!withRest) {
                Arrays.fill(coefficients, 0);
            }
            for (int k = 0; k < holders.length; k++) {
                coefficients[holders[k]] = 0;
                coefficients[lower[k]] += factors[k] * before[holders[k]];
            }
        };
        return shape.each(frame.basis()
                .restorer(layout)
                .andThen(move)
                .andThen(frame.basis().rebaser(layout)));
    }

    /** A numeric predictor's value in each row. */
    double[] values(ModelRows rows) {
        double[] unit = new double[layout.size()];
        unit[layout.position(Regressor.of(Term.numeric(columns.get(0))))] = 1;
        frame.basis().rebaser(layout).accept(unit);
        double shift = frame.shifts()[columns.get(0)];
        return Arrays.stream(rows.predictor(unit, 0, false)).map(x -> x + shift).toArray();
    }
}
