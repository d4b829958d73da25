package org.halfsample.weighting.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.halfsample.design.Complements;
import org.halfsample.design.scheme.VarianceRule;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Setting;

/** The covariance of estimated control totals, as vectors whose outer products sum to it. */
@Internal
public final class ErrorVectors {
    /** That of totals that are known. */
    public static final ErrorVectors NONE = new ErrorVectors(List.of(), false);

    // On the scale of correlations: what is left of a matrix that is used up, and what rounding in a file explains.
    private static final double USED_UP = 1e-11;
    private static final double ROUNDING = 1e-3;

    private final List<double[]> vectors;
    private final boolean replicates;

    /** Takes the vectors, and whether each is a replicate's departure. */
    public ErrorVectors(List<double[]> vectors, boolean replicates) {
        this.vectors = vectors;
        this.replicates = replicates;
    }

    /**
     * Cholesky's factorisation with pivots, since margins of one population make the matrix singular. It is changed.
     */
    public static ErrorVectors ofCovariances(double[][] rest) {
        double[] scales = new double[rest.length];
        Arrays.setAll(scales, k -> Math.sqrt(Math.abs(rest[k][k])));
        List<double[]> vectors = new ArrayList<>();
        for (int pivot = pivot(rest, scales); pivot >= 0; pivot = pivot(rest, scales)) {
            double root = Math.sqrt(rest[pivot][pivot]);
            double[] vector =
                    Arrays.stream(rest[pivot]).map(value -> value / root).toArray();
            for (int a = 0; a < rest.length; a++) {
                for (int b = 0; vector[a] != 0 && b < rest.length; b++) {
                    rest[a][b] -= vector[a] * vector[b];
                }
            }
            vectors.add(vector);
        }
        for (int a = 0; a < rest.length; a++) {
            for (int b = 0; b < rest.length; b++) {
                if (Math.abs(rest[a][b]) > ROUNDING * scales[a] * scales[b]) {
                    throw new InputException(
                            "The errors of the control totals are impossible in row " + (a + 1) + " of their table: a"
                                    + " variance is negative, or the covariances contradict each other.",
                            "Check them, and that any columns of covariances are in the order of the rows.");
                }
            }
        }
        return new ErrorVectors(vectors, false);
    }

    /** The total with the largest share of its variance left; -1 if all are used up. */
    private static int pivot(double[][] rest, double[] scales) {
        int best = -1;
        double most = USED_UP;
        for (int k = 0; k < rest.length; k++) {
            if (scales[k] > 0 && rest[k][k] / (scales[k] * scales[k]) > most) {
                best = k;
                most = rest[k][k] / (scales[k] * scales[k]);
            }
        }
        return best;
    }

    public List<double[]> vectors() {
        return vectors;
    }

    /** The errors of a linear function of the totals. */
    public ErrorVectors map(UnaryOperator<double[]> function) {
        return new ErrorVectors(vectors.stream().map(function).toList(), replicates);
    }

    /**
     * What each replicate of a design adds to the totals, so that the variance formula gives their covariance. The
     * other survey's replicates are matched in order, if they are few enough. Otherwise each vector is spread over all
     * replicates by a cosine of its own, which keeps the departures small.
     *
     * @return a vector for each replicate, from 0 for the first; an empty one adds nothing
     */
    public double[][] byReplicate(VarianceRule rule) {
        double[][] shifts = new double[rule.replicates()][0];
        int[] usable = IntStream.range(0, shifts.length)
                .filter(r -> rule.coefficients().get(r) > 0)
                .toArray();
        boolean matched = replicates && vectors.size() <= usable.length;
        List<double[]> own = matched || !replicates ? vectors : compressed();
        if (rule.complements() != Complements.NONE || (!matched && own.size() >= usable.length)) {
            throw new InputException(
                    rule.complements() != Complements.NONE
                            ? "Half-samples with their complements cannot carry the errors of control totals."
                            : "The errors of the control totals need " + (own.size() + 1)
                                    + " replicates, and the design has " + usable.length + ".",
                    "Generate other replicates, such as the bootstrap's " + Setting.METHOD.hint() + ", or linearise.");
        }
        for (int at = 0; at < (matched ? own.size() : usable.length) && !own.isEmpty(); at++) {
            double scale = 1 / Math.sqrt(rule.coefficients().get(usable[at]));
            double[] shift = matched ? own.get(at) : spread(own, at, usable.length);
            shifts[usable[at]] =
                    Arrays.stream(shift).map(value -> scale * value).toArray();
        }
        return shifts;
    }

    private static double[] spread(List<double[]> vectors, int at, int count) {
        double[] sum = new double[vectors.get(0).length];
        for (int j = 0; j < vectors.size(); j++) {
            double cosine = Math.sqrt(2.0 / count) * Math.cos(Math.PI * (j + 1) * (at + 0.5) / count);
            double[] vector = vectors.get(j);
            Arrays.setAll(sum, k -> sum[k] + cosine * vector[k]);
        }
        return sum;
    }

    /** As few vectors as give the same covariance. */
    private List<double[]> compressed() {
        double[][] covariances = new double[vectors.get(0).length][vectors.get(0).length];
        for (double[] vector : vectors) {
            for (int a = 0; a < vector.length; a++) {
                for (int b = 0; b < vector.length; b++) {
                    covariances[a][b] += vector[a] * vector[b];
                }
            }
        }
        return ofCovariances(covariances).vectors;
    }
}
