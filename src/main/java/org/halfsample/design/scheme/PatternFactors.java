package org.halfsample.design.scheme;

import java.util.Arrays;
import org.halfsample.design.sample.UnitTotals;

/**
 * Factors of the form 1 + Σ_j loading(unit, j) × pattern(j, replicate). Half-samples, successive differences, the
 * bootstrap and random groups differ only in their loadings and patterns.
 */
final class PatternFactors implements ReplicateFactors {
    private static final int MOST_WIDENED = 1 << 18;

    private final Loadings loadings;
    private final byte[][] patterns;
    // A small matrix is worth a copy as doubles, over which the loop is vectorised. Position 0 is the full sample's.
    private final double[][] widened;

    PatternFactors(Loadings loadings, byte[][] patterns) {
        this.loadings = loadings;
        this.patterns = patterns;
        boolean small =
                Arrays.stream(patterns).mapToLong(pattern -> pattern.length).sum() <= MOST_WIDENED;
        this.widened = Arrays.stream(patterns, 0, small ? patterns.length : 0)
                .map(PatternFactors::widen)
                .toArray(double[][]::new);
    }

    private static double[] widen(byte[] pattern) {
        double[] wide = new double[pattern.length + 1];
        for (int r = 0; r < pattern.length; r++) {
            wide[r + 1] = pattern[r];
        }
        return wide;
    }

    @Override
    public double factor(int unit, int replicate) {
        double departure = 0;
        for (int entry = loadings.first(unit); entry != 0; entry = loadings.next(entry)) {
            departure += loadings.value(entry) * patterns[loadings.column(entry)][replicate - 1];
        }
        return 1 + departure;
    }

    @Override
    public Summer summer() {
        UnitTotals scores = new UnitTotals(patterns.length);
        return new Summer() {
            @Override
            public void add(int unit, double total) {
                for (int entry = loadings.first(unit); entry != 0; entry = loadings.next(entry)) {
                    scores.add(loadings.column(entry), loadings.value(entry) * total);
                }
            }

            @Override
            public void drainDepartures(double[] replicates) {
                scores.drain((column, score) -> {
                    if (widened.length > 0) {
                        addMultiple(score, widened[column], replicates);
                        return;
                    }
                    byte[] pattern = patterns[column];
                    for (int r = 0; r < pattern.length; r++) {
                        replicates[r + 1] += score * pattern[r];
                    }
                });
            }
        };
    }

    private static void addMultiple(double score, double[] pattern, double[] replicates) {
        for (int r = 0; r < pattern.length; r++) {
            replicates[r] += score * pattern[r];
        }
    }
}
