package org.halfsample.model.family;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.halfsample.model.terms.Layout;
import org.halfsample.table.Internal;

/**
 * The order of a model's coefficients: those of the layout for each equation, and then the cut points. The intercept
 * always has its place, even where it is held at 0.
 *
 * @param layout the regressors
 * @param equations the number of linear predictors that have coefficients of their own
 * @param cuts the number of cut points, from which the linear predictor is subtracted
 * @param absorbed whether cut points or a baseline hazard stand in for the intercept
 */
@Internal
public record Shape(Layout layout, int equations, int cuts, boolean absorbed) {
    /** One coefficient for each regressor. */
    public static Shape of(Layout layout) {
        return new Shape(layout, 1, 0, false);
    }

    public int size() {
        return firstCut() + cuts;
    }

    public int firstCut() {
        return equations * layout.size();
    }

    /** The position of a regressor's coefficient in an equation. */
    public int position(int equation, int regressor) {
        return equation * layout.size() + regressor;
    }

    /** Whether the intercept is estimated. */
    public boolean hasIntercept() {
        return layout.hasIntercept() && !absorbed;
    }

    /** The positions of the coefficients that are neither intercepts nor cut points. */
    public int[] slopes() {
        return IntStream.range(0, firstCut()).filter(j -> j % layout.size() > 0).toArray();
    }

    /** Applies a change of the layout's coefficients to each equation, in place. */
    public Consumer<double[]> each(Consumer<double[]> change) {
        return coefficients -> {
            for (int equation = 0; equation < equations; equation++) {
                int from = position(equation, 0);
                double[] own = Arrays.copyOfRange(coefficients, from, from + layout.size());
                change.accept(own);
                System.arraycopy(own, 0, coefficients, from, own.length);
            }
        };
    }

    /** The same for a change of variables, whose effect on an absorbed intercept goes to the cut points. */
    public Consumer<double[]> changed(Consumer<double[]> change) {
        return each(change).andThen(coefficients -> {
            for (int j = firstCut(); j < size(); j++) {
                coefficients[j] -= coefficients[0];
            }
            coefficients[0] = absorbed ? 0 : coefficients[0];
        });
    }
}
