package org.halfsample.model.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Other variables for the same model, where the user's are nearly collinear, as the powers of a calendar year are.
 * Cross products hold only half the digits of their variables. So each variable that earlier ones nearly determine is
 * replaced, row by row, by its residual on them, and the coefficients are turned back after the fit.
 */
@Internal
public final class Basis {
    /** The user's own variables. */
    static final Basis PLAIN = new Basis(List.of());

    // Shares of a sum of squares that earlier terms leave: one that calls for a new basis, and one that joins it.
    private static final double CRITICAL = 1e-7;
    private static final double SMALL = 1e-3;
    // The share of the numbers behind a residual that may be rounding, in arithmetic or in a file of 15 digits.
    private static final double ROUNDING = 1e-13;
    private static final Regressor INTERCEPT = Regressor.of(Term.INTERCEPT);

    private final List<Residual> residuals;

    private Basis(List<Residual> residuals) {
        this.residuals = residuals;
    }

    /** The basis that these cross products of shifted variables call for. */
    static Basis of(Layout layout, double[][] matrix, IntToDoubleFunction shifts) {
        NormalEquations equations = new NormalEquations(matrix);
        List<Integer> variables = layout.regressors().stream()
                .map(Regressor::term)
                .filter(term -> term.factors().isEmpty() && term.numerics().size() == 1)
                .map(term -> term.numerics().get(0))
                .filter(variable -> diagonal(layout, matrix, variable) != 0)
                .toList();
        IntToDoubleFunction left = variable ->
                Math.abs(equations.pivot(layout.position(main(variable))) / diagonal(layout, matrix, variable));
        if (variables.stream().noneMatch(variable -> left.applyAsDouble(variable) < CRITICAL)) {
            return PLAIN;
        }
        List<Residual> residuals = new ArrayList<>();
        for (int variable : variables) {
            if (left.applyAsDouble(variable) < SMALL) {
                int[] others = variables.stream()
                        .filter(other -> other < variable && left.applyAsDouble(other) > 0)
                        .filter(other -> canStandIn(other, variable, layout, equations))
                        .mapToInt(Integer::intValue)
                        .toArray();
                residuals.add(Residual.of(variable, others, layout, matrix, shifts));
            }
        }
        residuals.removeIf(residual -> residual.share >= SMALL);
        return residuals.stream().anyMatch(residual -> residual.share < CRITICAL) ? new Basis(residuals) : PLAIN;
    }

    /** The model stays the same only if each term of the variable has its twin with the other. */
    private static boolean canStandIn(int other, int variable, Layout layout, NormalEquations equations) {
        return layout.containing(variable).allMatch(regressor -> {
            int twin = layout.position(twin(regressor, variable, other));
            return twin >= 0 && (!equations.isDependent(twin) || equations.isDependent(layout.position(regressor)));
        });
    }

    private static Regressor twin(Regressor regressor, int variable, int other) {
        return new Regressor(regressor.term().without(variable).times(Term.numeric(other)), regressor.levels());
    }

    private static Regressor main(int variable) {
        return Regressor.of(Term.numeric(variable));
    }

    private static double diagonal(Layout layout, double[][] matrix, int variable) {
        int at = layout.position(main(variable));
        return matrix[at][at];
    }

    public boolean isPlain() {
        return residuals.isEmpty();
    }

    /** Puts one row of the shifted variables into this basis, and notes how finely its values were recorded. */
    void apply(int row, List<double[]> values, double[][] shifted, List<Resolution> resolutions) {
        for (int k = residuals.size() - 1; k >= 0; k--) {
            Residual residual = residuals.get(k);
            resolutions.get(residual.variable).note(values.get(residual.variable)[row]);
            shifted[residual.variable][row] = residual.at(row, shifted);
        }
    }

    /** The variables whose residuals are only rounding, given the cross products in this basis. */
    Set<Integer> collinear(Layout layout, double[][] matrix, List<Resolution> resolutions) {
        return residuals.stream()
                .filter(residual -> {
                    double[][] own = Residual.products(residual.variable, residual.others, layout, matrix);
                    double size = Math.sqrt(Math.abs(new NormalEquations(own).pivot(own.length - 1) / own[0][0]));
                    double recorded = residual.share == 0
                            ? resolutions.get(residual.variable).step()
                            : 0;
                    return size <= Math.max(residual.rounding, recorded);
                })
                .map(residual -> residual.variable)
                .collect(Collectors.toSet());
    }

    /** A regressor that was left out although the way back needs it; null if there is none. */
    @Nullable
    public Regressor hole(Layout layout) {
        return residuals.stream()
                .flatMap(residual -> layout.containing(residual.variable)
                        .flatMap(regressor -> IntStream.of(residual.others)
                                .mapToObj(other -> twin(regressor, residual.variable, other))))
                .filter(twin -> layout.position(twin) < 0)
                .findFirst()
                .orElse(null);
    }

    /** Turns coefficients into those of the shifted variables, in place: b(x - cu) is bx less bc in the twin term. */
    public Consumer<double[]> restorer(Layout layout) {
        List<Consumer<double[]>> steps = steps(layout, 1);
        return coefficients -> steps.forEach(step -> step.accept(coefficients));
    }

    /** The way back from those. */
    public Consumer<double[]> rebaser(Layout layout) {
        List<Consumer<double[]>> steps = steps(layout, -1);
        Collections.reverse(steps);
        return coefficients -> steps.forEach(step -> step.accept(coefficients));
    }

    private List<Consumer<double[]>> steps(Layout layout, int sign) {
        List<Consumer<double[]>> steps = new ArrayList<>();
        for (Residual residual : residuals) {
            layout.containing(residual.variable).forEach(regressor -> {
                int own = layout.position(regressor);
                for (int j = 0; j < residual.others.length; j++) {
                    int twin = layout.position(twin(regressor, residual.variable, residual.others[j]));
                    double slope = sign * residual.slopes[j];
                    steps.add(coefficients -> coefficients[twin] -= slope * coefficients[own]);
                }
            });
        }
        return steps;
    }

    /** A variable less its regression on some earlier ones. */
    private static final class Residual {
        final int variable;
        final int[] others;
        final double[] slopes;
        // What is left of the sum of squares; 0 if the cross products could not tell.
        final double share;
        // The size up to which the residual may be the rounding of floating-point numbers.
        final double rounding;

        private Residual(int variable, int[] others, double[] slopes, double share, double rounding) {
            this.variable = variable;
            this.others = others;
            this.slopes = slopes;
            this.share = share;
            this.rounding = rounding;
        }

        static Residual of(int variable, int[] others, Layout layout, double[][] matrix, IntToDoubleFunction shifts) {
            double[][] own = products(variable, others, layout, matrix);
            int last = own.length - 1;
            double[] fit = new NormalEquations(Arrays.copyOf(own, last)).solve(Arrays.copyOf(own[last], last));
            double[] slopes = Arrays.copyOfRange(fit, 1, last);
            IntToDoubleFunction size = v ->
                    Math.abs(shifts.applyAsDouble(v)) + Math.sqrt(Math.abs(diagonal(layout, matrix, v) / own[0][0]));
            double behind = size.applyAsDouble(variable)
                    + IntStream.range(0, others.length)
                            .mapToDouble(j -> Math.abs(slopes[j]) * size.applyAsDouble(others[j]))
                            .sum();
            double share = Math.abs(new NormalEquations(own).pivot(last) / own[last][last]);
            return new Residual(variable, others, slopes, share, ROUNDING * behind);
        }

        /** Its value in a row. The terms cancel, so they are added up in twice the usual precision. */
        double at(int row, double[][] shifted) {
            double[] factors = new double[others.length + 1];
            double[] values = new double[factors.length];
            Arrays.setAll(factors, j -> j < others.length ? -slopes[j] : 1);
            Arrays.setAll(values, j -> shifted[j < others.length ? others[j] : variable][row]);
            return MathArrays.linearCombination(factors, values);
        }

        /** The cross products of the intercept, the others and the variable. */
        static double[][] products(int variable, int[] others, Layout layout, double[][] matrix) {
            Stream<Regressor> mains = IntStream.concat(IntStream.of(others), IntStream.of(variable))
                    .mapToObj(Basis::main);
            return layout.part(
                    matrix, Stream.concat(Stream.of(INTERCEPT), mains).toList());
        }
    }
}
