package org.halfsample.replicate.linear;

import java.util.Optional;
import org.halfsample.design.sample.UnitTotals;
import org.halfsample.design.sample.UnitVariance;
import org.halfsample.design.step.SparseRows;

/**
 * The variance of t − Ub as tᵀQt − 2bᵀUᵀQt + bᵀUᵀQUb. With UᵀQU made once, it takes time that follows the units of t
 * and the parameters, although Ub touches every unit. Its terms can cancel, and then it gives no answer.
 */
final class ExpandedForm {
    private static final int MOST_PRODUCTS = 1 << 22;
    // What must be left of the terms' size, so that about ten digits are right.
    private static final double LEFT = 1e-5;

    private final UnitVariance form;
    // The sums that the form squares, of each equation's terms.
    private final SparseRows bySquare;
    private final SparseRows products;
    // The root of the size of the terms behind each diagonal entry of the products.
    private final double[] sizes;

    private ExpandedForm(UnitVariance form, SparseRows bySquare, SparseRows products, double[] sizes) {
        this.form = form;
        this.bySquare = bySquare;
        this.products = products;
        this.sizes = sizes;
    }

    /** Takes a row of unit sums for each equation. There is none if UᵀQU is too large to be of use. */
    static Optional<ExpandedForm> of(UnitVariance form, SparseRows unitSums) {
        SparseRows byEquation = squared(form, unitSums);
        SparseRows bySquare = byEquation.transposed(form.squares());
        SparseRows.Appender products = new SparseRows.Appender();
        double[] sizes = new double[byEquation.rows()];
        for (int k = 0; k < sizes.length; k++) {
            for (int e = byEquation.start(k); e < byEquation.start(k + 1); e++) {
                double times = form.coefficient(byEquation.column(e)) * byEquation.value(e);
                bySquare.forEach(byEquation.column(e), (other, sum) -> products.add(other, times * sum));
                sizes[k] += Math.abs(times * byEquation.value(e));
            }
            sizes[k] = Math.sqrt(sizes[k]);
            products.endRow();
            if (products.size() > MOST_PRODUCTS) {
                return Optional.empty();
            }
        }
        return Optional.of(new ExpandedForm(form, bySquare, products.build(), sizes));
    }

    private static SparseRows squared(UnitVariance form, SparseRows unitSums) {
        UnitTotals totals = new UnitTotals(form.positions());
        SparseRows.Appender sums = new SparseRows.Appender();
        for (int k = 0; k < unitSums.rows(); k++) {
            unitSums.forEach(k, totals::add);
            form.forEachSquare(totals, sums::add);
            sums.endRow();
            totals.clear();
        }
        return sums.build();
    }

    /** The variance; NaN if rounding would show in it. */
    double variance(UnitTotals totals, double[] b) {
        double own = form.variance(totals);
        double[] crossAndSize = new double[2];
        form.forEachSquare(totals, (square, sum) -> {
            crossAndSize[0] += form.coefficient(square) * sum * bySquare.dot(square, b, 0);
            crossAndSize[1] += Math.abs(form.coefficient(square)) * sum * sum;
        });
        double explained = 0;
        double size = Math.sqrt(crossAndSize[1]);
        for (int k = 0; k < b.length; k++) {
            if (b[k] != 0) {
                explained += b[k] * products.dot(k, b, 0);
                size += Math.abs(b[k]) * sizes[k];
            }
        }
        double variance = own - 2 * crossAndSize[0] + explained;
        return variance > LEFT * size * size ? variance : Double.NaN;
    }
}
