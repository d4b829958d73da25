package org.halfsample.compare;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Scan;
import org.halfsample.table.Setting;

/**
 * A square root of some estimates' covariance matrix. Its rows serve as their deviations, so that functions of them get
 * the variance of the delta method.
 */
final class CovarianceRoot {
    private final double[] values;
    private final double[] errors;
    private final RealMatrix root;

    /** Reads the covariances of the estimates in some rows of their table. */
    CovarianceRoot(DataSource covariances, List<Integer> rows, EstimateTable table) {
        double[][] matrix = read(covariances, rows);
        this.values = rows.stream()
                .mapToDouble(row -> table.estimates().get(row).value())
                .toArray();
        this.errors = IntStream.range(0, rows.size())
                .mapToDouble(k -> Math.sqrt(matrix[k][k]))
                .toArray();
        // As correlations, estimates of very different sizes keep their digits.
        RealMatrix correlations = MatrixUtils.createRealMatrix(rows.size(), rows.size());
        for (int a = 0; a < rows.size(); a++) {
            for (int b = 0; b <= a; b++) {
                double correlation = errors[a] > 0 && errors[b] > 0 ? matrix[a][b] / errors[a] / errors[b] : 0;
                if (Double.isNaN(correlation)) {
                    throw new InputException(
                            "The covariance of " + table.name(rows.get(a)) + " and " + table.name(rows.get(b))
                                    + " is missing.",
                            "Use the whole table of covariances.");
                }
                correlations.setEntry(a, b, correlation);
                correlations.setEntry(b, a, correlation);
            }
        }
        EigenDecomposition parts = new EigenDecomposition(correlations);
        double[] lengths = Arrays.stream(parts.getRealEigenvalues())
                .map(value -> Math.sqrt(Math.max(0, value)))
                .toArray();
        this.root = parts.getV().multiply(MatrixUtils.createRealDiagonalMatrix(lengths));
    }

    private static double[][] read(DataSource covariances, List<Integer> rows) {
        Map<Double, Integer> positions = new HashMap<>();
        rows.forEach(row -> positions.put(row + 1.0, positions.size()));
        double[][] matrix = new double[rows.size()][rows.size()];
        Arrays.stream(matrix).forEach(row -> Arrays.fill(row, Double.NaN));
        Scan scan = new Scan(covariances);
        NumberColumn firsts = scan.numbers("first_row");
        NumberColumn seconds = scan.numbers("second_row");
        NumberColumn cells = scan.numbers("covariance");
        scan.run(Execution.DEFAULT, "The table of covariances", count -> {
            for (int i = 0; i < count; i++) {
                Integer first = positions.get(firsts.values()[i]);
                Integer second = positions.get(seconds.values()[i]);
                if (first != null && second != null) {
                    matrix[first][second] = cells.values()[i];
                }
            }
        });
        if (Arrays.stream(matrix).flatMapToDouble(Arrays::stream).allMatch(Double::isNaN)) {
            throw new InputException(
                    "The table of covariances has none of these estimates.",
                    "Ask the analysis for them " + Setting.COVARIANCES.hint() + ".");
        }
        return matrix;
    }

    /** One of the estimates, with its deviations in the place of replicates. */
    Series series(int position) {
        double[] deviations = new double[values.length + 1];
        Arrays.setAll(deviations, r -> r == 0 ? 0 : errors[position] * root.getEntry(position, r - 1));
        return Series.constant(values[position], values.length).withVarianceOf(deviations);
    }
}
