package org.halfsample.model.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.halfsample.analysis.Pass;
import org.halfsample.model.family.KeptCases;
import org.halfsample.model.family.Shape;
import org.halfsample.model.terms.Cases;
import org.halfsample.model.terms.CrossProducts;
import org.halfsample.model.terms.Formula;
import org.halfsample.model.terms.Frame;
import org.halfsample.model.terms.Layout;
import org.halfsample.model.terms.Regressor;
import org.halfsample.model.terms.Term;
import org.halfsample.replicate.kernel.Memory;
import org.halfsample.replicate.kernel.Parallel;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.Execution;
import org.halfsample.table.Internal;

/** Least squares from streamed cross products. Negative weights count as they are. */
@Internal
public final class LinearFitter implements Fitter {
    // Streaming is worth no more memory than this if the rows times the replicates are this few.
    private static final double MODEST_BYTES = 64 << 20;
    private static final double FEW_WEIGHTS = 100_000;

    private final Cases cases;
    private final CrossProducts products;
    private final Regressor response;
    private final int responseVariable;
    private final int replicates;

    /** Starts the cross products, or refuses them if they would not fit into memory. */
    public LinearFitter(Formula formula, Cases cases, Pass pass) {
        Memory.requireBuffers(
                CrossProducts.bytes(formula.termsWithResponse(), pass.weights()),
                () -> "The products of the model's " + formula.terms().size() + " terms",
                "Use fewer predictors.");
        this.cases = cases;
        this.responseVariable = formula.response();
        this.response = Regressor.of(Term.numeric(responseVariable));
        this.replicates = pass.replicates();
        this.products = new CrossProducts(cases, formula.termsWithResponse(), pass::tally);
    }

    /**
     * Whether this is the way to fit a linear model. Streaming is the quicker one, but holds a batch of every product
     * of two terms. The rows are kept instead where that would not fit, where they are few, and under linearisation,
     * which would need every product in every PSU.
     */
    public static boolean suits(Formula formula, Pass pass) {
        if (pass.isLinearised()) {
            return false;
        }
        double streaming = CrossProducts.bytes(formula.termsWithResponse(), pass.weights());
        if (streaming <= MODEST_BYTES && Memory.fits(streaming)) {
            return true;
        }
        double rows = pass.countRows();
        boolean smaller = rows * KeptCases.bytesPerRow(formula) < streaming;
        return !smaller || (rows * pass.replicates() > FEW_WEIGHTS && Memory.fits(streaming));
    }

    @Override
    public void read(int rows, int domains) {
        products.read(rows, domains);
    }

    @Override
    public Map<Integer, DomainFit> fit(List<Frame> frames, Selector selector, Execution execution) {
        Map<Integer, DomainFit> fits = new HashMap<>();
        for (Frame frame : frames) {
            int domain = frame.domain();
            execution.reached((double) fits.size() / frames.size());
            Layout layout = selector.select(
                    frame, products.matrices(domain, frame.all().regressors()).apply(0));
            IntFunction<double[][]> matrices =
                    products.matrices(domain, layout.and(response).regressors());
            DomainFit fit = new DomainFit(Shape.of(layout), replicates);
            fit.offset = cases.shift(responseVariable, domain);
            Parallel.run(layout.size() < 30 ? 1 : execution.threads(), replicates + 1, thread -> r -> {
                if (thread == 0) {
                    execution.stopIfCancelled();
                }
                solve(fit, r, matrices.apply(r), frame.rows());
            });
            fits.put(domain, fit);
        }
        return fits;
    }

    /**
     * Fits one replicate, from the cross products of the fit's regressors and the response in so many rows, and gives
     * the factorised equations. Without an intercept, the variance that is explained is that about 0.
     */
    static NormalEquations solve(DomainFit fit, int replicate, double[][] matrix, long rows) {
        Layout layout = fit.layout();
        int size = layout.size();
        NormalEquations equations = layout.equations(matrix);
        BitSet absent = layout.absent(equations, matrix);
        if (absent == null) {
            return equations;
        }
        double[] right = Arrays.copyOf(matrix[size], size);
        double[] coefficients = equations.solve(right);
        double squares = matrix[size][size];
        double residual = squares - Vectors.dot(coefficients, right);
        double ofMean = layout.hasIntercept() ? right[0] * right[0] / matrix[0][0] : 0;
        fit.explained[replicate] = 1 - residual / (squares - ofMean);
        if (replicate == 0) {
            long spare = rows - size + (layout.hasIntercept() ? 0 : 1);
            fit.setSrsCovariance(equations, spare > 0 ? Math.max(0, residual) / spare : Double.NaN);
            fit.meanSquare = residual / matrix[0][0];
        }
        fit.set(replicate, coefficients, absent);
        return equations;
    }
}
