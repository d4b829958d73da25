package org.halfsample.replicate.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.halfsample.design.sample.UnitTotals;
import org.halfsample.design.sample.UnitVariance;

/**
 * The covariances of statistics that each lie in few of a design's many units, as a small group's do. They come from
 * the variance's form as a sum of signed squares, so the time follows the units that are touched and not all units.
 */
final class SparseCovariances {
    // With fewer units, or a statistic in more than this share of them, writing all units out costs no more.
    private static final int MANY_UNITS = 4096;
    private static final int FEW = 8;

    private final UnitVariance form;
    private final UnitTotals weighted;
    private final List<int[]> squares = new ArrayList<>();
    private final List<double[]> sums = new ArrayList<>();
    private long held;

    SparseCovariances(UnitVariance form) {
        this.form = form;
        this.weighted = new UnitTotals(form.squares());
    }

    /** Whether a design has enough units for this to pay. */
    static boolean suits(UnitVariance form) {
        return form.positions() >= MANY_UNITS;
    }

    /** Forgets the statistics so far. */
    void clear() {
        squares.clear();
        sums.clear();
        held = 0;
    }

    /** Whether a further statistic with these totals is sparse enough. */
    boolean takes(UnitTotals totals) {
        return totals.count() <= form.positions() / FEW && held <= (long) FEW * form.positions();
    }

    /** Adds a statistic, and gives its covariance with each earlier one. */
    double[] add(UnitTotals totals) {
        IntStream.Builder touched = IntStream.builder();
        DoubleStream.Builder own = DoubleStream.builder();
        weighted.clear();
        form.forEachSquare(totals, (square, sum) -> {
            touched.add(square);
            own.add(sum);
            weighted.add(square, form.coefficient(square) * sum);
        });
        double[] covariances =
                IntStream.range(0, sums.size()).mapToDouble(this::product).toArray();
        squares.add(touched.build().toArray());
        sums.add(own.build().toArray());
        held += weighted.count();
        return covariances;
    }

    private double product(int earlier) {
        int[] at = squares.get(earlier);
        double[] values = sums.get(earlier);
        double sum = 0;
        for (int k = 0; k < at.length; k++) {
            sum += values[k] * weighted.sum(at[k]);
        }
        return sum;
    }
}
