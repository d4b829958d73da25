package org.halfsample.model.family;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * Some rows of a model, column by column, so that the loops over them are vectorised and
 * stay in the cache. Columns of the model that are equal here share one dense array, and those that are 0
 * here have none. A term with many levels here is sparse: it has one value a row, and the column of that value.
 */
final class RowBlock {
    /** The most rows in a block. */
    static final int ROWS = 512;
    /** The move of a linear predictor up to which the series of the exponential is exact to rounding. */
    static final double NEAR = 0.25;

    private static final double LARGEST_EXPONENT = 700;
    private static final int DEGREE = 12;
    private static final double[] INVERSE_FACTORIALS = IntStream.rangeClosed(0, DEGREE)
            .mapToDouble(n -> 1.0 / CombinatoricsUtils.factorial(n))
            .toArray();

    final int rows;
    final double[] responses;
    final double[] offsets;
    /** The number of trials behind each response; empty if each is one. */
    final double[] trials;

    final double[][] dense;
    /** The model's columns that each dense array stands for. */
    final int[][] denseColumns;

    final double[][] sparse;
    final int[][] sparseColumns;
    private final double[] anchored;

    RowBlock(
            double[] responses,
            double[] offsets,
            double[] trials,
            double[][] dense,
            int[][] denseColumns,
            double[][] sparse,
            int[][] sparseColumns) {
        this.rows = responses.length;
        this.responses = responses;
        this.offsets = offsets;
        this.trials = trials;
        this.dense = dense;
        this.denseColumns = denseColumns;
        this.sparse = sparse;
        this.sparseColumns = sparseColumns;
        this.anchored = new double[rows];
    }

    /** The same rows with other responses. */
    RowBlock recoded(DoubleUnaryOperator recoding) {
        return new RowBlock(
                Arrays.stream(responses).map(recoding).toArray(),
                offsets,
                trials,
                dense,
                denseColumns,
                sparse,
                sparseColumns);
    }

    /** The same rows with an intercept alone. */
    RowBlock withoutPredictors() {
        double[] ones = new double[rows];
        Arrays.fill(ones, 1);
        return new RowBlock(
                responses, offsets, trials, new double[][] {ones}, new int[][] {{0}}, new double[0][], new int[0][]);
    }

    /** Adds Σ v x to each column's sum, for the values v that start at a position of an array. */
    void addProducts(double[] values, int from, double[] sums) {
        for (int k = 0; k < dense.length; k++) {
            double[] x = dense[k];
            double sum = 0;
            for (int i = 0; i < x.length; i++) {
                sum += values[from + i] * x[i];
            }
            for (int column : denseColumns[k]) {
                sums[column] += sum;
            }
        }
        for (int s = 0; s < sparse.length; s++) {
            for (int i = 0; i < rows; i++) {
                sums[sparseColumns[s][i]] += values[from + i] * sparse[s][i];
            }
        }
    }

    /** The same within each level of the response, which is the second index of the sums. */
    void addProductsByResponse(double[] values, int from, double[][] sums) {
        for (int k = 0; k < dense.length; k++) {
            double[] x = dense[k];
            for (int column : denseColumns[k]) {
                double[] own = sums[column];
                for (int i = 0; i < x.length; i++) {
                    own[(int) responses[i]] += values[from + i] * x[i];
                }
            }
        }
        for (int s = 0; s < sparse.length; s++) {
            for (int i = 0; i < rows; i++) {
                sums[sparseColumns[s][i]][(int) responses[i]] += values[from + i] * sparse[s][i];
            }
        }
    }

    /** Raises each column's entry to its largest magnitude here. */
    void noteLargest(double[] largest) {
        for (int k = 0; k < dense.length; k++) {
            double most = 0;
            for (double value : dense[k]) {
                if (Math.abs(value) > most) {
                    most = Math.abs(value);
                }
            }
            for (int column : denseColumns[k]) {
                largest[column] = Math.max(largest[column], most);
            }
        }
        for (int s = 0; s < sparse.length; s++) {
            for (int i = 0; i < rows; i++) {
                largest[sparseColumns[s][i]] = Math.max(largest[sparseColumns[s][i]], Math.abs(sparse[s][i]));
            }
        }
    }

    /** Keeps each row's exp(η) for these coefficients. */
    void anchor(double[] coefficients) {
        exponentials(coefficients, anchored);
    }

    /** Puts each row's exp(η) into an array, bounded so that neither it nor its inverse is infinite. */
    void exponentials(double[] coefficients, double[] out) {
        System.arraycopy(offsets, 0, out, 0, rows);
        addPredictor(coefficients, out);
        for (int i = 0; i < rows; i++) {
            out[i] = exp(out[i]);
        }
    }

    /** The exponential, bounded in that way. */
    static double exp(double x) {
        return Math.exp(Math.abs(x) > LARGEST_EXPONENT ? Math.copySign(LARGEST_EXPONENT, x) : x);
    }

    /** The same at the anchor. */
    void exponentialsAtAnchor(double[] out) {
        System.arraycopy(anchored, 0, out, 0, rows);
    }

    /** The same for a change from the anchor that moves no η by more than {@link #NEAR}. */
    void exponentialsNear(double[] change, double[] out, double[] moves) {
        Arrays.fill(moves, 0);
        addPredictor(change, moves);
        // Taylor's series, two terms at a time: Java 17 does not vectorise a loop with more.
        Arrays.fill(out, INVERSE_FACTORIALS[DEGREE]);
        for (int power = DEGREE - 1; power > 0; power -= 2) {
            horner(moves, out, INVERSE_FACTORIALS[power], INVERSE_FACTORIALS[power - 1]);
        }
        multiply(anchored, out, out);
    }

    private static void horner(double[] x, double[] rest, double higher, double lower) {
        for (int i = 0; i < x.length; i++) {
            double d = x[i];
            rest[i] = (rest[i] * d + higher) * d + lower;
        }
    }

    /** Multiplies the first array by as much of the second. */
    static void multiply(double[] first, double[] second, double[] out) {
        for (int i = 0; i < first.length; i++) {
            out[i] = first[i] * second[i];
        }
    }

    void addPredictor(double[] coefficients, double[] out) {
        for (int k = 0; k + 2 < dense.length; k += 3) {
            addThree(coefficients, k, out);
        }
        for (int k = dense.length - dense.length % 3; k < dense.length; k++) {
            addMultiple(coefficient(coefficients, k), dense[k], out);
        }
        for (int s = 0; s < sparse.length; s++) {
            addByLevel(coefficients, sparseColumns[s], sparse[s], out);
        }
    }

    private double coefficient(double[] coefficients, int array) {
        double sum = 0;
        for (int column : denseColumns[array]) {
            sum += coefficients[column];
        }
        return sum;
    }

    private void addThree(double[] coefficients, int first, double[] out) {
        double a = coefficient(coefficients, first);
        double b = coefficient(coefficients, first + 1);
        double c = coefficient(coefficients, first + 2);
        double[] x = dense[first];
        double[] y = dense[first + 1];
        double[] z = dense[first + 2];
        for (int i = 0; i < x.length; i++) {
            out[i] += a * x[i] + b * y[i] + c * z[i];
        }
    }

    private static void addMultiple(double coefficient, double[] x, double[] out) {
        for (int i = 0; i < x.length; i++) {
            out[i] += coefficient * x[i];
        }
    }

    private static void addByLevel(double[] coefficients, int[] columns, double[] x, double[] out) {
        for (int i = 0; i < x.length; i++) {
            out[i] += coefficients[columns[i]] * x[i];
        }
    }
}
