package org.halfsample.model.terms;

import java.util.List;
import org.halfsample.table.Internal;

/**
 * One column of a model matrix: a term at one level of each of its factors.
 *
 * @param term the term
 * @param levels the code of each factor's level
 */
@Internal
public record Regressor(Term term, List<Integer> levels) {
    /** The regressor of a term without factors. */
    public static Regressor of(Term term) {
        return new Regressor(term, List.of());
    }

    /** The code of a factor's level; -1 if the term does not have that factor. */
    public int level(int factor) {
        int at = term.factors().indexOf(factor);
        return at < 0 ? -1 : levels.get(at);
    }

    /** The same without one of its factors. */
    public Regressor withoutFactor(int factor) {
        List<Integer> others =
                term.factors().stream().filter(own -> own != factor).toList();
        return new Regressor(
                new Term(term.numerics(), others),
                others.stream().map(this::level).toList());
    }

    /** The indicator of its levels alone. */
    public Regressor indicator() {
        return new Regressor(new Term(List.of(), term.factors()), levels);
    }
}
