package org.halfsample.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.halfsample.analysis.Pass;
import org.halfsample.replicate.kernel.Memory;
import org.halfsample.replicate.kernel.Parallel;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.Execution;

/** Least squares from streamed cross products. Negative weights count as they are. */
final class LinearFitter implements Fitter {
    // Streaming is worth no more memory than this if the rows times the replicates are this few.
    private static final double MODEST_BYTES = 64 << 20;
    private static final double FEW_WEIGHTS = 100_000;

    private final Cases cases;

    private final CrossProducts products;
    private final Regressor response;
    private final int responseVariable;
    private final int replicates;

    private LinearFitter(Formula formula, Cases cases, Pass pass) {
        this.cases = cases;

        this.responseVariable = formula.response();
        this.response = Regressor.of(Term.numeric(responseVariable));
        this.replicates = pass.replicates();
        this.products = new CrossProducts(cases, formula.withResponse().terms(), pass::tally);
    }

    /**
     * The cheaper way to fit a linear model. Streaming is the quicker one, but holds a batch of every product of two
     * terms. The rows are kept instead where that would not fit, or where they are few.
     */
    static Fitter cheapest(Formula formula, Cases cases, Response response, Pass pass) {
        double streaming = CrossProducts.bytes(formula.withResponse().terms(), pass.weights());
        if (streaming > MODEST_BYTES || !Memory.fits(streaming)) {
            double rows = pass.countRows();
            boolean smaller = rows * KeptCases.bytesPerRow(formula.withResponse()) < streaming;
            if (smaller && (rows * pass.replicates() <= FEW_WEIGHTS || !Memory.fits(streaming))) {
                return new KeptLinearFitter(formula, cases, response, pass);
            }
        }
        Memory.requireBuffers(
                streaming,
                () -> "The products of the model's " + formula.terms().size() + " terms",
                "Use fewer predictors.");
        return new LinearFitter(formula, cases, pass);
    }

    @Override
    public void read(int rows, int domains) {
        products.read(rows, domains);
    }

    @Override
    public Map<Integer, DomainFit> fit(Map<Integer, Layout> layouts, Selector selector, Execution execution) {
        Map<Integer, DomainFit> fits = new HashMap<>();
        layouts.forEach((domain, all) -> {
            execution.reached((double) fits.size() / layouts.size());
            Layout layout = selector.select(
                    domain, products.matrices(domain, all.regressors()).apply(0));
            IntFunction<double[][]> matrices =
                    products.matrices(domain, layout.and(response).regressors());
            DomainFit fit = new DomainFit(layout, replicates);
            fit.offset = cases.shift(responseVariable, domain);
            Parallel.run(layout.size() < 30 ? 1 : execution.threads(), replicates + 1, thread -> r -> {
                if (thread == 0) {
                    execution.stopIfCancelled();
                }
                solve(fit, r, matrices.apply(r), cases.rows(domain));
            });
            fits.put(domain, fit);
        });
        return fits;
    }

    /** Fits one replicate, from the cross products of the fit's regressors and the response in so many rows. */
    static void solve(DomainFit fit, int replicate, double[][] matrix, long rows) {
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
            long spare = rows - size;
            fit.setSrsCovariance(equations, spare > 0 ? Math.max(0, residual) / spare : Double.NaN);
        }
        fit.set(replicate, coefficients, absent);
    }
}
