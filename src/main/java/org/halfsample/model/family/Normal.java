package org.halfsample.model.family;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * The standard normal distribution, through Mills's ratio R(x) = (1 − Φ(x))/φ(x), which keeps its digits in the tails.
 * The library's error function is too slow for every row of every replicate, so it only fills a table, between whose
 * points R follows from its Taylor series: R′ = xR − 1. Beyond the table, R is Laplace's continued fraction.
 */
final class Normal {
    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);
    private static final int PER_UNIT = 16;
    private static final int END = 8;
    private static final int TERMS = 9;
    private static final int FRACTION_DEPTH = 24;
    private static final double[][] SERIES = IntStream.rangeClosed(0, END * PER_UNIT)
            .mapToObj(k -> series((double) k / PER_UNIT))
            .toArray(double[][]::new);

    private Normal() {}

    private static double[] series(double x) {
        double[] terms = new double[TERMS];
        terms[0] = Erf.erfc(x / Math.sqrt(2)) / 2 / density(x);
        terms[1] = x * terms[0] - 1;
        for (int n = 2; n < TERMS; n++) {
            terms[n] = (x * terms[n - 1] + terms[n - 2]) / n;
        }
        return terms;
    }

    /** Mills's ratio at 0 or above. */
    private static double mills(double x) {
        double sum = 0;
        if (!(x < END)) {
            for (int n = FRACTION_DEPTH; n > 0; n--) {
                sum = n / (x + sum);
            }
            return 1 / (x + sum);
        }
        int nearest = (int) (x * PER_UNIT + 0.5);
        double step = x - (double) nearest / PER_UNIT;
        for (int n = TERMS - 1; n >= 0; n--) {
            sum = sum * step + SERIES[nearest][n];
        }
        return sum;
    }

    static double density(double x) {
        return Math.exp(-x * x / 2 - LOG_ROOT_TWO_PI);
    }

    static double cumulative(double x) {
        double tail = density(x) * mills(Math.abs(x));
        return x < 0 ? tail : 1 - tail;
    }

    static double logCumulative(double x) {
        return x < 0 ? Math.log(mills(-x)) - x * x / 2 - LOG_ROOT_TWO_PI : Math.log1p(-cumulative(-x));
    }

    /** φ(x)/(1 − Φ(x)). */
    static double hazard(double x) {
        if (x >= 0) {
            return 1 / mills(x);
        }
        double density = density(x);
        return density / (1 - density * mills(-x));
    }
}
