package org.halfsample.predict;

import java.util.Arrays;

/**
 * The log odds of one outcome against all others, with their derivatives by a model's equations. Neither subtracts two
 * probabilities, so that the tails keep their digits.
 */
final class Logits {
    private Logits() {}

    /** Where logit P(Y ≤ j) = cut_j − η, given η and then the cut points. */
    static double ordinal(double[] equations, int outcome, double[] derivatives) {
        boolean highest = outcome == equations.length - 1;
        double below = outcome == 0 ? Double.NEGATIVE_INFINITY : equations[outcome] - equations[0];
        double above = highest ? Double.POSITIVE_INFINITY : equations[outcome + 1] - equations[0];
        double within = logistic(above) * logistic(-below) * -Math.expm1(below - above);
        double outside = logistic(below) + logistic(-above);
        double atBelow = logistic(below) * logistic(-below) / within / outside;
        double atAbove = logistic(above) * logistic(-above) / within / outside;
        Arrays.fill(derivatives, 0);
        derivatives[0] = atBelow - atAbove;
        if (outcome > 0) {
            derivatives[outcome] = -atBelow;
        }
        if (!highest) {
            derivatives[outcome + 1] = atAbove;
        }
        return Math.log(within) - Math.log(outside);
    }

    /** Given the log odds of each further outcome against the first. */
    static double multinomial(double[] equations, int outcome, double[] derivatives) {
        double largest = outcome == 0 ? Double.NEGATIVE_INFINITY : 0;
        for (int e = 0; e < equations.length; e++) {
            largest = e == outcome - 1 ? largest : Math.max(largest, equations[e]);
        }
        double others = outcome == 0 ? 0 : Math.exp(-largest);
        for (int e = 0; e < equations.length; e++) {
            derivatives[e] = e == outcome - 1 ? 0 : Math.exp(equations[e] - largest);
            others += derivatives[e];
        }
        for (int e = 0; e < equations.length; e++) {
            derivatives[e] = e == outcome - 1 ? 1 : -derivatives[e] / others;
        }
        return (outcome == 0 ? 0 : equations[outcome - 1]) - largest - Math.log(others);
    }

    private static double logistic(double x) {
        return Scale.LOGIT.mean(x);
    }
}
