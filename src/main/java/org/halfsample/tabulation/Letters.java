package org.halfsample.tabulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.halfsample.estimate.Holm;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Variance;

/**
 * Compares the cells of one row and banner, two at a time, by the t test of their difference. Its variance takes their
 * covariance into account. A cell that is suppressed or has no standard error is not compared.
 */
final class Letters {
    private static final int ALPHABET = 26;

    private final Rules rules;
    private final Variance variance;
    // No smaller t is significant at any degrees of freedom, which spares most of the p-values.
    private final double leastT;

    Letters(Rules rules, Variance variance) {
        this.rules = rules;
        this.variance = variance;
        this.leastT = -new NormalDistribution(null, 0, 1).inverseCumulativeProbability(rules.significance() / 2);
    }

    /** A, B, ... Z, AA, AB, ... from 0. */
    static String name(int column) {
        return (column < ALPHABET ? "" : name(column / ALPHABET - 1)) + (char) ('A' + column % ALPHABET);
    }

    /** For each cell, the letters of those that are significantly lower. */
    List<List<String>> of(List<Cell> cells, Axis axis, List<Tabulated.Group> groups) {
        List<List<String>> letters = Stream.<List<String>>generate(ArrayList::new)
                .limit(cells.size())
                .toList();
        int from = 0;
        for (int to = 1; to <= cells.size(); to++) {
            if (to == cells.size() || !axis.areNeighbours(from, to)) {
                for (Pair pair : significant(cells, from, to)) {
                    letters.get(pair.higher()).add(groups.get(pair.lower()).letter());
                }
                from = to;
            }
        }
        return letters;
    }

    private List<Pair> significant(List<Cell> cells, int from, int to) {
        List<Pair> pairs = new ArrayList<>();
        for (int a = from; a < to; a++) {
            for (int b = a + 1; b < to; b++) {
                Estimate first = cells.get(a).compared();
                Estimate second = cells.get(b).compared();
                if (!Double.isNaN(first.se() + second.se())) {
                    Estimate difference = variance.estimate(first.minus(second));
                    double p = Math.abs(difference.t()) < leastT ? 1 : difference.pValue();
                    pairs.add(difference.value() > 0 ? new Pair(a, b, p) : new Pair(b, a, p));
                }
            }
        }
        double[] p = pairs.stream().mapToDouble(Pair::p).toArray();
        double[] adjusted = rules.holm() ? Holm.adjust(p) : p;
        List<Pair> significant = new ArrayList<>();
        for (int i = 0; i < p.length; i++) {
            if (adjusted[i] < rules.significance()) {
                significant.add(pairs.get(i));
            }
        }
        return significant;
    }

    private record Pair(int higher, int lower, double p) {}
}
