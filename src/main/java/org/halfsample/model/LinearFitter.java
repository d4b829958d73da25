package org.halfsample.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.halfsample.analysis.Pass;
import org.halfsample.replicate.kernel.Parallel;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.Execution;

/** Least squares from streamed cross products. Negative weights count as they are. */
final class LinearFitter implements Fitter {
    private final Cases cases;

    private final CrossProducts products;
    private final Regressor response;
    private final int responseVariable;
    private final int replicates;

    LinearFitter(Formula formula, Cases cases, Pass pass) {
        this.cases = cases;

        this.responseVariable = formula.response();
        this.response = Regressor.of(Term.numeric(responseVariable));
        this.replicates = pass.replicates();
        this.products = new CrossProducts(
                cases,
                Stream.concat(formula.terms().stream(), Stream.of(response.term()))
                        .toList(),
                pass::tally,
                replicates);
    }

    @Override
    public void read(int rows, int domains) {
        products.read(rows, domains);
    }

    @Override
    public Map<Integer, DomainFit> fit(Map<Integer, Layout> layouts, Execution execution) {
        Map<Integer, DomainFit> fits = new HashMap<>();
        layouts.forEach((domain, all) -> {
            execution.reached((double) fits.size() / layouts.size());
            Layout layout =
                    all.independent(products.matrices(domain, all.regressors()).apply(0));
            IntFunction<double[][]> matrices = products.matrices(
                    domain,
                    Stream.concat(layout.regressors().stream(), Stream.of(response))
                            .toList());
            DomainFit fit = new DomainFit(layout, replicates);
            Parallel.run(layout.size() < 30 ? 1 : execution.threads(), replicates + 1, thread -> r -> {
                if (thread == 0) {
                    execution.stopIfCancelled();
                }
                solve(fit, r, matrices.apply(r), domain);
            });
            fits.put(domain, fit);
        });
        return fits;
    }

    private void solve(DomainFit fit, int replicate, double[][] matrix, int domain) {
        int size = fit.layout.size();
        NormalEquations equations = new NormalEquations(Arrays.copyOf(matrix, size));
        BitSet absent = fit.layout.absent(equations, matrix);
        if (absent == null) {
            return;
        }
        double[] right = Arrays.copyOf(matrix[size], size);
        double[] coefficients = equations.solve(right);
        double squares = matrix[size][size];
        double residual = squares - Vectors.dot(coefficients, right);
        fit.explained[replicate] = 1 - residual / (squares - right[0] * right[0] / matrix[0][0]);
        if (replicate == 0) {
            long spare = cases.rows(domain) - size;
            fit.setSrsCovariance(equations, spare > 0 ? Math.max(0, residual) / spare : Double.NaN);
        }
        coefficients[0] += cases.shift(responseVariable, domain);
        fit.set(replicate, coefficients, absent);
    }
}
