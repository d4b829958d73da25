package org.halfsample.model.terms;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.table.Internal;

/**
 * A product of numeric variables and categorical factors. The intercept has neither.
 *
 * @param numerics the positions of its numeric variables, ascending
 * @param factors the positions of its factors, ascending
 */
@Internal
public record Term(List<Integer> numerics, List<Integer> factors) {
    public static final Term INTERCEPT = new Term(List.of(), List.of());

    public static Term numeric(int variable) {
        return new Term(List.of(variable), List.of());
    }

    public static Term factor(int factor) {
        return new Term(List.of(), List.of(factor));
    }

    /** The product of two terms. A numeric variable may then occur twice; an indicator is its own square. */
    public Term times(Term other) {
        return new Term(
                Stream.concat(numerics.stream(), other.numerics.stream())
                        .sorted()
                        .toList(),
                Stream.concat(factors.stream(), other.factors.stream())
                        .distinct()
                        .sorted()
                        .toList());
    }

    /** The number of its variables. */
    public int order() {
        return numerics.size() + factors.size();
    }

    /** Whether it is the other term, or one of its interactions. */
    public boolean contains(Term other) {
        return numerics.containsAll(other.numerics) && factors.containsAll(other.factors);
    }

    public Term without(int variable) {
        return new Term(numerics.stream().filter(other -> other != variable).toList(), factors);
    }
}
