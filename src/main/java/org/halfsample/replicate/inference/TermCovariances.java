package org.halfsample.replicate.inference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.halfsample.design.sample.UnitTotals;
import org.halfsample.design.sample.UnitVariance;
import org.halfsample.replicate.kernel.Influence;
import org.halfsample.replicate.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The covariances of the totals that many statistics are made of, such as the cells of a table. Where there are very
 * many PSUs, each of those statistics then costs the square of the cells, and no visit to every PSU.
 */
final class TermCovariances {
    private static final int LEAST_UNITS = 10_000;
    private static final int LEAST_TERMS = 4;
    private static final int MOST_TERMS = 500;
    // A variance below this share of its terms' own has lost too many digits, and is found from the PSUs.
    private static final double CANCELLED = 1e-4;

    private final UnitVariance form;
    private final Map<Influence.Entries, Integer> numbers = new HashMap<>();
    private Set<Influence.Entries> candidates = Set.of();
    private double[][] covariances = {};

    TermCovariances(UnitVariance form) {
        this.form = form;
    }

    /** The covariance matrix of some statistics; null unless all are made of known terms. */
    double @Nullable [][] of(List<Series> statistics) {
        if (form.positions() < LEAST_UNITS) {
            return null;
        }
        double[][] factors = new double[statistics.size()][];
        for (int s = 0; s < factors.length; s++) {
            Series series = statistics.get(s);
            if (Double.isNaN(series.value(0))) {
                return null;
            }
            Map<Influence.Entries, Double> terms = series.influence().terms();
            if (terms.isEmpty()
                    || !(numbers.keySet().containsAll(terms.keySet()) || (s == 0 && learn(terms.keySet())))) {
                return null;
            }
            double[] own = new double[numbers.size()];
            terms.forEach((term, factor) -> own[Objects.requireNonNull(numbers.get(term))] = factor);
            factors[s] = own;
        }
        double[][] found = Vectors.products(Vectors.products(factors, covariances), factors);
        return IntStream.range(0, found.length).allMatch(s -> found[s][s] > CANCELLED * size(factors[s]))
                ? found
                : null;
    }

    private double size(double[] factors) {
        return IntStream.range(0, factors.length)
                .mapToDouble(k -> factors[k] * factors[k] * covariances[k][k])
                .sum();
    }

    /** Finds the covariances of terms that fill most units, once a second statistic is made of the same ones. */
    private boolean learn(Set<Influence.Entries> terms) {
        if (terms.size() < LEAST_TERMS
                || terms.size() > MOST_TERMS
                || 2 * terms.stream().mapToLong(Influence.Entries::size).sum() < form.positions()) {
            return false;
        }
        if (!candidates.equals(terms)) {
            candidates = terms;
            return false;
        }
        List<Influence.Entries> all = List.copyOf(terms);
        UnitTotals totals = new UnitTotals(form.positions());
        numbers.clear();
        covariances = new double[all.size()][all.size()];
        for (int a = 0; a < all.size(); a++) {
            numbers.put(all.get(a), a);
            totals.clear();
            all.get(a).addTo(totals, 1);
            double[] product = form.product(totals);
            for (int b = 0; b <= a; b++) {
                covariances[a][b] = all.get(b).dot(product);
                covariances[b][a] = covariances[a][b];
            }
        }
        return true;
    }
}
