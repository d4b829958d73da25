package org.halfsample.replicate.kernel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.sample.UnitTotals;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A statistic's linearised values, weighted and summed by variance unit. It is a linear combination of sparse vectors,
 * which many statistics share, and is only worked out when a variance is wanted. Under adjusted weights it also holds
 * the statistic's derivatives by the adjustments' parameters.
 */
@Internal
public final class Influence {
    /** That of a constant. Under replication it stands for every statistic's. */
    public static final Influence NONE = new Influence(null, List.of(), new double[0]);

    private final @Nullable Entries entries;
    private final List<Influence> parts;
    private final double[] factors;
    private @Nullable Supplier<Influence> recipe;

    private Influence(@Nullable Entries entries, List<Influence> parts, double[] factors) {
        this.entries = entries;
        this.parts = parts;
        this.factors = factors;
    }

    /** A run of totals with their positions, which may repeat. The arrays are not copied. */
    static Influence of(int[] positions, double[] totals, int from, int to) {
        return new Influence(new Entries(positions, totals, from, to), List.of(), NONE.factors);
    }

    /** The position of the derivative by the adjustments' first parameter, which follows those of the units. */
    static int firstParameter(SurveyDesign design) {
        return design.requireStructure().units() + 1;
    }

    /** One that is worked out afresh whenever it is used, and takes no memory in between. */
    public static Influence deferred(Supplier<Influence> recipe) {
        Influence deferred = new Influence(null, List.of(), NONE.factors);
        deferred.recipe = recipe;
        return deferred;
    }

    /** The sum of some parts, each times its factor. */
    public static Influence sum(List<Influence> parts, double... factors) {
        for (Influence part : parts) {
            if (part != NONE) {
                return new Influence(null, List.copyOf(parts), factors.clone());
            }
        }
        return NONE;
    }

    /** This times a factor. */
    public Influence times(double factor) {
        return this == NONE ? NONE : sum(List.of(this), factor);
    }

    /** This plus a multiple of another. */
    public Influence plus(double factor, Influence other) {
        return this == NONE && other == NONE ? NONE : sum(List.of(this, other), 1, factor);
    }

    /** The sparse vectors that this is made of, each once with its factor, in an order that does not vary. */
    public Map<Entries, Double> terms() {
        Map<Entries, Double> terms = new LinkedHashMap<>();
        collect(1, terms);
        return terms;
    }

    private void collect(double factor, Map<Entries, Double> terms) {
        if (recipe != null) {
            recipe.get().collect(factor, terms);
        }
        if (entries != null) {
            terms.merge(entries, factor, Double::sum);
        }
        for (int k = 0; k < factors.length; k++) {
            if (factors[k] != 0) {
                parts.get(k).collect(factor * factors[k], terms);
            }
        }
    }

    /** Adds this to some totals. */
    public void addTo(UnitTotals sums) {
        terms().forEach((own, factor) -> own.addTo(sums, factor));
    }

    /** A sparse vector. Two are equal only if they are the same. */
    public static final class Entries {
        private final int[] positions;
        private final double[] totals;
        private final int from;
        private final int to;

        private Entries(int[] positions, double[] totals, int from, int to) {
            this.positions = positions;
            this.totals = totals;
            this.from = from;
            this.to = to;
        }

        /** The number of its entries. */
        public int size() {
            return to - from;
        }

        /** Adds a multiple of it to some totals. */
        public void addTo(UnitTotals sums, double factor) {
            for (int k = from; k < to; k++) {
                sums.add(positions[k], factor * totals[k]);
            }
        }

        /** The dot product with a dense vector. */
        public double dot(double[] dense) {
            double sum = 0;
            for (int k = from; k < to; k++) {
                sum += totals[k] * dense[positions[k]];
            }
            return sum;
        }
    }
}
