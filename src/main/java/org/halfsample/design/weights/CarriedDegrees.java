package org.halfsample.design.weights;

import java.util.Arrays;
import java.util.OptionalInt;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Finds how many degrees of freedom supplied replicates carry: the rank of the rows' factors less 1, which is PSUs
 * minus strata. It works on a sketch, in which the rows were added with random signs into a few hundred buckets. That
 * keeps the rank. Rounding and the producer's adjustments blur it, so it is read from a gap in the sketch's spectrum.
 */
final class CarriedDegrees {
    /** The length of a sketch's columns, a power of 2. */
    static final int BUCKETS = 256;

    // A shorter spectrum has gaps by chance.
    private static final int FEWEST = 10;
    // With more degrees than these, no interval would change by 1%.
    private static final int MOST = 100;
    // The share of the assumed degrees that counts as far fewer.
    private static final double FAR_FEWER = 0.6;
    // The most variation that blurring may leave outside the rank, and what it may become in the quick look.
    private static final double BLUR = 0.05;
    private static final double QUICK_BLUR = 0.12;
    private static final double GAP = 4;
    // A direction with less than this share of the mean variation is rounding, whatever follows it.
    private static final double FAINT = 0.01;

    private CarriedDegrees() {}

    /** The degrees in a sketch with a column for each replicate, if they are clearly far fewer than those assumed. */
    static OptionalInt ifFarBelow(double assumed, double[][] sketch) {
        int limit = limit(assumed, sketch);
        if (!mayBeFarBelow(assumed, sketch)) {
            return OptionalInt.empty();
        }
        double[] spectrum = spectrum(sketch);
        double total = Arrays.stream(spectrum).sum();
        double rest = total;
        double widest = GAP;
        OptionalInt degrees = OptionalInt.empty();
        for (int rank = 1; rank <= limit; rank++) {
            rest -= spectrum[rank - 1];
            double gap = spectrum[rank - 1] / Math.max(spectrum[rank], FAINT * total / rank);
            if (rest <= BLUR * total && gap > widest) {
                widest = gap;
                degrees = OptionalInt.of(rank);
            }
        }
        return degrees;
    }

    /** The quick look, which clears sound weights. */
    static boolean mayBeFarBelow(double assumed, double[][] sketch) {
        return Math.min(assumed, sketch.length) >= FEWEST && nearlySpanned(sketch, limit(assumed, sketch));
    }

    private static int limit(double assumed, double[][] sketch) {
        return (int) Math.min(MOST, FAR_FEWER * Math.min(assumed, sketch.length));
    }

    /** Whether so many columns, chosen greedily, nearly span the others. */
    private static boolean nearlySpanned(double[][] sketch, int count) {
        double[][] rest = Arrays.stream(sketch).map(double[]::clone).toArray(double[][]::new);
        double[] squares =
                Arrays.stream(rest).mapToDouble(column -> dot(column, column)).toArray();
        double total = Arrays.stream(squares).sum();
        double left = total;
        for (int step = 0; step < count && left > QUICK_BLUR * total; step++) {
            int longest = 0;
            for (int c = 0; c < rest.length; c++) {
                longest = squares[c] > squares[longest] ? c : longest;
            }
            left -= projectOut(rest[longest].clone(), rest, squares);
        }
        return Double.isFinite(total) && left <= QUICK_BLUR * total;
    }

    /** Takes a direction out of the columns and of their sums of squares, and gives how much those fell. */
    private static double projectOut(double[] direction, double[][] columns, double[] squares) {
        double length = dot(direction, direction);
        double fall = 0;
        for (int c = 0; c < columns.length; c++) {
            double[] column = columns[c];
            double share = dot(direction, column) / length;
            subtract(share, direction, column);
            squares[c] -= share * share * length;
            fall += share * share * length;
        }
        return fall;
    }

    /** The squared singular values, largest first, from the products of the shorter side. */
    private static double[] spectrum(double[][] sketch) {
        double[][] vectors = sketch.length <= BUCKETS
                ? sketch
                : new Array2DRowRealMatrix(sketch, false).transpose().getData();
        double[][] products = new double[vectors.length][vectors.length];
        for (int a = 0; a < vectors.length; a++) {
            for (int b = 0; b <= a; b++) {
                products[a][b] = dot(vectors[a], vectors[b]);
                products[b][a] = products[a][b];
            }
        }
        return new SingularValueDecomposition(new Array2DRowRealMatrix(products, false)).getSingularValues();
    }

    private static void subtract(double share, double[] direction, double[] column) {
        for (int i = 0; i < column.length; i++) {
            column[i] -= share * direction[i];
        }
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
