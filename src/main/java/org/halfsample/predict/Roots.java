package org.halfsample.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.Heap;

/**
 * A triangular root L of the coefficients' covariance matrix V. With predictors far from 0, such as the powers of a
 * year, x'Vx cancels to nothing, and |L'x| keeps its digits if L comes from the deviations and not from V.
 */
final class Roots {
    /** A coefficient with less of its variance to itself than this would lose more than six digits in V. */
    private static final double LEAST_OWN_SHARE = 1e-6;

    private Roots() {}

    /** Each estimate's row of L, up to the diagonal; an empty one if it has no standard error. */
    static List<List<Double>> of(List<Estimate> estimates, Variance variance) {
        int[] known = IntStream.range(0, estimates.size())
                .filter(j -> !Double.isNaN(estimates.get(j).se()))
                .toArray();
        List<Estimate> used = Arrays.stream(known).mapToObj(estimates::get).toList();
        double[][] root = used.isEmpty()
                ? new double[0][]
                : cholesky(variance.covariances(used)).orElseGet(() -> gramSchmidt(used, variance));
        List<List<Double>> rows = new ArrayList<>();
        for (int j = 0; j < estimates.size(); j++) {
            int own = Arrays.binarySearch(known, j);
            double[] row = new double[own < 0 ? 0 : j + 1];
            for (int k = 0; k <= own; k++) {
                row[known[k]] = root[own][k];
            }
            rows.add(Arrays.stream(row).boxed().toList());
        }
        return rows;
    }

    private static Optional<double[][]> cholesky(double[][] covariances) {
        double[][] root = new double[covariances.length][covariances.length];
        for (int j = 0; j < root.length; j++) {
            for (int k = 0; k < j; k++) {
                root[j][k] = (covariances[j][k] - Vectors.dot(root[j], root[k])) / root[k][k];
            }
            double own = covariances[j][j] - Vectors.dot(root[j], root[j]);
            if (!(own > LEAST_OWN_SHARE * covariances[j][j])) {
                return Optional.empty();
            }
            root[j][j] = Math.sqrt(own);
        }
        return Optional.of(root);
    }

    private static double[][] gramSchmidt(List<Estimate> estimates, Variance variance) {
        double[][] root = new double[estimates.size()][estimates.size()];
        double[][] directions = new double[root.length][];
        for (int j = 0; j < root.length; j++) {
            double[] rest = variance.deviations(estimates.get(j).series()).clone();
            if (j == 0) {
                Heap.require(
                        (double) root.length * rest.length * Double.BYTES,
                        "The covariances of these nearly collinear coefficients",
                        "Subtract a typical value from each numeric predictor, or use fewer terms.");
            }
            for (int k = 0; k < j; k++) {
                double[] direction = directions[k];
                double along = Vectors.dot(rest, direction);
                Arrays.setAll(rest, i -> rest[i] - along * direction[i]);
                root[j][k] = along;
            }
            double length = Math.sqrt(Vectors.dot(rest, rest));
            Arrays.setAll(rest, i -> length > 0 ? rest[i] / length : 0);
            root[j][j] = length;
            directions[j] = rest;
        }
        return root;
    }
}
