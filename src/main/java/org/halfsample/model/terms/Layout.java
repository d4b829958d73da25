package org.halfsample.model.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/** The regressors of a model in one domain, and the way from shifted variables back to the user's. */
@Internal
public final class Layout {
    /** The most coefficients that a model may have. */
    public static final int MAX_COEFFICIENTS = 500;

    private final List<Regressor> regressors;
    private final Map<Regressor, Integer> positions = new HashMap<>();
    private final int[] indicators;
    private final boolean intercept;

    /** Takes the regressors, of which the first is the intercept, and whether that is estimated or held at 0. */
    public Layout(List<Regressor> regressors, boolean intercept) {
        this.intercept = intercept;
        this.regressors = List.copyOf(regressors);
        regressors.forEach(regressor -> positions.put(regressor, positions.size()));
        this.indicators = regressors.stream()
                .mapToInt(regressor -> position(regressor.indicator()))
                .toArray();
    }

    /** Refuses too many coefficients in all equations, given each factor's levels other than the reference. */
    public static void requireSize(List<Term> terms, List<List<Integer>> levels, int equations) {
        double size = equations
                * terms.stream()
                        .mapToDouble(term -> term.factors().stream()
                                .mapToDouble(f -> levels.get(f).size())
                                .reduce(1, (a, b) -> a * b))
                        .sum();
        if (size > MAX_COEFFICIENTS) {
            throw new InputException(
                    "The model has " + Phrases.whole((long) size) + " coefficients, and the limit is "
                            + MAX_COEFFICIENTS + ".",
                    "Use fewer predictors or interactions, or merge categories.");
        }
    }

    /** Every term at every combination of its factors' levels, given each factor's levels other than the reference. */
    public static Layout of(List<Term> terms, List<List<Integer>> levels) {
        List<Regressor> regressors = new ArrayList<>();
        for (Term term : terms) {
            List<List<Integer>> combinations = List.of(List.of());
            for (int factor : term.factors()) {
                combinations = combinations.stream()
                        .flatMap(start -> levels.get(factor).stream()
                                .map(level -> Stream.concat(start.stream(), Stream.of(level))
                                        .toList()))
                        .toList();
            }
            combinations.forEach(combination -> regressors.add(new Regressor(term, combination)));
        }
        return new Layout(regressors, true);
    }

    /** The same with the intercept held at 0. The first factor then has a coefficient for each of these levels. */
    public Layout withoutIntercept(List<Integer> levelsOfFirstFactor) {
        Term first = Term.factor(0);
        List<Regressor> all = new ArrayList<>(regressors);
        int at = (int) regressors.stream()
                .takeWhile(own -> own.term().factors().isEmpty() && own.term().order() < 2)
                .count();
        all.removeIf(regressor -> regressor.term().equals(first));
        all.addAll(
                at,
                levelsOfFirstFactor.stream()
                        .map(level -> new Regressor(first, List.of(level)))
                        .toList());
        return new Layout(all, false);
    }

    /** Whether the intercept is estimated. */
    public boolean hasIntercept() {
        return intercept;
    }

    /** Factorises the regressors' cross products. An intercept that is held at 0 counts as dependent. */
    public NormalEquations equations(double[][] matrix) {
        double[][] own = Arrays.copyOf(matrix, size());
        for (int a = 0; !intercept && a < own.length; a++) {
            own[a] = own[a].clone();
            own[a][0] = 0;
        }
        return new NormalEquations(own);
    }

    public List<Regressor> regressors() {
        return regressors;
    }

    public int size() {
        return regressors.size();
    }

    /** A regressor's position; -1 if it is not in the model. */
    public int position(Regressor regressor) {
        return positions.getOrDefault(regressor, -1);
    }

    /** The regressors that pass a test. */
    public Layout only(Predicate<Regressor> test) {
        return new Layout(regressors.stream().filter(test).toList(), intercept);
    }

    /** These regressors and one more. */
    public Layout and(Regressor last) {
        return new Layout(Stream.concat(regressors.stream(), Stream.of(last)).toList(), intercept);
    }

    /** The regressors that have a numeric variable. */
    public Stream<Regressor> containing(int variable) {
        return regressors.stream()
                .filter(regressor -> regressor.term().numerics().contains(variable));
    }

    /** The regressors of a term and of its interactions, with all columns of their curves. */
    public List<Regressor> within(Term term, Formula formula) {
        return regressors.stream()
                .filter(regressor -> formula.whole(regressor.term()).contains(term))
                .toList();
    }

    /** The lower triangle of some regressors' cross products, from that of all. They keep their order. */
    public double[][] part(double[][] matrix, List<Regressor> some) {
        int[] at = some.stream().mapToInt(this::position).toArray();
        double[][] part = new double[at.length][];
        for (int a = 0; a < at.length; a++) {
            double[] row = matrix[at[a]];
            part[a] = new double[a + 1];
            Arrays.setAll(part[a], b -> row[at[b]]);
        }
        return part;
    }

    /** Whether no row is in a regressor's category, given the cross products. */
    public boolean isEmpty(int regressor, double[][] matrix) {
        int indicator = indicators[regressor];
        return indicator > 0 && matrix[indicator][indicator] == 0;
    }

    /** The regressors that the earlier ones do not determine, given their cross products. */
    public Layout independent(double[][] matrix) {
        NormalEquations equations = equations(matrix);
        return only(
                regressor -> !equations.isDependent(position(regressor)) || (!intercept && position(regressor) == 0));
    }

    /**
     * The coefficients that a replicate cannot estimate because it lacks their category, which leaves the others as
     * they are. Null if it is singular in any other way.
     */
    @Nullable
    public BitSet absent(NormalEquations equations, double[][] matrix) {
        BitSet absent = new BitSet();
        for (int j = intercept ? 0 : 1; j < size(); j++) {
            if (equations.isDependent(j)) {
                if (!isEmpty(j, matrix)) {
                    return null;
                }
                absent.set(j);
            }
        }
        return absent;
    }

    /** The regressor that was left out although one that multiplies it by a number is in; null if there is none. */
    @Nullable
    public Regressor hole() {
        return regressors.stream()
                .flatMap(regressor -> regressor.term().numerics().stream()
                        .map(v -> new Regressor(regressor.term().without(v), regressor.levels())))
                .filter(lower -> position(lower) < 0)
                .findFirst()
                .orElse(null);
    }

    /**
     * Turns coefficients of shifted variables into the user's, in place: b(x - s) is bx less bs in the term without x.
     */
    public Consumer<double[]> unshifter(double[] shifts) {
        List<Consumer<double[]>> steps = new ArrayList<>();
        for (int v = 0; v < shifts.length; v++) {
            for (int j = 0; j < size(); j++) {
                Regressor regressor = regressors.get(j);
                if (shifts[v] != 0 && regressor.term().numerics().contains(v)) {
                    int lower = position(new Regressor(regressor.term().without(v), regressor.levels()));
                    int own = j;
                    double shift = shifts[v];
                    steps.add(coefficients -> coefficients[lower] -= shift * coefficients[own]);
                }
            }
        }
        return coefficients -> steps.forEach(step -> step.accept(coefficients));
    }
}
