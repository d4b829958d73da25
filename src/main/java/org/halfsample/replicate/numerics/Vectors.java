package org.halfsample.replicate.numerics;

import java.util.Arrays;
import org.halfsample.table.Internal;

/** Arithmetic on arrays of numbers. Sums are made in the order of the entries, so that they can be reproduced. */
@Internal
public final class Vectors {
    private Vectors() {}

    /** The dot product of the first array with as much of the second. */
    public static double dot(double[] first, double[] second) {
        return dot(first, second, first.length);
    }

    /** The dot product of the first so many entries. */
    static double dot(double[] first, double[] second, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /** The dot product of each of the first arrays with each of the second. */
    public static double[][] products(double[][] first, double[][] second) {
        return Arrays.stream(first)
                .map(a -> Arrays.stream(second).mapToDouble(b -> dot(a, b)).toArray())
                .toArray(double[][]::new);
    }
}
