package org.halfsample.replicate.kernel;

import org.halfsample.table.Internal;

/**
 * The dot products of four columns with some others. Java may not reorder a sum, so one product alone waits for each
 * addition; eight at once keep the processor busy.
 */
@Internal
public final class DotProducts {
    /** The number of columns on the left. */
    public static final int LEFT = 4;

    private DotProducts() {}

    /** Puts the product of left[k] and right[j] over a range of rows at position 4j + k, for the first few j. */
    public static void of(double[][] left, double[][] right, int count, int from, int to, double[] products) {
        for (int j = 0; j + 1 < count; j += 2) {
            if (right[j] == Tally.ONES) {
                withOnesAndOne(left, right, j, from, to, products);
            } else {
                withTwo(left, right, j, from, to, products);
            }
        }
        if (count % 2 == 1) {
            withOne(left, right, count - 1, from, to, products);
        }
    }

    private static void withOne(double[][] left, double[][] right, int j, int from, int to, double[] products) {
        double[] w0 = left[0];
        double[] w1 = left[1];
        double[] w2 = left[2];
        double[] w3 = left[3];
        double[] y = right[j];
        double y0 = 0;
        double y1 = 0;
        double y2 = 0;
        double y3 = 0;
        for (int i = from; i < to; i++) {
            y0 += w0[i] * y[i];
            y1 += w1[i] * y[i];
            y2 += w2[i] * y[i];
            y3 += w3[i] * y[i];
        }
        store(products, j, y0, y1, y2, y3);
    }

    /** A mean's two sums, with half the multiplications. */
    private static void withOnesAndOne(double[][] left, double[][] right, int j, int from, int to, double[] products) {
        double[] w0 = left[0];
        double[] w1 = left[1];
        double[] w2 = left[2];
        double[] w3 = left[3];
        double[] z = right[j + 1];
        double y0 = 0;
        double y1 = 0;
        double y2 = 0;
        double y3 = 0;
        double z0 = 0;
        double z1 = 0;
        double z2 = 0;
        double z3 = 0;
        for (int i = from; i < to; i++) {
            y0 += w0[i];
            y1 += w1[i];
            y2 += w2[i];
            y3 += w3[i];
            z0 += w0[i] * z[i];
            z1 += w1[i] * z[i];
            z2 += w2[i] * z[i];
            z3 += w3[i] * z[i];
        }
        store(products, j, y0, y1, y2, y3);
        store(products, j + 1, z0, z1, z2, z3);
    }

    private static void withTwo(double[][] left, double[][] right, int j, int from, int to, double[] products) {
        double[] w0 = left[0];
        double[] w1 = left[1];
        double[] w2 = left[2];
        double[] w3 = left[3];
        double[] y = right[j];
        double[] z = right[j + 1];
        double y0 = 0;
        double y1 = 0;
        double y2 = 0;
        double y3 = 0;
        double z0 = 0;
        double z1 = 0;
        double z2 = 0;
        double z3 = 0;
        for (int i = from; i < to; i++) {
            y0 += w0[i] * y[i];
            y1 += w1[i] * y[i];
            y2 += w2[i] * y[i];
            y3 += w3[i] * y[i];
            z0 += w0[i] * z[i];
            z1 += w1[i] * z[i];
            z2 += w2[i] * z[i];
            z3 += w3[i] * z[i];
        }
        store(products, j, y0, y1, y2, y3);
        store(products, j + 1, z0, z1, z2, z3);
    }

    private static void store(double[] products, int j, double first, double second, double third, double fourth) {
        products[j * LEFT] = first;
        products[j * LEFT + 1] = second;
        products[j * LEFT + 2] = third;
        products[j * LEFT + 3] = fourth;
    }
}
